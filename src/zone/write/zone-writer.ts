// The pattern letters for time zones: https://www.unicode.org/reports/tr35/tr35-dates.html#dfst-zone
import { MINUTE_MILLIS, SECOND_MILLIS } from '../../core/time.js';
import type { ResolvedLocale } from '../../locale/negotiation.js';
import { ZONE_NAMES, type ZoneWriter } from '../features.js';
import { gmtWriter } from './gmt-format.js';
import { isoOffset } from '../offset-text.js';

/** `width` is that of the letter `X`. */
function isoWriter(width: number, zeroAsZ: boolean): ZoneWriter {
  const separator = width === 3 || width === 5 ? ':' : '';
  const [fewest, most] = [width > 1 ? 2 : 1, width > 3 ? 3 : 2];
  const smallest = width > 3 ? SECOND_MILLIS : MINUTE_MILLIS;
  return (_zone, _time, offset) =>
    zeroAsZ && Math.abs(offset) < smallest ? 'Z' : isoOffset(offset, separator, fewest, most);
}

/** As in ICU, a width that LDML does not define writes nothing, except with `z` and `Z`. */
export function compileZoneWriter(letter: string, count: number, locale: ResolvedLocale): ZoneWriter {
  if (letter === 'X' || letter === 'x') return count > 5 ? () => '' : isoWriter(count, letter === 'X');
  if (letter === 'Z' && (count < 4 || count === 5)) return isoWriter(Math.max(count, 4), count === 5);
  if (letter === 'V' ? count > 4 : letter !== 'z' && letter !== 'Z' && count !== 1 && count !== 4) return () => '';
  if (letter === 'V' && count === 2) return (zone) => zone.getID();
  if (letter !== 'O' && letter !== 'Z') return ZONE_NAMES.require(locale).nameWriter(letter, count, locale);
  const write = gmtWriter(locale, count > 1);
  return (_zone, _time, offset) => write(offset);
}
