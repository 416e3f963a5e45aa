// The pattern letters for time zones: https://www.unicode.org/reports/tr35/tr35-dates.html#dfst-zone
import { MINUTE_MILLIS, SECOND_MILLIS } from '../../core/time.js';
import type { ResolvedLocale } from '../../locale/negotiation/negotiation.js';
import { ZONE_NAMES, type ZoneWriter } from '../features.js';
import { gmtWriter } from './gmt-format.js';
import { notationOf, type ZoneLetter } from '../notation.js';
import { isoOffset } from '../offset-text.js';

/** `width` is that of the letter `X`. */
function isoWriter(width: number, zeroAsZ: boolean): ZoneWriter {
  const separator = width === 3 || width === 5 ? ':' : '';
  const [fewest, most] = [width > 1 ? 2 : 1, width > 3 ? 3 : 2];
  const smallest = width > 3 ? SECOND_MILLIS : MINUTE_MILLIS;
  return (_zone, _time, offset) =>
    zeroAsZ && Math.abs(offset) < smallest ? 'Z' : isoOffset(offset, separator, fewest, most);
}

/** As in ICU, a count that LDML does not define writes nothing, except with `z` and `Z`. */
export const WRITES_AT: Readonly<Record<ZoneLetter, (count: number) => boolean>> = {
  z: () => true,
  v: (count) => count === 1 || count === 4,
  V: (count) => count <= 4,
  O: (count) => count === 1 || count === 4,
  Z: () => true,
  X: (count) => count <= 5,
  x: (count) => count <= 5,
};

export function compileZoneWriter(letter: ZoneLetter, count: number, locale: ResolvedLocale): ZoneWriter {
  if (!WRITES_AT[letter](count)) return () => '';
  switch (notationOf(letter, count)) {
    case 'iso':
      return letter === 'Z' ? isoWriter(Math.max(count, 4), count === 5) : isoWriter(count, letter === 'X');
    case 'gmt': {
      const write = gmtWriter(locale, count > 1);
      return (_zone, _time, offset) => write(offset);
    }
    case 'id':
      return (zone) => zone.getID();
    case 'name':
    case 'label':
      return ZONE_NAMES.require(locale).nameWriter(letter, count, locale);
  }
}
