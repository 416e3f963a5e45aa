// Reads what the pattern letters for time zones write: https://www.unicode.org/reports/tr35/tr35-dates.html#Time_Zone_Parsing
import { BoundedCache } from '../../core/cache.js';
import type { ResolvedLocale } from '../../locale/negotiation/negotiation.js';
import { ZONE_NAMES } from '../features.js';
import { lengthOf } from './characters.js';
import { foldedUnitAt, foldFrom, skipLiteral, splitsWord } from './fold.js';
import { nameReader } from './name-reader.js';
import type { NameBook } from '../naming/name-book.js';
import { notationOf, type ZoneLetter } from '../notation.js';
import { gmtReader, isoReader, longer, zeroWords, type OffsetReader } from './offset-reader.js';
import { offsetZoneId } from '../offset-text.js';
import { findTimeZone, toTimeZone, type TimeZone } from '../time-zone.js';
import type { ZoneReader, ZoneReading } from './zone-reading.js';

const LONGEST_ID = 40;

/** How the reading of a TimeZoneFormat differs from its locale's. */
export interface ReadingChanges {
  readonly readGmt?: OffsetReader | undefined;
  readonly zero?: string;
  readonly book?: NameBook | undefined;
  /** Whether the names and ids that other letters write are read. Unset, they are read leniently only. */
  readonly anyStyle?: boolean | undefined;
}

const offsetZones = /* @__PURE__ */ new BoundedCache<number, TimeZone>(128);

function offsetZone(offset: number): TimeZone {
  return offsetZones.get(offset) ?? offsetZones.set(offset, toTimeZone(offsetZoneId(offset)));
}

function hasSlash(text: string, start: number): boolean {
  const end = Math.min(start + LONGEST_ID, lengthOf(text));
  for (let index = start; index < end; index++) if (foldedUnitAt(text, index) === 0x2f) return true;
  return false;
}

/**
 * With `anywhere`, an id may also end in the middle of a word. Without it, it needs a slash: where a name is expected,
 * `CET` means standard time, and not the zone of that id with its summer time.
 */
function readId(text: string, index: number, anywhere: boolean, lenient: boolean): ZoneReading | undefined {
  if (!anywhere && !hasSlash(text, index)) return undefined;
  const { units, ends } = foldFrom(text, index, LONGEST_ID);
  const [run = ''] = /^[a-z][\w/+-]+/.exec(String.fromCharCode(...units)) ?? [];
  for (let length = run.length; length > 1; length--) {
    const end = ends[length];
    if (end === undefined || (!anywhere && splitsWord(text, end))) continue;
    if (!anywhere && !run.slice(0, length).includes('/')) break;
    const zone = findTimeZone(text.slice(index, end)) ?? findTimeZone(run.slice(0, length));
    if (zone && (lenient || text.startsWith(zone.getID(), index))) return { end, zone, kind: 'generic' };
  }
  return undefined;
}

const offsetReading = (end: number, offset: number): ZoneReading => ({ end, zone: offsetZone(offset), kind: 'offset' });

/**
 * Reads the longest zone at an index. Strictly, that is an offset in the letter's notation at any width, or a name that
 * the letter writes; leniently, it is anything that any letter writes, however it is typed.
 */
export function compileZoneReader(
  letter: ZoneLetter,
  count: number,
  locale: ResolvedLocale,
  changes: ReadingChanges = {},
): ZoneReader {
  const pattern = letter.repeat(letter === 'z' ? (count < 4 ? 1 : 4) : count);
  const notation = notationOf(letter, count);
  const isId = notation === 'id';
  const isIso = notation === 'iso';
  const isGmt = notation === 'gmt' || notation === 'name';
  const isName = notation === 'name' || notation === 'label';
  const readName = (isName ? ZONE_NAMES.require(locale) : ZONE_NAMES.code) && nameReader(pattern, locale, changes.book);
  const [readIso, readGmt] = [isoReader(locale), changes.readGmt ?? gmtReader(locale)];
  const zeros = zeroWords(locale, changes.zero);

  const readWords: ZoneReader = (text, index, preferred, lenient) => {
    const anyStyle = changes.anyStyle ?? lenient;
    const anyOffset = lenient || anyStyle;
    const afterZ = anyOffset || isIso ? skipLiteral(text, index, 'Z', lenient) : -1;
    const isWholeZ = afterZ === lengthOf(text) || (afterZ >= 0 && !(anyOffset && splitsWord(text, afterZ)));
    if (isIso && isWholeZ) return offsetReading(afterZ, 0);

    let best = isId || anyStyle ? readId(text, index, isId, lenient) : undefined;
    if (best?.end !== lengthOf(text)) best = longer(best, readName?.(text, index, preferred, lenient, anyStyle));
    if (best?.end === lengthOf(text)) return best;
    const words = anyOffset || isGmt ? zeros : [];
    for (const end of [afterZ, ...words.map((word) => skipLiteral(text, index, word, lenient))]) {
      if (end > index && !splitsWord(text, end)) best = longer(best, offsetReading(end, 0));
    }
    return best ?? (isIso && afterZ >= 0 ? offsetReading(afterZ, 0) : undefined);
  };

  return (text, index, preferred, lenient) => {
    const anyOffset = lenient || changes.anyStyle;
    let number = anyOffset || isIso ? readIso(text, index, lenient) : undefined;
    if (number?.end !== lengthOf(text) && (anyOffset || isGmt || isId)) {
      number = longer(number, readGmt(text, index, lenient));
    }
    // No name starts with an offset, so this common case never builds the index of names.
    return number ? offsetReading(number.end, number.offset) : readWords(text, index, preferred, lenient);
  };
}
