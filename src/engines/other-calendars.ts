import { otherCalendarsSlot } from '../pattern/calendar-data.js';
import { assembleCalendar } from '../pattern/other-calendars.js';

otherCalendarsSlot.engine = assembleCalendar;
