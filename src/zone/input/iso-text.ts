// Reads ISO 8601, with the annotations of RFC 9557.
import { illegal } from '../../core/arguments.js';
import { DATE_ANNOTATIONS } from '../features.js';
import { parseOffset } from '../offset-text.js';
import { checkTime, wallMillisOf, WallTime, type WallTimeKind } from './wall-fields.js';

// The date and the time, each with all of its separators or none, then an offset, and a zone and any tags in brackets.
const ISO_8601 =
  /^((?:\d{4}|(?!-0{6})[+-]\d{6})(?:(-?)\d\d\2\d\d(?:[T ]\d\d(?:(:?)\d\d(?:\3\d\d(?:[.,]\d{1,9})?)?)?)?|-\d\d)?)(?: ?(Z|[-+−]\d\d(?::?\d\d){0,2}))?(\[!?[\w/:+-]{1,64}\])?((?:\[!?[a-z_][\w-]{0,64}=[\w-]{1,64}\]){0,16})$/i;
const TIME_ALONE = /^T?(?=\d\d:)/i;

// Places in the list of fields. In the text, each field between the year and the fraction has two digits.
const DAY = 2;
const HOUR = 3;
const FRACTION = 6;
const DIGITS_TO_MILLISECOND = 17;
const ZERO = 48;
const KINDS: readonly WallTimeKind[] = ['year', 'year-month', 'date'];

/** Reads the digits of a well-formed date and time, which is quicker than to capture each field as a string. */
function readFields(text: string, end: number): number[] {
  const fields = [0];
  // A year with a sign has two more digits.
  let place = text.charCodeAt(0) < ZERO ? -2 : 0;
  for (let i = 0; i < end && place < DIGITS_TO_MILLISECOND; i++) {
    const digit = text.charCodeAt(i) - ZERO;
    if (digit < 0 || digit > 9) continue;
    const field = Math.min(Math.max((place >> 1) - 1, 0), FRACTION);
    if (field === fields.length) fields.push(digit);
    else fields[field] = fields[field]! * 10 + digit;
    place++;
  }
  if (fields.length > FRACTION) while (place++ < DIGITS_TO_MILLISECOND) fields[FRACTION]! *= 10;
  if (text[0] === '-') fields[0]! *= -1;
  return fields;
}

/** The offset and the annotated zone of a valid text, as it spells them. */
export function zoneTextsOf(text: string): (string | undefined)[] {
  return ISO_8601.exec(text)!.slice(4, 6);
}

export function readIsoText(text: string): number | WallTime {
  const isTime = TIME_ALONE.test(text);
  const whole = isTime ? text.replace(TIME_ALONE, '1970-01-01T') : text;
  const match = ISO_8601.exec(whole);
  const fields = match ? readFields(whole, match[1]!.length) : [];
  const last = fields.length - 1;
  const offsetText = match?.[4] ?? '';
  const zone = match?.[5] ?? '';
  const offset = offsetText.length > 1 ? parseOffset(offsetText) : 0;
  // An offset needs a day and a time to lead to an instant, and a zone needs a day.
  if (!match || offset === undefined || (offsetText && (isTime || last < HOUR)) || (zone && (isTime || last < DAY))) {
    throw illegal('date', text, 'ISO 8601, such as "2023-10-15", "2023-10-15T14:30" or "2023-10-15T14:30:00+02:00"');
  }
  const wallMillis = wallMillisOf(fields);
  if (Number.isNaN(wallMillis)) throw illegal('date', text, 'a day and a time of day that exist');

  // An annotation may be ignored, unless it is marked critical or is the only thing that places the time.
  if ((zone || match[6]) && text.includes('!'))
    DATE_ANNOTATIONS.require().checkCritical(text, { wallMillis, offsetText, zone, tags: match[6]! });
  if (offsetText) return checkTime(wallMillis - offset);
  if (zone) return checkTime(DATE_ANNOTATIONS.require().instantIn(zone, wallMillis));

  return new WallTime(wallMillis, isTime ? 'time' : (KINDS[last] ?? 'date-time'));
}
