// The real ICU4C that Node.js embeds, called directly, without the changes that Intl makes to it.
// Needs Linux and g++; the addon is compiled into the temporary folder on first use.
// Locales are BCP 47 tags, times are epoch milliseconds, and enum values are ICU4J's names.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, renameSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

function loadAddon() {
  const [source, header] = ['addon.cc', 'icu.h'].map((name) => join(import.meta.dirname, name));
  const hash = createHash('sha256').update(process.version).update(readFileSync(source)).update(readFileSync(header));
  const binary = join(tmpdir(), `icu-reference-${hash.digest('hex').slice(0, 12)}.node`);
  if (!existsSync(binary)) {
    const draft = `${binary}.${process.pid}`;
    const major = `-DICU_MAJOR=${parseInt(process.versions.icu)}`;
    const includes = `-I${join(process.execPath, '../../include/node')}`;
    execFileSync(
      'g++',
      ['-std=c++17', '-O1', '-shared', '-fPIC', '-fno-devirtualize', major, includes, source, '-o', draft],
      { stdio: 'inherit' },
    );
    renameSync(draft, binary);
  }
  return createRequire(import.meta.url)(binary);
}
// Loaded at the first call, so that the suites can be imported, and replayed, on a machine without a compiler.
let loaded;
const addon = new Proxy({}, { get: (_, name) => (loaded ??= loadAddon())[name] });

const names = (text) => text.split(' ');
const WEEKDAYS = 'SUNDAY MONDAY TUESDAY WEDNESDAY THURSDAY FRIDAY SATURDAY';
export const DATE_STYLES = names('FULL LONG MEDIUM SHORT');
export const RELATIVE_STYLES = names('LONG SHORT NARROW');
export const DIRECTIONS = names('LAST_2 LAST THIS NEXT NEXT_2 PLAIN');
export const ABSOLUTE_UNITS = names(`${WEEKDAYS} DAY WEEK MONTH YEAR NOW QUARTER HOUR MINUTE`);
export const RELATIVE_DATE_TIME_UNITS = names(`YEAR QUARTER MONTH WEEK DAY HOUR MINUTE SECOND ${WEEKDAYS}`);
export const CONTEXTS = names(
  'NONE FOR_MIDDLE_OF_SENTENCE FOR_BEGINNING_OF_SENTENCE FOR_UI_LIST_OR_MENU FOR_STANDALONE',
).map((name) => `CAPITALIZATION_${name}`);
export const CALENDAR_FIELDS = names(
  'ERA YEAR MONTH WEEK_OF_YEAR WEEK_OF_MONTH DAY_OF_MONTH DAY_OF_YEAR DAY_OF_WEEK DAY_OF_WEEK_IN_MONTH AM_PM HOUR ' +
    'HOUR_OF_DAY MINUTE SECOND MILLISECOND ZONE_OFFSET DST_OFFSET YEAR_WOY DOW_LOCAL EXTENDED_YEAR JULIAN_DAY ' +
    'MILLISECONDS_IN_DAY IS_LEAP_MONTH',
);
export const ZONE_STYLES = names(
  'GENERIC_LOCATION GENERIC_LONG GENERIC_SHORT SPECIFIC_LONG SPECIFIC_SHORT LOCALIZED_GMT LOCALIZED_GMT_SHORT ' +
    'ISO_BASIC_SHORT ISO_BASIC_LOCAL_SHORT ISO_BASIC_FIXED ISO_BASIC_LOCAL_FIXED ISO_BASIC_FULL ISO_BASIC_LOCAL_FULL ' +
    'ISO_EXTENDED_FIXED ISO_EXTENDED_LOCAL_FIXED ISO_EXTENDED_FULL ISO_EXTENDED_LOCAL_FULL ZONE_ID ZONE_ID_SHORT ' +
    'EXEMPLAR_LOCATION',
);
export const ZONE_SETTINGS = names(
  'POSITIVE_HM POSITIVE_HMS NEGATIVE_HM NEGATIVE_HMS POSITIVE_H NEGATIVE_H GMTPattern GMTOffsetDigits GMTZeroFormat',
);
const TIME_TYPES = names('UNKNOWN STANDARD DAYLIGHT');

function ordinal(list, name) {
  if (!list.includes(name)) throw new RangeError(`${name} is not one of ${list.join(', ')}`);
  return list.indexOf(name);
}
const contextCode = (context) => 256 + ordinal(CONTEXTS, context);
function styleCode(style) {
  if (style === 'NONE') return -1;
  return (style.startsWith('RELATIVE_') ? 128 : 0) + ordinal(DATE_STYLES, style.replace('RELATIVE_', ''));
}

// The addon holds one formatter at a time; each object below reopens its own when needed.
let active;
const using =
  (open) =>
  (call) =>
  (...args) => {
    if (active !== open) {
      active = undefined;
      open();
      active = open;
    }
    return call(...args);
  };
const parsed = ([value, index]) => (index === 0 ? null : { value, index });

export const locales = () =>
  addon
    .locales()
    .filter((id) => id !== 'en_US_POSIX')
    .map((id) => id.replaceAll('_', '-'));

