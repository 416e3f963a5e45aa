// Writes data/supplements/calendars: the names and patterns of the calendars that have a supplement, taken from the
// bundles of the ICU inside Node.js. Needs Linux and g++. Run: npx tsx data/scripts/extract-calendars.js
import { writeFileSync } from 'node:fs';
import * as icu from '../../test/conformance/reference/index.js';
import { byDifference, byForm, sortedByKey, withoutAlternatives, withoutFallbackForms } from '../calendars/shapes.js';
import { SUPPLEMENTED_CALENDARS } from '../calendars/sources.js';
import { LOCALES, ROOT } from '../lib/cldr.js';

const ICU_NAMES = { ethioaa: 'ethiopic-amete-alem' };

// ICU answers for an alias in its root bundle with the target's values. These keys are the root's own; the rest are
// aliases, which the data compiler follows in each locale.
const PATTERN_KEYS = ['DateTimePatterns', 'appendItems', 'availableFormats', 'intervalFormats'];
const OWN_ROOT_KEYS = {
  buddhist: ['eras'],
  chinese: ['monthNames', 'monthPatterns', 'cyclicNameSets', ...PATTERN_KEYS],
  coptic: ['eras', 'monthNames'],
  dangi: [],
  ethioaa: ['eras'],
  ethiopic: ['eras', 'monthNames'],
  indian: ['eras', 'monthNames'],
  iso8601: PATTERN_KEYS,
  japanese: ['eras'],
  persian: ['eras', 'monthNames'],
  roc: ['eras'],
};

const mapValues = (table, convert) =>
  table && Object.fromEntries(Object.entries(table).map(([key, value]) => [key, convert(value)]));

function convert(raw, isRoot) {
  const forms = (contexts, read) => {
    const all = byForm(contexts, read);
    return isRoot ? withoutFallbackForms(all) : all;
  };
  const { fallback, ...intervals } = raw.intervalFormats ?? {};
  const { numeric, ...leapMonths } = raw.monthPatterns ?? {};
  return {
    eras: raw.eras && withoutAlternatives(raw.eras),
    months: raw.monthNames && forms(raw.monthNames, (names) => names),
    leapMonths: raw.monthPatterns && { ...forms(leapMonths, ({ leap }) => leap), numeric: numeric?.all.leap },
    yearNames: raw.cyclicNameSets?.years?.format.abbreviated,
    zodiacs: raw.cyclicNameSets?.zodiacs?.format.abbreviated,
    timeFormats: raw.DateTimePatterns?.slice(0, 4),
    dateFormats: raw.DateTimePatterns?.slice(4, 8),
    dateTimeFormats: raw.DateTimePatterns?.slice(9),
    atTimeFormats: raw['DateTimePatterns%atTime'],
    appendItems: raw.appendItems,
    availableFormats:
      raw.availableFormats &&
      sortedByKey(mapValues(withoutAlternatives(raw.availableFormats), (pattern) => pattern.other ?? pattern)),
    intervalFormats: raw.intervalFormats && byDifference(intervals),
    intervalFallback: fallback,
  };
}

function ownEntries(calendar, locale) {
  const raw = icu.resource(locale === ROOT ? 'root' : locale, 'calendar', ICU_NAMES[calendar] ?? calendar);
  if (!raw) return undefined;
  if (locale !== ROOT) return convert(raw, false);
  return convert(Object.fromEntries(OWN_ROOT_KEYS[calendar].map((key) => [key, raw[key]])), true);
}

/** For the calendars that come from packages, the ones for which a bundle has each list. */
function listsHeld(locale) {
  if (locale === ROOT) return { styles: ['generic'] };
  const holding = (key, calendars) => calendars.filter((calendar) => icu.resource(locale, 'calendar', calendar, key));
  const lists = {
    styles: holding('DateTimePatterns', ['generic', 'hebrew', 'islamic']),
    atTime: holding('DateTimePatterns%atTime', ['gregorian', 'hebrew', 'islamic']),
  };
  return Object.fromEntries(Object.entries(lists).filter(([, calendars]) => calendars.length));
}

function write(name, entries) {
  const source = `The resource bundles of ICU ${process.versions.icu}, by data/scripts/extract-calendars.js`;
  const lines = entries.map(([locale, value]) => `"${locale}":${JSON.stringify(value)}`);
  writeFileSync(
    new URL(`../supplements/calendars/${name}.json`, import.meta.url),
    `{"source":"${source}",\n"licence":"Unicode-3.0",\n"locales":{\n${lines.join(',\n')}\n}}\n`,
  );
}

const inIcu = new Set([ROOT, ...icu.locales()]);
const locales = LOCALES.filter((locale) => inIcu.has(locale));
write(
  'list-holders',
  locales.map((locale) => [locale, listsHeld(locale)]),
);
for (const calendar of SUPPLEMENTED_CALENDARS) {
  const entries = locales.map((locale) => [locale, ownEntries(calendar, locale) ?? {}]);
  write(
    calendar,
    entries.filter(([, value]) => JSON.stringify(value) !== '{}'),
  );
}
