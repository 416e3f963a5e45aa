export type { DateInput } from '../zone/date-input.js';
export {
  TimeZone,
  type SystemTimeZoneType,
  type TimeZoneStyle,
  type TimeZoneInput,
  type ZoneOffsets,
} from '../zone/time-zone.js';
export type { TimeZoneRule, TimeZoneTransition } from '../zone/zone-rules.js';
