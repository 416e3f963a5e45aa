import { Currency, DateTimePatternGenerator, ListFormatter, LocaleDisplayNames, LocaleSet, ULocale } from 'icu4ts';
import { draw, MANY_LOCALES, names } from '../inputs.js';
import { job, parts, text, using } from '../job.js';

const listsOf = (least, most) =>
  draw('lists', (random) => Array.from({ length: random.integer(least, most) }, () => random.pick(names)));
const lists = listsOf(2, 5);

const TYPES = { and: 'conjunction', or: 'disjunction', units: 'unit' };
function list(name, inputs, call, type = 'and', style = 'long') {
  const ours = (locale) => call(ListFormatter.getInstance(locale, type, style === 'long' ? 'wide' : style));
  return job(name, inputs, ours, (l) => call(new Intl.ListFormat(l, { type: TYPES[type], style })), { target: 3 });
}

const codes = (words) => draw(words, (random) => random.pick(words));
const languages = codes(MANY_LOCALES.join(' '));
const regions = codes('US DE FR JP BR IN ZA CH MX KR');
const tags = codes('en-US en-GB de-AT fr-CA pt-BR es-419 uz-Cyrl-UZ sr-Latn ja it-CH');
const tagsWithKeywords = codes('en-US de-CH-u-co-phonebk th-TH-u-ca-buddhist-nu-thai zh-Hant-TW fr');

const named = (type) => (locale) => using(new Intl.DisplayNames(locale, { type }), (names, code) => names.of(code));
const display = (name, inputs, call, type) =>
  job(name, inputs, (l) => using(LocaleDisplayNames.getInstance(l, 'dialect-names'), call), named(type));

/** The locale in use plays no part. */
const onTags = (name, inputs, ours, theirs, more) =>
  job(
    name,
    inputs,
    () => ours,
    () => theirs,
    more,
  );

const OFFERED = ['en', 'de', 'fr', 'pt-BR', 'zh-Hant', 'ja'];
const offered = new LocaleSet(Object.fromEntries(OFFERED.map((tag) => [tag, () => {}])), 'en');
const preferences = tags.map((tag, i) => [tag, languages[i], 'en']);
const negotiated = (wanted) => new Intl.PluralRules(wanted).resolvedOptions().locale;

export const JOBS = [
  list('List', lists, text),
  list('List of two', listsOf(2, 2), text),
  list('List of twenty', listsOf(20, 20), text),
  list('List with "or"', lists, text, 'or'),
  list('Narrow list of units', lists, text, 'units', 'narrow'),
  list(
    'List from a Set',
    lists.map((items) => new Set(items)),
    text,
  ),
  list('List to parts', lists, parts),
  job(
    'List to a value',
    lists,
    (l) => using(ListFormatter.getInstance(l), (format, items) => format.formatToValue(items)),
    (l) => parts(new Intl.ListFormat(l)),
    { alike: false },
  ),
  job(
    'Factory and one list',
    lists,
    (l) => (items) => ListFormatter.getInstance(l).format(items),
    (l) => (items) => new Intl.ListFormat(l).format(items),
    { target: 10 },
  ),
  display('Name of a language', languages, (names, code) => names.languageDisplayName(code), 'language'),
  display('Name of a locale', tags, (names, tag) => names.localeDisplayName(tag), 'language'),
  display('Name of a region', regions, (names, code) => names.regionDisplayName(code), 'region'),
  display(
    'Name of a script',
    codes('Latn Cyrl Arab Grek Deva'),
    (names, code) => names.scriptDisplayName(code),
    'script',
  ),
  display(
    'Name of a calendar',
    codes('buddhist hebrew japanese persian'),
    (names, code) => names.keyValueDisplayName('calendar', code),
    'calendar',
  ),
  job(
    'Name of a currency',
    codes('USD EUR JPY GBP CHF'),
    (l) => (code) => Currency.getInstance(code).getDisplayName(l),
    named('currency'),
  ),
  job(
    'Name of a field',
    codes('year month day hour minute era'),
    (l) => using(DateTimePatternGenerator.getInstance(l), (generator, field) => generator.getFieldDisplayName(field)),
    named('dateTimeField'),
  ),
  job(
    'Factory and one name',
    regions,
    (l) => (code) => LocaleDisplayNames.getInstance(l).regionDisplayName(code),
    (l) => (code) => new Intl.DisplayNames(l, { type: 'region' }).of(code),
  ),
  job(
    "A ULocale's name",
    tags.map((tag) => new ULocale(tag)),
    (l) => (locale) => locale.getDisplayNameWithDialect(l),
    (l) => using(named('language')(l), (nameOf, _, i) => nameOf(tags[i])),
  ),
  onTags(
    'Read a tag',
    tags,
    (tag) => ULocale.forLanguageTag(tag).getLanguage(),
    (tag) => new Intl.Locale(tag).language,
  ),
  onTags(
    'Read and write a tag',
    tagsWithKeywords,
    (tag) => new ULocale(tag).toLanguageTag(),
    (tag) => new Intl.Locale(tag).toString(),
  ),
  onTags(
    'Canonical tag',
    tagsWithKeywords,
    (tag) => ULocale.createCanonical(tag).toLanguageTag(),
    (tag) => Intl.getCanonicalLocales(tag)[0],
  ),
  onTags(
    'Likely subtags',
    tags,
    (tag) => ULocale.addLikelySubtags(tag).toLanguageTag(),
    (tag) => new Intl.Locale(tag).maximize().toString(),
  ),
  onTags(
    'Fewest subtags',
    tags,
    (tag) => ULocale.minimizeSubtags(tag).toLanguageTag(),
    (tag) => new Intl.Locale(tag).minimize().toString(),
  ),
  // Intl negotiates only among its own locales.
  onTags('acceptLanguage', preferences, (wanted) => ULocale.acceptLanguage(wanted, OFFERED), negotiated, {
    alike: false,
  }),
  onTags(
    'acceptLanguage with a header',
    preferences.map(([first, second, third]) => `${first},${second};q=0.9,${third};q=0.8`),
    (header) => ULocale.acceptLanguage(header, OFFERED),
    (_, i) => negotiated(preferences[i]),
    { alike: false },
  ),
  onTags('Best match in a LocaleSet', preferences, (wanted) => offered.getBestMatch(wanted).key, negotiated, {
    alike: false,
  }),
];
