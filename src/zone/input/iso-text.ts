// Reads ISO 8601, with the annotations of RFC 9557.
import { illegal } from '../../core/arguments.js';
import { HOUR_MILLIS } from '../../core/time.js';
import { DATE_ANNOTATIONS } from '../features.js';
import { checkTime, wallMillisOf, WallTime, type WallTimeKind } from './wall-fields.js';

// The date, the time and the offset, each with all of its separators or none, then a zone and any tags in brackets.
const ISO_8601 =
  /^((?:\d{4}|(?!-0{6})[+-]\d{6})(?:(-?)\d\d\2\d\d(?:[T ]\d\d(?:(:?)\d\d(?:\3\d\d(?:[.,]\d{1,9})?)?)?)?|-\d\d)?)(?: ?(Z|[-+−](?:[01]\d|2[0-3])(?:(:?)[0-5]\d(?:\5[0-5]\d)?)?))?(\[!?[\w/:+-]{1,64}\])?((?:\[!?[a-z_][\w-]{0,64}=[\w-]{1,64}\]){0,16})$/i;
const TIME_ALONE = /^T?(?=\d\d:)/i;

// Places in the list of fields. In the text, each field between the year and the fraction has two digits.
const DAY = 2;
const HOUR = 3;
const SECOND = 5;
const ZERO = 48;
const KINDS: readonly WallTimeKind[] = ['year', 'year-month', 'date'];

/** Outside 0 to 9 for another character. */
function digitAt(text: string, index: number): number {
  return text.charCodeAt(index) ^ ZERO;
}

function pairAt(text: string, index: number): number {
  return 10 * digitAt(text, index) + digitAt(text, index + 1);
}

/** Reads the digits of a well-formed date and time, which is quicker than to capture each field as a string. */
function readFields(text: string, end: number): number[] {
  // A year with a sign has two more digits.
  let i = digitAt(text, 0) > 9 ? 7 : 4;
  const fields = [i > 4 ? +text.slice(0, i) : 100 * pairAt(text, 0) + pairAt(text, 2)];
  for (; i < end && fields.length <= SECOND; i += 2) fields.push(pairAt(text, digitAt(text, i) > 9 ? ++i : i));
  let millis = 0;
  for (let worth = 100; ++i < end && worth >= 1; worth /= 10) millis += worth * digitAt(text, i);
  if (millis) fields.push(millis);
  return fields;
}

/** Reads a well-formed offset, or `Z`. */
function readOffset(text: string): number {
  let size = 0;
  for (let i = 1, unit = HOUR_MILLIS; i < text.length; i += 2, unit /= 60) {
    size += unit * pairAt(text, digitAt(text, i) > 9 ? ++i : i);
  }
  return text[0] === '+' ? size : -size;
}

/** The offset and the annotated zone of a valid text, as it spells them. */
export function zoneTextsOf(text: string): (string | undefined)[] {
  const match = ISO_8601.exec(text)!;
  return [match[4], match[6]];
}

export function readIsoText(text: string): number | WallTime {
  const dated = ISO_8601.exec(text);
  const isTime = !dated;
  const match = dated ?? ISO_8601.exec(text.replace(TIME_ALONE, '1970-01-01T'));
  const fields = match ? readFields(match.input, match[1]!.length) : [];
  const last = fields.length - 1;
  const offsetText = match?.[4] ?? '';
  const zone = match?.[6] ?? '';
  // An offset needs a day and a time to lead to an instant, and a zone needs a day.
  if (!match || (offsetText && (isTime || last < HOUR)) || (zone && (isTime || last < DAY))) {
    throw illegal('date', text, 'ISO 8601, such as "2023-10-15", "2023-10-15T14:30" or "2023-10-15T14:30:00+02:00"');
  }
  const wallMillis = wallMillisOf(fields);
  if (Number.isNaN(wallMillis)) throw illegal('date', text, 'a day and a time of day that exist');

  // An annotation may be ignored, unless it is marked critical or is the only thing that places the time.
  if ((zone || match[7]) && text.includes('!'))
    DATE_ANNOTATIONS.require().checkCritical(text, { wallMillis, offsetText, zone, tags: match[7]! });
  if (offsetText) return checkTime(wallMillis - readOffset(offsetText));
  if (zone) return checkTime(DATE_ANNOTATIONS.require().instantIn(zone, wallMillis));

  return new WallTime(wallMillis, isTime ? 'time' : (KINDS[last] ?? 'date-time'));
}
