// Reads ISO 8601, with the annotations of RFC 9557.
import { illegal } from '../../core/arguments.js';
import { DATE_ANNOTATIONS } from '../features.js';
import { parseOffset } from '../offset-text.js';
import { checkTime, wallMillisOf, WallTime, type WallTimeKind } from './wall-fields.js';

// The date, the time and the offset, each with all of its separators or none, then a zone and any tags in brackets.
const ISO_8601 =
  /^(\d{4}|(?!-0{6})[+-]\d{6})(?:-(\d\d)|(-?)(\d\d)\3(\d\d)(?:[T ](\d\d)(?:(:?)(\d\d)(?:\7(\d\d)(?:[.,](\d{1,9}))?)?)?(?: ?(Z|[-+−]\d\d(?::?\d\d){0,2}))?)?)?(\[!?[\w/:+-]{1,64}\])?((?:\[!?[a-z_][\w-]{0,64}=[\w-]{1,64}\]){0,16})$/i;
const TIME_ALONE = /^T?(?=\d\d:)/i;

export function readIsoText(text: string): number | WallTime {
  const isTime = TIME_ALONE.test(text);
  const match = ISO_8601.exec(isTime ? text.replace(TIME_ALONE, '1970-01-01T') : text) ?? [];
  const [, year, loneMonth, , month = loneMonth, day, hour, , minute, second, fraction = '', ...rest] = match;
  const [offsetText = '', zone = '', tags = ''] = rest;
  const offset = /^z?$/i.test(offsetText) ? 0 : parseOffset(offsetText);
  // Without a day, neither an offset nor a zone leads to an instant.
  if (!year || offset === undefined || ((isTime || !day) && (offsetText || zone))) {
    throw illegal('date', text, 'ISO 8601, such as "2023-10-15", "2023-10-15T14:30" or "2023-10-15T14:30:00+02:00"');
  }
  const clock = [hour ?? 0, minute ?? 0, second ?? 0, `${fraction}000`.slice(0, 3)];
  const wallMillis = wallMillisOf([year, month ?? 1, day ?? 1, ...clock].map(Number));
  if (Number.isNaN(wallMillis)) throw illegal('date', text, 'a day and a time of day that exist');

  // An annotation may be ignored, unless it is marked critical or is the only thing that places the time.
  if (text.includes('!')) DATE_ANNOTATIONS.require().checkCritical(text, { wallMillis, offsetText, zone, tags });
  if (offsetText) return checkTime(wallMillis - offset);
  if (zone) return checkTime(DATE_ANNOTATIONS.require().instantIn(zone, wallMillis));

  let kind: WallTimeKind = month ? 'year-month' : 'year';
  if (day) kind = hour ? 'date-time' : 'date';
  return new WallTime(wallMillis, isTime ? 'time' : kind);
}
