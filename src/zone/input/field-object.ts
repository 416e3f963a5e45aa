// Reads Temporal's plain objects by their shape, and so any object with the same fields.
import { illegal } from '../../core/arguments.js';
import { checkSpelling } from './field-spelling.js';
import { readIsoText } from './iso-text.js';
import { wallMillisOf, WallTime, type WallTimeKind } from './wall-fields.js';

type FieldObject = Readonly<Record<string, unknown>>;

/** Where Temporal puts a month and day that have no year. */
const LEAP_YEAR = 1972;

const FIELD_NAME = /^(year|month(Code)?|day|hour|minute|(milli|micro|nano)?second|calendar(Id)?)$/;

/** Other libraries' zoned dates have the same fields as a PlainDateTime, but are not wall times. */
export function isFieldObject(value: FieldObject): boolean {
  return !('offset' in value || 'timeZone' in value) && typeof (value.year ?? value.day ?? value.hour) === 'number';
}

function kindOf({ year, month, day, hour, minute, second, millisecond }: FieldObject): WallTimeKind {
  if ((year ?? month ?? day) === undefined) return 'time';
  if ((hour ?? minute ?? second ?? millisecond) !== undefined) return 'date-time';
  if (year === undefined) return 'month-day';
  return day === undefined ? 'year-month' : 'date';
}

export function readFieldObject(value: FieldObject): number | WallTime {
  const kind = kindOf(value);
  const calendar = value.calendarId ?? value.calendar ?? 'iso8601';
  if (calendar !== 'iso8601' && typeof value.toString === 'function') {
    // In another calendar the fields are that calendar's, but the text is still an ISO 8601 day.
    const date = readIsoText(String(value));
    return typeof date === 'object' && date.kind === 'date'
      ? new WallTime(date.wallMillis, kind, String(calendar))
      : date;
  }
  for (const key of Object.keys(value)) {
    if (!FIELD_NAME.test(key) && /^(number|string)$/.test(typeof value[key])) checkSpelling(key, value);
  }
  const { year, month, monthCode, day, hour = 0, minute = 0, second = 0, millisecond = 0 } = value;
  let date = [year, month, kind === 'year-month' ? 1 : day];
  if (kind === 'month-day') date = [LEAP_YEAR, typeof monthCode === 'string' && Number(monthCode.slice(1)), day];
  else if (kind === 'time') date = [1970, 1, 1];
  const wallMillis = wallMillisOf([...date, hour, minute, second, millisecond]);
  if (Number.isNaN(wallMillis)) throw illegal('date', value, 'whole-number fields of a day and a time that exist');
  return new WallTime(wallMillis, kind);
}
