// https://tc39.es/ecma402/#sec-createdatetimeformat
import { memoize } from '../../core/cache.js';
import {
  HOUR_CYCLES,
  readClock,
  readFields,
  readSkeleton,
  requestedSettings,
  type Clock,
  type Fields,
} from '../../date/setup/intl-options.js';
import type { Layout } from '../../date/setup/layout.js';
import { CALENDAR_TYPES } from '../../locale/calendar-types.js';
import { findPack } from '../../locale/data/registry.js';
import { parseLocaleId } from '../../locale/ids/locale-id.js';
import { negotiate, type ResolvedLocale } from '../../locale/negotiation/negotiation.js';
import { hourPreference, is24HourLetter } from '../../pattern/hour-cycle.js';
import { DATES } from '../../pattern/packs/calendar-data.js';
import { canonicalizeLocaleList } from '../locales/locale-list.js';
import { NUMBERING_KEY, Service, type Negotiated, type RelevantKey } from '../locales/service.js';
import { coercedOptions, readKeywordType, readLocaleMatcher, SPEC_READER } from '../spec/options.js';
import { readZone, type ChosenZone } from './zones.js';

/** The arguments of the constructor, read and negotiated. */
export interface Setup {
  readonly negotiated: Negotiated;
  readonly locale: ResolvedLocale;
  readonly fields: Fields;
  readonly clock: Clock;
  readonly zone: ChosenZone;
}

const FORMAT_MATCHERS = ['basic', 'best fit'];

/**
 * Libraries find a zone's offset by reading a date that they format in `en-US` or `en`, and would misread one in the
 * default locale. So the polyfills bring English dates, which serve no other request.
 */
function hasStandbyEnglish(tag: string): boolean {
  return /^en(-US)?(-u-|$)/.test(tag) && !!findPack('locale/standby/dates');
}

const standbyEnglish = /* @__PURE__ */ memoize(({ locale }: Negotiated) =>
  negotiate([{ ...parseLocaleId(locale), script: 'Latn', region: 'US', ancestors: ['en', 'standby', 'und'] }], 'dates'),
);

/** Where `iso8601` is not loaded it is unsupported, since the Gregorian calendar that usually stands in has its fields. */
function isCalendar(type: string): boolean {
  return type === 'iso8601' ? !!findPack('locale/und/iso8601') : CALENDAR_TYPES.includes(type);
}

/** `takesCalendar` tells whether a known calendar is chosen. One that is chosen and not loaded names its import. */
export function dateService(takesCalendar: RelevantKey[1]): Service {
  const keys: RelevantKey[] = [
    ['ca', (type, isOption) => isCalendar(type) && takesCalendar(type, isOption)],
    ['hc', (type) => HOUR_CYCLES.includes(type)],
    NUMBERING_KEY,
  ];
  return new Service('dates', keys, hasStandbyEnglish);
}

const prefers12Hours = /* @__PURE__ */ memoize(
  (locale: ResolvedLocale) => !is24HourLetter(hourPreference(locale).preferred),
);

/** In a few locales the time styles lack the clock that the region prefers. ICU leaves them so, but Intl does not. */
function defaultClock(locale: ResolvedLocale, fields: Fields): Clock {
  return typeof fields === 'string' ? undefined : prefers12Hours(locale);
}

export function readSetup(service: Service, locales: unknown, given: unknown): Setup {
  const requested = canonicalizeLocaleList(locales);
  const options = coercedOptions(given);
  readLocaleMatcher(options);
  const calendar = readKeywordType(options.calendar, 'calendar');
  const numberingSystem = readKeywordType(options.numberingSystem, 'numberingSystem');
  const clock = readClock(options, SPEC_READER);
  const negotiated = service.resolve(requested, calendar, typeof clock === 'boolean' ? null : clock, numberingSystem);
  const locale = negotiated.isStandby ? standbyEnglish(negotiated) : DATES.resolve(negotiated.locale);
  const zone = readZone(options.timeZone, locale);
  const skeleton = readSkeleton(options, SPEC_READER);
  SPEC_READER.choice(options.formatMatcher, 'formatMatcher', FORMAT_MATCHERS);
  const fields = readFields(options, SPEC_READER, skeleton);
  return { negotiated, locale, fields, clock: clock ?? defaultClock(locale, fields), zone };
}

/** Like V8, this writes an ordinary space before AM and PM, and keeps the thin spaces around the dash of a range. */
const withV8Spaces = /* @__PURE__ */ memoize((layout: Layout): Layout => ({ ...layout, plainSpaces: /\u202f/g }));

/** The layout that shows `fields`, which some values and methods choose in place of the setup's own. */
export function layoutOf({ negotiated: { keywords }, locale, clock }: Setup, fields: Fields): Layout {
  return withV8Spaces(requestedSettings(locale, fields, clock, keywords.get('ca'), keywords.get('nu')).layout);
}
