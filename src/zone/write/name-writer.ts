// Chooses a zone's name: https://www.unicode.org/reports/tr35/tr35-dates.html#Using_Time_Zone_Names
import { checkBoolean, checkOneOf } from '../../core/arguments.js';
import { memoize } from '../../core/cache.js';
import { DAY_MILLIS } from '../../core/time.js';
import type { ResolvedLocale } from '../../locale/negotiation/negotiation.js';
import { gmtWriter } from './gmt-format.js';
import { compileZoneWriter } from './zone-writer.js';
import { factsOf, namedSaving, periodAt, periodsOf, referenceZone } from '../naming/metazones.js';
import { nameBook, UNKNOWN_SHORT_ID, type NameBook, type NameKind } from '../naming/name-book.js';
import { isoOffset } from '../offset-text.js';
import { rulesOf, TimeZone, toTimeZone } from '../time-zone.js';
import { wallTimeToInstant } from '../wall-time.js';
import type { ZoneRules } from '../rules/zone-rules.js';
import { recordOf, type ZoneRecord } from '../ids/zone-table.js';
import { ZONE_NAMES, type NamedZone, type TimeZoneStyle, type ZoneWriter } from '../features.js';

/** A zone that has no daylight time this near a date goes by its standard name there. */
const HALF_YEAR = 184 * DAY_MILLIS;
/** Where a host is asked for daylight time, in half years from the date. The likeliest come first. */
const PROBES = [1, -1, 0.75, -0.75, 0.5, -0.5, 0.25, -0.25];

function specificName(book: NameBook, zone: NamedZone, time: number, long: boolean, daylight?: boolean): string {
  const { record, periods } = factsOf(zone);
  const period = periodAt(periods, time);
  const kind = (daylight ?? namedSaving(zone, period, time) > 0) ? 'daylight' : 'standard';
  return book.zoneName(record, period?.[0], kind, long);
}

function savesNear(rules: ZoneRules, time: number): boolean {
  if (!rules.history) return PROBES.some((distance) => rules.savingAt(time + distance * HALF_YEAR) > 0);
  const last = rules.history.atOrBefore(time);
  if (last && time - last.getTime() < HALF_YEAR && last.getFrom().getDSTSavings()) return true;
  const next = rules.history.after(time);
  return !!next && next.getTime() - time < HALF_YEAR && next.getTo().getDSTSavings() > 0;
}

/** Whether the metazone's reference zone has the same offset and saving when its clocks show the same time. */
function agreesWith(reference: ZoneRecord, time: number, offset: number, saving: number): boolean {
  const zone = toTimeZone(reference.canonicalId);
  const there = wallTimeToInstant(zone, time + offset, 'walltime-last', 'walltime-first');
  const period = periodAt(periodsOf(reference), there);
  return rulesOf(zone).offsetAt(there) === offset && namedSaving(zone, period, there) === saving;
}

function genericName(book: NameBook, region: string, zone: NamedZone, time: number, long: boolean): string {
  const { record, periods } = factsOf(zone);
  if (!record) return '';
  const period = periodAt(periods, time);
  const own = book.name(record.shortId, 'generic', long);
  if (own || !period?.[0]) return own || book.location(record);

  const [metazone] = period;
  const rules = rulesOf(zone);
  const shared = book.name(metazone, 'generic', long);
  const saving = namedSaving(zone, period, time);
  if (!saving && !savesNear(rules, time)) {
    const standard = specificName(book, zone, time, long, false);
    if (standard && standard.toLowerCase() !== shared.toLowerCase()) return standard;
  }
  if (!shared) return book.location(record);
  const reference = referenceZone(metazone, region) ?? record;
  if (reference === record || agreesWith(reference, time, rules.offsetAt(time), saving)) return shared;
  return book.partialLocation(record, metazone, long);
}

function locationName(book: NameBook, zone: NamedZone): string {
  const { record } = factsOf(zone);
  return record ? book.location(record) : '';
}

/** For `z`, `v`, and `V` at the widths 1, 3 and 4. */
function nameWriter(
  letter: string,
  count: number,
  locale: ResolvedLocale,
  fallback?: ZoneWriter,
  ownBook?: NameBook,
): ZoneWriter {
  if (letter === 'V' && count === 1) return (zone) => factsOf(zone).record?.shortId ?? UNKNOWN_SHORT_ID;
  const book = ownBook ?? nameBook(locale);
  const long = count > 3;
  const other = fallback ?? compileZoneWriter('O', long ? 4 : 1, locale);
  if (letter === 'z') return (zone, time, offset) => specificName(book, zone, time, long) || other(zone, time, offset);
  if (letter === 'v') {
    return (zone, time, offset) => genericName(book, locale.region, zone, time, long) || other(zone, time, offset);
  }
  if (long) return (zone, time, offset) => locationName(book, zone) || other(zone, time, offset);
  return (zone) => {
    const { record } = factsOf(zone);
    return (record && book.city(record)) || book.unknownCity();
  };
}

const STYLES: readonly TimeZoneStyle[] = [
  'short',
  'long',
  'short-generic',
  'long-generic',
  'short-gmt',
  'long-gmt',
  'short-commonly-used',
  'generic-location',
];

const gmtWritersOf = /* @__PURE__ */ memoize((locale: ResolvedLocale) => ({
  long: gmtWriter(locale, true),
  short: gmtWriter(locale, false),
}));

export function displayName(zone: NamedZone, daylight: boolean, style: TimeZoneStyle, locale: ResolvedLocale): string {
  checkBoolean(daylight, 'choice of daylight time');
  const long = !checkOneOf(style, STYLES, 'time zone style').startsWith('short');
  const book = nameBook(locale);
  const now = Date.now();
  const offset = (): number => zone.getRawOffset() + (daylight ? zone.getDSTSavings() : 0);
  if (style === 'short-gmt') return isoOffset(offset(), '', 2, 3);

  let name = '';
  if (style === 'generic-location') name = locationName(book, zone);
  else if (style.endsWith('generic')) name = genericName(book, locale.region, zone, now, long);
  else if (style !== 'long-gmt') {
    const keepsDaylightName =
      namedSaving(zone, periodAt(factsOf(zone).periods, now), now) > rulesOf(zone).savingAt(now);
    name = specificName(book, zone, now, long, daylight || keepsDaylightName);
  }
  return name || gmtWritersOf(locale)[long ? 'long' : 'short'](offset());
}

function zoneStrings(locale: ResolvedLocale): (string | null)[][] {
  const book = nameBook(locale);
  const now = Date.now();
  return TimeZone.getAvailableIDs().map((id) => {
    const record = recordOf(id)!;
    const metazone = periodAt(periodsOf(record), now)?.[0];
    const names = (kind: NameKind): (string | null)[] =>
      [true, false].map((long) => book.zoneName(record, metazone, kind, long) || null);
    return [id, ...names('standard'), ...names('daylight')];
  });
}

export function installZoneNames(): void {
  ZONE_NAMES.install({ nameWriter, displayName, zoneStrings });
}
