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

export function readFieldObject(value: FieldObject): number | WallTime {
  // Temporal computes a field each time that it is read.
  const { year, month, day, hour, minute, second, millisecond } = value;
  let kind: WallTimeKind = day === undefined ? 'year-month' : 'date';
  if ((year ?? month ?? day) === undefined) kind = 'time';
  else if ((hour ?? minute ?? second ?? millisecond) !== undefined) kind = 'date-time';
  else if (year === undefined) kind = 'month-day';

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
  let fields = [year, month, kind === 'year-month' ? 1 : day];
  if (kind === 'month-day')
    fields = [LEAP_YEAR, typeof value.monthCode === 'string' && Number(value.monthCode.slice(1)), day];
  else if (kind === 'time') fields = [1970, 1, 1];
  for (const field of [hour, minute, second, millisecond]) fields.push(field === undefined ? 0 : field);
  const wallMillis = fields.every(Number.isInteger) ? wallMillisOf(fields as number[]) : NaN;
  if (Number.isNaN(wallMillis)) throw illegal('date', value, 'whole-number fields of a day and a time that exist');
  return new WallTime(wallMillis, kind);
}
