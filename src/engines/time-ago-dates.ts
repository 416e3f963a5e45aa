import { datesWriter, zoneFor } from '../relative/time-ago/dates.js';
import { datesSlot } from '../relative/time-ago/settings.js';

datesSlot.engine = { zone: zoneFor, writer: datesWriter };
