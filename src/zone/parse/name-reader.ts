// Reads zone names, and finds the instant that a name and a wall time mean.
import { DAY_MILLIS, HOUR_MILLIS } from '../../core/time.js';
import type { ResolvedLocale } from '../../locale/negotiation/negotiation.js';
import { zonesPart } from '../features.js';
import { foldFrom, gapEnd, splitsWord } from './fold.js';
import { factsOf, METAZONES_END, namedSaving, periodAt } from '../naming/metazones.js';
import { nameBook, type NameBook } from '../naming/name-book.js';
import { NAME_STYLES, type Candidate, type NameStyle } from './meanings.js';
import { nameIndex, type NameIndex, type NameMatch } from './name-index.js';
import { rulesOf, toTimeZone, type TimeZone } from '../time-zone.js';
import { wallTimeToInstant, type RepeatedWallTime, type SkippedWallTime } from '../wall-time.js';
import { largestSaving } from '../rules/zone-rules.js';
import { WORLD } from '../ids/zone-table.js';
import type { ZonedInstant, ZoneReader, ZoneReading } from './zone-reading.js';

/** The styles that each pattern can write, its own first. */
const WRITTEN_STYLES: Readonly<Record<string, readonly NameStyle[]>> = {
  z: ['z'],
  zzzz: ['zzzz'],
  v: ['v', 'z', 'VVVV'],
  vvvv: ['vvvv', 'zzzz', 'VVVV'],
  V: ['V'],
  VVV: ['VVV'],
  VVVV: ['VVVV'],
};

/** In folded code units; well above any name in CLDR. */
const LONGEST_NAME = 128;
const YEAR = 366 * DAY_MILLIS;

/** The instant of a wall time in one season's offset, even where the zone is in the other. */
function instantInSeason(zone: TimeZone, { kind, periods }: Candidate, wallMillis: number, near: number): number {
  const rules = rulesOf(zone);
  const saving = namedSaving(zone, periodAt(periods, near), near);
  const standard = rules.offsetAt(near) - saving;
  if (kind === 'standard') return wallMillis - standard;
  return wallMillis - standard - (saving || largestSaving(rules, near - YEAR, near + YEAR) || HOUR_MILLIS);
}

const isInMetazone = ({ metazone, periods }: Candidate, time: number): boolean =>
  !metazone || periodAt(periods, Math.max(0, Math.min(time, METAZONES_END - 1)))?.[0] === metazone;

const isInSeason = (zone: TimeZone, { kind, periods }: Candidate, time: number): boolean =>
  kind === 'generic' || namedSaving(zone, periodAt(periods, time), time) > 0 === (kind === 'daylight');

/** `undefined` if the zone is not in the name's metazone then. */
function placeIn(
  zone: TimeZone,
  candidate: Candidate,
  wallMillis: number,
  repeated: RepeatedWallTime | undefined,
  skipped: SkippedWallTime | undefined,
): ZonedInstant | undefined {
  let near = wallTimeToInstant(zone, wallMillis, repeated, skipped);
  const holds = isInMetazone(candidate, near);
  if (!holds || !isInSeason(zone, candidate, near)) {
    const otherwise = repeated === 'walltime-first' ? 'walltime-last' : 'walltime-first';
    const other = wallTimeToInstant(zone, wallMillis, otherwise, skipped);
    if (isInMetazone(candidate, other) && (!holds || isInSeason(zone, candidate, other))) near = other;
    else if (!holds) return undefined;
  }
  return { zone, time: candidate.kind === 'generic' ? near : instantInSeason(zone, candidate, wallMillis, near) };
}

type NameReader = (...args: [...Parameters<ZoneReader>, anyStyle: boolean]) => ZoneReading | undefined;

/** Reads the names that `pattern` writes, or those of any style. Reads nothing in a locale without names. */
export function nameReader(pattern: string, locale: ResolvedLocale, ownBook?: NameBook): NameReader {
  const own = WRITTEN_STYLES[pattern] ?? [];
  if (!own.length && !zonesPart.find(locale)) return () => undefined;
  const book = ownBook ?? nameBook(locale);
  const all = [...new Set([...own, ...NAME_STYLES])];
  const indexes: NameIndex[] = [];

  return (text, index, preferred, lenient, anyStyle) => {
    let best: NameMatch | undefined;
    const window = foldFrom(text, index, LONGEST_NAME);
    for (let style = 0; style < (anyStyle ? all : own).length; style++) {
      const match = (indexes[style] ??= nameIndex(book, all[style]!)).longestAt(text, index, window, lenient);
      const isOwn = style < own.length;
      // Only the pattern's own spelling may run into the next field: "ETA" does not start with Eastern Time.
      if (!match || (splitsWord(text, match.end) && !(match.exact && isOwn))) continue;
      if (!best || match.end > best.end || (match.end === best.end && match.exact && !best.exact)) best = match;
      // Before a digit or the end of the text no name could be longer, so the other styles need not be indexed.
      if ((best.exact || isOwn) && !/\D/.test(text.charAt(gapEnd(text, best.end)))) break;
    }
    if (!best) return undefined;

    const { end, name } = best;
    const { record } = factsOf(preferred);
    // The unknown place can only mean the formatter's own zone, if that has none.
    if (name.isUnknown)
      return !record || record.region === WORLD ? { end, zone: preferred, kind: 'generic' } : undefined;
    const candidates = name.candidates(record, locale.region);
    const zoneOf = (each: Candidate): TimeZone =>
      each.record === record ? preferred : toTimeZone(each.record.canonicalId);
    const place: ZoneReading['place'] = (wallMillis, repeated, skipped) => {
      for (const candidate of candidates) {
        const placed = placeIn(zoneOf(candidate), candidate, wallMillis, repeated, skipped);
        if (placed) return placed;
      }
      const last = candidates.at(-1)!;
      return placeIn(zoneOf(last), { ...last, metazone: undefined }, wallMillis, repeated, skipped)!;
    };
    return { end, zone: zoneOf(candidates[0]!), kind: candidates[0]!.kind, place };
  };
}
