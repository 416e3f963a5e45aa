import { calendarEngine } from '../calendar/calendar.js';
import { calendarSlot } from '../calendar/settings.js';

calendarSlot.engine = calendarEngine;
