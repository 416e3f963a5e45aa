// More suites for lists and display names; dates.js describes a suite's shape.
import { codesOf } from '../name-codes.js';
import * as icu from '../reference/index.js';

const ITEMS = 'Ana|Inés|iglesia|hijo|Hi|hielo|hiato|Oscar|Hoy|8|80|11|11 mil|110|דנה|東京|{0}|$&|'.split('|');

export const listContexts = {
  draw: ({ pick, integer }) => ({
    type: pick('AND OR UNITS'),
    width: pick('WIDE SHORT NARROW'),
    items: Array.from({ length: integer(0, 6) }, () => pick(ITEMS)),
  }),
  expected({ locale, type, width, items }) {
    const style = { AND: 'conjunction', OR: 'disjunction', UNITS: 'unit' }[type];
    if (Intl.ListFormat.supportedLocalesOf(locale).length) {
      return new Intl.ListFormat(locale, {
        type: style,
        style: width === 'WIDE' ? 'long' : width.toLowerCase(),
      }).format(items);
    }
    // For a locale without list patterns of its own Intl answers in the machine's language, where ICU takes the root's.
    const { start, middle, end, 2: two } = icu.resource('root', 'listPattern', type === 'OR' ? 'or' : 'standard');
    const patternAt = (i) => (items.length === 2 ? two : i === 1 ? start : i === items.length - 1 ? end : middle);
    return items.map((item, i) => (i ? patternAt(i).slice(3, -3) : '') + item).join('');
  },
  actual: ({ ListFormatter }, { locale, type, width, items }) =>
    ListFormatter.getInstance(locale, ListFormatter.Type[type], ListFormatter.Width[width]).format(items),
};

export const displayNameStyles = {
  draw({ pick }) {
    const isDialect = pick([false, true]);
    const language = pick([pick(codesOf('languages')), pick('en de es pt nl zh')]);
    // With both a script and a region ICU4C 78 overlooks dialect names, which ICU4J and UTS #35 use.
    const qualifiers = pick([
      '',
      `-${pick(codesOf('territories'))}`,
      pick('-GB -US -CH -BE -419 -Hans -Latn'),
      isDialect ? '' : '-Latn-MM',
    ]);
    return {
      isDialect,
      isShort: pick([false, true]),
      ...pick([
        { type: 'language', code: language.includes('-') ? language : language + qualifiers },
        { type: 'region', code: pick(codesOf('territories')) },
      ]),
    };
  },
  expected({ locale, type, code, isDialect, isShort }) {
    const options = { type, style: isShort ? 'short' : 'long', languageDisplay: isDialect ? 'dialect' : 'standard' };
    return new Intl.DisplayNames(locale, options).of(code);
  },
  actual: ({ LocaleDisplayNames }, { locale, type, code, isDialect, isShort }) =>
    LocaleDisplayNames.getInstance(
      locale,
      isDialect ? 'dialect-names' : 'standard-names',
      isShort ? 'length-short' : 'length-full',
    )[type === 'language' ? 'localeDisplayName' : 'regionDisplayName'](code),
};
