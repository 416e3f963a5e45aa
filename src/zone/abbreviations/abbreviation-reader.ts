// Reads the tz database's abbreviations, and settles one that several zones share.
import { memoize } from '../../core/cache.js';
import { IllegalArgumentError } from '../../core/errors.js';
import { zoneRecords, type ZoneRecord } from '../ids/zone-table.js';
import { factsOf, periodAt, periodsOf, referenceZone } from '../naming/metazones.js';
import { offsetZoneId } from '../offset-text.js';
import type { AbbreviationTable } from '../pack-types.js';
import { splitsWord } from '../parse/fold.js';
import { placeZoneReading, type ZoneReader, type ZoneReading } from '../parse/zone-reading.js';
import { toTimeZone, type TimeZone } from '../time-zone.js';
import {
  abbreviationTable,
  distanceTo,
  nearestUse,
  usesOf,
  usesOfId,
  type AbbreviationUse,
} from './abbreviation-table.js';

interface Bearer {
  readonly record: ZoneRecord;
  readonly use: AbbreviationUse;
}

interface Sense {
  readonly zone: TimeZone;
  readonly use: AbbreviationUse;
  /** Set where other offsets are as likely. */
  readonly problem?: string;
}

/** The instant at which a use is tested, which for a wall time depends on its offset. */
type TimeFor = (use: AbbreviationUse) => number;

const LETTERS = /[a-z]{3,6}/iy;
const SHORTEST = 3;
const OFFSETS_SHOWN = 4;

/** By the abbreviation in upper case. Links come last, so that the first bearer is the best known one. */
const bearersOf = /* @__PURE__ */ memoize((table: AbbreviationTable) => {
  const bearers = new Map<string, Bearer[]>();
  const isLink = ({ ianaId }: ZoneRecord): number => Number(!Object.hasOwn(table, ianaId));
  for (const record of [...zoneRecords().values()].sort((a, b) => isLink(a) - isLink(b))) {
    for (const use of usesOfId(record.canonicalId)) {
      const key = use.abbreviation.toUpperCase();
      if (!bearers.has(key)) bearers.set(key, []);
      bearers.get(key)!.push({ record, use });
    }
  }
  return bearers;
});

/** People write "GST" for the Gulf and "NPT" for Nepal, so what the database once meant by them must not be guessed. */
function outdatedSense(bearers: readonly Bearer[], preferred: TimeZone, timeFor: TimeFor): Sense {
  const { record } = factsOf(preferred);
  const own = nearestUse(
    bearers.flatMap((bearer) => (bearer.record === record ? bearer.use : [])),
    timeFor,
    Infinity,
  );
  if (own) return { zone: preferred, use: own };
  const { use } = bearers[0]!;
  return { zone: preferred, use, problem: `No zone has the abbreviation "${use.abbreviation}" at that date` };
}

/** What an abbreviation means where the format's own zone does not bear it: at the date, and then in the regions. */
function sharedSense(bearers: readonly Bearer[], preferred: TimeZone, region: string, timeFor: TimeFor): Sense {
  const zoneRegion = factsOf(preferred).record?.region;
  const current = bearers.filter(({ use }) => !distanceTo(use, timeFor(use)));
  if (!current.length) return outdatedSense(bearers, preferred, timeFor);
  const regional = current.filter(({ record }) => record.region === region || record.region === zoneRegion);
  const likely = regional.length ? regional : current;
  const isReference = ({ record, use }: Bearer): boolean =>
    referenceZone(periodAt(periodsOf(record), timeFor(use))?.[0] ?? '', region) === record;
  const { record, use } = likely.find(isReference) ?? likely[0]!;
  const zone = toTimeZone(record.canonicalId);
  if (likely.every((other) => other.use.offset === use.offset)) return { zone, use };
  const offsets = [...new Set(likely.map((other) => other.use.offset))].sort((a, b) => a - b);
  const shown =
    offsets.slice(0, OFFSETS_SHOWN).map(offsetZoneId).join(', ') + (offsets.length > OFFSETS_SHOWN ? ', …' : '');
  const problem = `"${use.abbreviation}" stands for several offsets (${shown}). Give the format the time zone that is meant`;
  return { zone, use, problem };
}

/** `other` is what the same text means in the locale, which yields only to the format's own zone. */
function readingOf(
  bearers: readonly Bearer[],
  end: number,
  preferred: TimeZone,
  region: string,
  other: ZoneReading | undefined,
): ZoneReading {
  const { abbreviation } = bearers[0]!.use;
  const usesIn = (zone: TimeZone): AbbreviationUse[] => usesOf(zone).filter((use) => use.abbreviation === abbreviation);
  const ownUses = usesIn(preferred);
  const senseAt = (timeFor: TimeFor): Sense | undefined => {
    const use = nearestUse(ownUses, timeFor);
    if (use) return { zone: preferred, use };
    // Before 1970 there are no metazones, and the zone that the locale means by "CET" may have kept another time.
    if (other && (timeFor(bearers[0]!.use) >= 0 || nearestUse(usesIn(other.zone), timeFor))) return undefined;
    const sense = sharedSense(bearers, preferred, region, timeFor);
    return other && sense.problem ? undefined : sense;
  };
  const place: ZoneReading['place'] = (wallMillis, repeated, skipped) => {
    const sense = senseAt(({ offset }) => wallMillis - offset);
    if (!sense) return placeZoneReading(other!, wallMillis, repeated, skipped);
    if (sense.problem) throw new IllegalArgumentError(sense.problem);
    return { zone: sense.zone, time: wallMillis - sense.use.offset };
  };
  const now = Date.now();
  const today = senseAt(() => now);
  if (!today) return { ...other!, place };
  return { end, zone: today.zone, kind: today.use.isDaylight ? 'daylight' : 'standard', problem: today.problem, place };
}

export function abbreviationReader(readOthers: ZoneReader, region: string, anywhere: boolean): ZoneReader {
  const byAbbreviation = bearersOf(abbreviationTable());
  return (text, index, preferred, lenient) => {
    const other = readOthers(text, index, preferred, lenient);
    LETTERS.lastIndex = index;
    const [letters = ''] = LETTERS.exec(text) ?? [];
    for (let end = index + letters.length; end >= Math.max(index + SHORTEST, other?.end ?? 0); end--) {
      const typed = text.slice(index, end);
      const bearers = byAbbreviation.get(typed.toUpperCase());
      const isExact = bearers?.[0]!.use.abbreviation === typed;
      if (!bearers || !(isExact || lenient) || (splitsWord(text, end) && !(isExact && anywhere))) continue;
      return readingOf(bearers, end, preferred, region, other?.end === end ? other : undefined);
    }
    return other;
  };
}
