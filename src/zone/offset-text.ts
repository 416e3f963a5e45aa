import { HOUR_MILLIS, MINUTE_MILLIS, SECOND_MILLIS } from '../core/time.js';

const pairs: string[] = [];
const twoDigits = (value: number): string => (pairs[value] ??= (value < 10 ? '0' : '') + value);

/**
 * Writes an offset as in ISO 8601. Of hours, minutes and seconds it shows at least `fewest` and at most `most`, and
 * between those as many as it takes. An offset that is cut down to zero gets a plus sign.
 */
export function isoOffset(offset: number, separator: string, fewest: number, most: number): string {
  const size = Math.abs(offset);
  const hours = (size / HOUR_MILLIS) | 0;
  const minutes = ((size / MINUTE_MILLIS) | 0) % 60;
  const seconds = most > 2 ? ((size / SECOND_MILLIS) | 0) % 60 : 0;
  let text = (offset < 0 && (hours || minutes || seconds) ? '-' : '+') + twoDigits(hours);
  if (fewest > 1 || minutes || seconds) text += separator + twoDigits(minutes);
  return seconds ? text + separator + twoDigits(seconds) : text;
}

/** Reads `+05:30`, `-8`, `+0530` or `+05:30:15`; `undefined` for anything else, or for a day or more. */
export function parseOffset(text: string): number | undefined {
  const match = /^([-+−])(\d\d?)(?:(:?)([0-5]\d)(?:\3([0-5]\d))?)?$/.exec(text);
  if (!match) return undefined;
  const { 1: sign, 2: hours = 0, 4: minutes = 0, 5: seconds = 0 } = match;
  const size = +hours * HOUR_MILLIS + +minutes * MINUTE_MILLIS + +seconds * SECOND_MILLIS;
  if (+hours > 23) return undefined;
  return sign === '+' ? size : 0 - size;
}

/** The id of the zone that always has this offset. */
export function offsetZoneId(offset: number): string {
  return offset ? `GMT${isoOffset(offset, ':', 2, 3)}` : 'GMT';
}