/** Give one of `pattern`, `skeleton`, or `dateStyle` and `timeStyle`. Julian before 1582-10-15. */
export function dateFormat(locale, options) {
  const {
    pattern,
    skeleton,
    dateStyle = 'NONE',
    timeStyle = 'NONE',
    zone = 'UTC',
    lenient = true,
    context = CONTEXTS[0],
  } = options;
  const relative = dateStyle.startsWith('RELATIVE_');
  const method = using(() => {
    if (pattern !== undefined) addon.openPattern(locale, pattern);
    else if (skeleton !== undefined) addon.openSkeleton(locale, skeleton);
    else addon.openStyles(locale, styleCode(dateStyle), styleCode(timeStyle));
    addon.configureDate(zone, +lenient, contextCode(context), +relative);
  });
  return {
    format: method(addon.formatDate),
    parse: method((text) => parsed(addon.parseDate(text))),
    ...(relative ? {} : { toPattern: method(addon.datePattern) }),
  };
}

/** `settings` has texts by the names in `ZONE_SETTINGS`. */
export function zoneFormat(locale, settings = {}) {
  const method = using(() => {
    addon.openZoneFormat(locale);
    for (const [name, text] of Object.entries(settings)) addon.setZoneSetting(ordinal(ZONE_SETTINGS, name), text);
  });
  return {
    get: method((name) => addon.zoneSetting(ordinal(ZONE_SETTINGS, name))),
    format: method((style, zone, time) => {
      const [text, type] = addon.formatZone(ordinal(ZONE_STYLES, style), zone, time);
      return { text, timeType: TIME_TYPES[type] };
    }),
    parse: method((style, text, allStyles = false) => {
      const [id, type, index] = addon.parseZone(ordinal(ZONE_STYLES, style), text, +allStyles) ?? [];
      return id === undefined ? null : { id, timeType: TIME_TYPES[type], index };
    }),
  };
}

export function patternGenerator(locale) {
  const method = using(() => addon.openGenerator(locale));
  return { getBestPattern: method((skeleton, options = 0) => addon.bestPattern(skeleton, options)) };
}

export function intervalFormat(locale, skeleton, zone = 'UTC') {
  return { format: using(() => addon.openInterval(locale, skeleton, zone))(addon.formatInterval) };
}

export function relativeFormatter(locale, style = 'LONG', context = CONTEXTS[0]) {
  const method = using(() => addon.openRelative(locale, ordinal(RELATIVE_STYLES, style), contextCode(context)));
  return {
    formatAbsolute: method(
      (direction, unit) =>
        addon.relativeAbsolute(ordinal(DIRECTIONS, direction), ordinal(ABSOLUTE_UNITS, unit)) || null,
    ),
    formatText: method((offset, unit) => addon.relativeText(offset, ordinal(RELATIVE_DATE_TIME_UNITS, unit))),
    formatNumeric: method((offset, unit) => addon.relativeNumeric(offset, ordinal(RELATIVE_DATE_TIME_UNITS, unit))),
    combineDateAndTime: method(addon.relativeCombine),
  };
}

/** Also the way to number patterns, number skeletons and spellout. Dates use the process's zone. */
export function messageFormat(locale, pattern) {
  const encode = ([name, value]) =>
    value instanceof Date ? [name, 2, +value] : [name, typeof value === 'number' ? 1 : 0, value];
  const method = using(() => addon.openMessage(locale, pattern));
  return { format: method((args = {}) => addon.formatMessage(...Object.entries(args).flatMap(encode))) };
}

export function numberParser(locale, style = 'DECIMAL') {
  const method = using(() =>
    addon.openNumber(locale, 1 + ordinal(names('DECIMAL CURRENCY PERCENT SCIENTIFIC'), style)),
  );
  return { parse: method((text) => parsed(addon.parseNumber(text))) };
}

/** `skeletons` has one for both ends, or one for each. */
export function numberRange(locale, skeletons, first, second, collapse = 'AUTO', fallback = 'APPROXIMATELY') {
  const [text, identity] = addon.formatNumberRange(
    locale,
    ordinal(names('AUTO NONE UNIT ALL'), collapse),
    ordinal(names('SINGLE_VALUE APPROXIMATELY_OR_SINGLE_VALUE APPROXIMATELY RANGE'), fallback),
    first,
    second,
    ...skeletons,
  );
  return { text, identity: names('EQUAL_BEFORE_ROUNDING EQUAL_AFTER_ROUNDING NOT_EQUAL')[identity] };
}

/** Every calendar field at `time`, and `time` itself, after adding `amount` to `field`. */
export function calendar(locale, zone, time, field = 'MILLISECOND', amount = 0) {
  const values = addon.calendar(locale, zone, time, ordinal(CALENDAR_FIELDS, field), amount);
  return Object.fromEntries([...CALENDAR_FIELDS, 'time'].map((name, i) => [name, values[i]]));
}

/**
 * A bundle's own entries, as in resource('th', 'calendar', 'buddhist'); undefined where it has none.
 * Prefix another tree as in 'zone/fr'. Aliases come resolved, so root's tables hold root's values.
 */
export function resource(bundle, ...keys) {
  const [name, tree] = bundle.split('/').reverse();
  return addon.resource(tree ? `ICUDATA-${tree}` : '', name.replaceAll('-', '_'), ...keys);
}
