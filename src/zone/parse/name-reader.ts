// Reads zone names, and finds the instant that a name and a wall time mean.
import { DAY_MILLIS, HOUR_MILLIS } from '../../core/time.js';
import type { ResolvedLocale } from '../../locale/negotiation/negotiation.js';
import { zonesPart } from '../features.js';
import { foldFrom, gapEnd, splitsWord } from './fold.js';
import { factsOf, METAZONES_END, namedSaving, periodAt, periodsOf, referenceZone } from '../naming/metazones.js';
import { nameBook, UNKNOWN_SHORT_ID, type NameBook, type NameKind } from '../naming/name-book.js';
import { NAME_STYLES, type Meaning, type NameStyle } from './meanings.js';
import { longestName, type NameMatch } from './name-index.js';
import { rulesOf, toTimeZone, type TimeZone } from '../time-zone.js';
import { wallTimeToInstant, type RepeatedWallTime, type SkippedWallTime } from '../wall-time.js';
import { largestSaving } from '../rules/zone-rules.js';
import { WORLD, type ZoneRecord } from '../ids/zone-table.js';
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

interface Candidate {
  readonly record: ZoneRecord;
  readonly kind: NameKind;
  /** Set where the name is a metazone's, and so holds only while the zone is in that metazone. */
  readonly metazone: string | undefined;
}

/** The zones that a name can mean: the preferred one, then those of the region, then the rest. */
function candidatesOf(meanings: readonly Meaning[], preferred: ZoneRecord | undefined, region: string): Candidate[] {
  const candidates: Candidate[] = [];
  for (const { zone, metazone, kind } of meanings) {
    if (zone) {
      candidates.push({ record: zone, kind, metazone: undefined });
      continue;
    }
    const isMember = periodsOf(preferred).some((period) => period[0] === metazone);
    for (const record of [isMember && preferred, referenceZone(metazone!, region), referenceZone(metazone!, WORLD)])
      if (record) candidates.push({ record, kind, metazone });
  }
  const rank = ({ record }: Candidate): number => {
    if (record === preferred) return 0;
    return record.region === region ? 1 : 2;
  };
  return candidates
    .map((candidate): Candidate => {
      // A name for both standard and daylight time tells no more than a generic one.
      const isShared = candidates.some(({ record, kind }) => record === candidate.record && kind !== candidate.kind);
      return isShared ? { ...candidate, kind: 'generic' } : candidate;
    })
    .sort((a, b) => rank(a) - rank(b));
}

/** The instant of a wall time in one season's offset, even where the zone is in the other. */
function instantInSeason(zone: TimeZone, kind: NameKind, wallMillis: number, near: number): number {
  const rules = rulesOf(zone);
  const saving = namedSaving(zone, periodAt(factsOf(zone).periods, near), near);
  const standard = rules.offsetAt(near) - saving;
  if (kind === 'standard') return wallMillis - standard;
  return wallMillis - standard - (saving || largestSaving(rules, near - YEAR, near + YEAR) || HOUR_MILLIS);
}

function place(
  candidates: readonly Candidate[],
  zoneOf: (candidate: Candidate) => TimeZone,
  wallMillis: number,
  repeated: RepeatedWallTime | undefined,
  skipped: SkippedWallTime | undefined,
): ZonedInstant {
  const attempt = (candidate: Candidate, anyMetazone: boolean): ZonedInstant | undefined => {
    const { kind, metazone, record } = candidate;
    const zone = zoneOf(candidate);
    const periods = periodsOf(record);
    const metazoneAt = (time: number): unknown =>
      periodAt(periods, Math.max(0, Math.min(time, METAZONES_END - 1)))?.[0];
    const other = repeated === 'walltime-first' ? 'walltime-last' : 'walltime-first';
    const times = [repeated, other]
      .map((option) => wallTimeToInstant(zone, wallMillis, option as RepeatedWallTime, skipped))
      .filter((time) => anyMetazone || !metazone || metazoneAt(time) === metazone);
    if (!times.length) return undefined;
    if (kind === 'generic') return { zone, time: times[0]! };
    const inSeason = (time: number): boolean => {
      const isDaylight = namedSaving(zone, periodAt(periods, time), time) > 0;
      return isDaylight === (kind === 'daylight');
    };
    return { zone, time: instantInSeason(zone, kind, wallMillis, times.find(inSeason) ?? times[0]!) };
  };
  for (const candidate of candidates) {
    const placed = attempt(candidate, false);
    if (placed) return placed;
  }
  return attempt(candidates.at(-1)!, true)!;
}

type NameReader = (...args: [...Parameters<ZoneReader>, anyStyle: boolean]) => ZoneReading | undefined;

/** Reads the names that `pattern` writes, or those of any style. Reads nothing in a locale without names. */
export function nameReader(pattern: string, locale: ResolvedLocale, ownBook?: NameBook): NameReader {
  const own = WRITTEN_STYLES[pattern] ?? [];
  if (!own.length && !zonesPart.find(locale)) return () => undefined;
  const book = ownBook ?? nameBook(locale);
  const all = [...new Set([...own, ...NAME_STYLES])];

  return (text, index, preferred, lenient, anyStyle) => {
    let best: NameMatch | undefined;
    const window = foldFrom(text, index, LONGEST_NAME);
    for (const style of anyStyle ? all : own) {
      const match = longestName(book, style, window, text, index, lenient);
      // Only the pattern's own spelling may run into the next field: "ETA" does not start with Eastern Time.
      if (!match || (splitsWord(text, match.end) && !(match.exact && own.includes(style)))) continue;
      if (!best || match.end > best.end || (match.end === best.end && match.exact && !best.exact)) best = match;
      // Before a digit or the end of the text no name could be longer, so the other styles need not be indexed.
      const isSure = best.exact || own.includes(style);
      if (isSure && !/\D/.test(text.charAt(gapEnd(text, best.end)))) break;
    }
    if (!best) return undefined;

    const { end, meanings } = best;
    const { record } = factsOf(preferred);
    if (meanings.every(({ zone }) => zone?.shortId === UNKNOWN_SHORT_ID)) {
      // "Unknown Location" is what a zone without a place writes, so it can only mean the formatter's own such zone.
      const isNameless = !record || record.region === WORLD;
      return isNameless ? { end, zone: preferred, kind: 'generic' } : undefined;
    }
    const candidates = candidatesOf(meanings, record, locale.region);
    const zoneOf = (each: Candidate): TimeZone =>
      each.record === record ? preferred : toTimeZone(each.record.canonicalId);
    return {
      end,
      zone: zoneOf(candidates[0]!),
      kind: candidates[0]!.kind,
      place: (wallMillis, repeated, skipped) => place(candidates, zoneOf, wallMillis, repeated, skipped),
    };
  };
}
