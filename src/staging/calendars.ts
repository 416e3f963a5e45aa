export { Calendar } from '../calendar/calendar.js';
export type { CalendarField } from '../calendar/fields.js';
export type { WeekData } from '../calendar/week-data.js';
export type { RepeatedWallTime, SkippedWallTime } from '../zone/wall-time.js';
