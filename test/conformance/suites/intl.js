// Suites that make the same calls of `icu4ts/intl` and of the host's Intl; dates.js describes a suite's shape.
import { codesOf } from '../name-codes.js';
import { CURRENCIES, ends, intlOptions, number, partsText } from '../number-cases.js';

const SYSTEMS = 'latn arab arabext deva thai hanidec fullwide native roman none';

/** Whether the host reports an ancestor of a locale, as it does where ICU has no bundle for that. */
function isUnlisted(className, locale) {
  const reported = new Intl[className](locale, className === 'DisplayNames' ? { type: 'region' } : {}).resolvedOptions()
    .locale;
  return locale.startsWith(`${reported}-`);
}

/** The language and the keywords stay, and so does all else in the answer. */
const withoutRegion = (answer) => answer.replace(/(\blocale=[a-z]+)(-\w\w+)+/, '$1');

/** `ask` takes the classes to use. A refusal counts by the name of its error. */
function suite(className, draw, ask) {
  const answer = (intl, input) => {
    try {
      return input.isUnlisted ? withoutRegion(ask(intl, input)) : ask(intl, input);
    } catch (error) {
      if (error.name === 'RangeError' || error.name === 'TypeError') return `(refused) ${error.name}`;
      throw error;
    }
  };
  return {
    draw: (random, locale) => ({ ...draw(random, locale), ...(isUnlisted(className, locale) && { isUnlisted: true }) }),
    expected: (input) => answer(Intl, input),
    actual: ({ intl }, input) => answer(intl, input),
  };
}

/** The order of the properties has changed since Node 20, so only their values count. */
function resolvedText(format, without = /^$/) {
  const entries = Object.entries(format.resolvedOptions()).filter(([name]) => !without.test(name));
  return entries
    .map(([name, value]) => `${name}=${Array.isArray(value) ? [...value].sort() : value}`)
    .sort()
    .join(' ');
}

/** The parts, and the text too if they do not join to it. */
function writtenText(text, parts) {
  const labelled = parts.map((part) => {
    const label = part.source?.replace('Range', '') ?? part.unit;
    return `${label ? `${label}:` : ''}${partsText([part])}`;
  });
  return labelled.join('') + (parts.map(({ value }) => value).join('') === text ? '' : ` but ${text}`);
}

const sometimes = ({ integer }, options, oneIn = 3) => (integer(1, oneIn) > 1 ? {} : options);

/** At times the locale or the options, or both, ask for other digits. */
function withDigits(random, locale, options) {
  return {
    ...sometimes(random, { locale: `${locale}-u-nu-${random.pick(SYSTEMS)}` }, 8),
    options: { ...options, ...sometimes(random, { numberingSystem: random.pick(SYSTEMS) }, 8) },
  };
}

/** One in ten has a value that must be converted or refused. */
function oddOption(random, names) {
  return sometimes(random, { [random.pick(names)]: random.pick([null, '', 'auto', '2', 1.5, 0, 101, true]) }, 10);
}

const ODD_NUMBERS = '0|-0|NaN|-Infinity|| 12 |0x1F|1e400|1e-400|1,5|.5|+7.|9007199254740993.125'.split('|');

/** V8 reports no roundingPriority beside stripIfInteger, and no accounting sign where signs are never shown. */
function misreported({ trailingZeroDisplay, signDisplay }) {
  const names = [
    trailingZeroDisplay === 'stripIfInteger' && 'roundingPriority',
    signDisplay === 'never' && 'currencySign',
  ];
  return new RegExp(`^(${names.filter(Boolean).join('|')})$`);
}

export const intlNumbers = suite(
  'NumberFormat',
  (random, locale) => ({
    ...withDigits(random, locale, {
      ...intlOptions(random),
      ...oddOption(random, 'useGrouping minimumIntegerDigits maximumSignificantDigits signDisplay currency unit'),
    }),
    value: random.integer(0, 9) ? String(number(random)) : random.pick(ODD_NUMBERS),
  }),
  ({ NumberFormat }, { locale, options, value }) => {
    const format = new NumberFormat(locale, options);
    return `${writtenText(format.format(value), format.formatToParts(value))} ${resolvedText(format, misreported(options))}`;
  },
);

export const intlNumberRanges = suite(
  'NumberFormat',
  (random) => ({ options: intlOptions(random), ...ends(random) }),
  ({ NumberFormat }, { locale, options, value, end }) => {
    const format = new NumberFormat(locale, options);
    return writtenText(format.formatRange(value, end), format.formatRangeToParts(value, end));
  },
);

const count = ({ pick, integer }) =>
  pick([1, 1, 1, -1]) *
  pick([integer(0, 3), integer(0, 25), integer(0, 12_000), integer(1, 250) / 10, integer(1, 3e4) / 1e4, 2e6]);

/** Node 20 does not report the newer options. Its locale depends on how ICU files the rules. */
const NOT_COMPARED_OF_PLURALS = /^(locale|notation|rounding|trailing)/;

export const intlPlurals = suite(
  'PluralRules',
  (random) => ({
    options: {
      ...sometimes(random, { type: random.pick('cardinal ordinal ordinal') }),
      ...sometimes(random, { minimumFractionDigits: random.integer(0, 2) }),
      ...sometimes(random, { maximumFractionDigits: random.integer(0, 4) }),
      ...sometimes(random, {
        [random.pick('minimumSignificantDigits maximumSignificantDigits')]: random.integer(1, 4),
      }),
      ...oddOption(random, 'type minimumIntegerDigits maximumSignificantDigits'),
    },
    value: count(random),
    end: count(random),
  }),
  ({ PluralRules }, { locale, options, value, end }) => {
    const rules = new PluralRules(locale, options);
    return `${rules.select(value)} ${rules.selectRange(value, end)} ${resolvedText(rules, NOT_COMPARED_OF_PLURALS)}`;
  },
);

export const intlRelativeTimes = suite(
  'RelativeTimeFormat',
  (random, locale) => ({
    ...withDigits(random, locale, {
      ...sometimes(random, { style: random.pick('long short narrow') }, 2),
      ...sometimes(random, { numeric: random.pick('always auto auto') }, 2),
      ...oddOption(random, 'style numeric'),
    }),
    value: String(random.integer(0, 20) ? count(random) : random.pick('-0 NaN 0.999 1e21')),
    unit: random.pick('second minute hour day day week month quarter year') + random.pick('- s'),
  }),
  ({ RelativeTimeFormat }, { locale, options, value, unit }) => {
    const format = new RelativeTimeFormat(locale, options);
    return `${writtenText(format.format(value, unit), format.formatToParts(value, unit))} ${resolvedText(format)}`;
  },
);

export const intlLists = suite(
  'ListFormat',
  (random) => ({
    options: {
      ...sometimes(random, { type: random.pick('conjunction disjunction unit') }, 2),
      ...sometimes(random, { style: random.pick('long short narrow') }, 2),
      ...oddOption(random, 'type style'),
    },
    items: Array.from({ length: random.integer(0, 5) }, () => random.pick('Ana Inés hijo Oscar 8 11 דנה 東京 {0}')),
  }),
  ({ ListFormat }, { locale, options, items }) => {
    const format = new ListFormat(locale, options);
    return `${writtenText(format.format(items), format.formatToParts(items))} ${resolvedText(format)}`;
  },
);

const CODES = {
  language: ({ pick }) =>
    pick([pick(codesOf('languages')), pick('en de es pt nl zh iw') + pick('- -GB -ch -419 -Hans -QQ')]),
  region: ({ pick }) => pick(codesOf('territories')),
  script: ({ pick }) => pick([pick(codesOf('scripts')), pick('Latn Cyrl Arab Hans Hant')]),
  currency: ({ pick }) => pick(`${CURRENCIES} QQQ`),
  calendar: ({ pick }) => pick('gregory buddhist chinese ethioaa hebrew islamic islamic-civil iso8601 roc none'),
  dateTimeField: ({ pick }) =>
    pick('era year quarter month weekOfYear weekday day dayPeriod hour minute second timeZoneName'),
};

export const intlDisplayNames = suite(
  'DisplayNames',
  (random) => {
    const type = random.pick(['language', ...Object.keys(CODES)]);
    return {
      options: {
        type,
        ...sometimes(random, { style: random.pick('long short narrow') }, 2),
        ...sometimes(random, { fallback: random.pick('code none') }, 2),
        ...sometimes(random, { languageDisplay: random.pick('dialect standard') }, 2),
        ...oddOption(random, 'type style fallback'),
      },
      code: random.integer(0, 40) ? CODES[type](random) : random.pick(['', 'e', 'en_US', 'en-u-ca-roc']),
    };
  },
  ({ DisplayNames }, { locale, options, code }) => {
    const names = new DisplayNames(locale, options);
    return `${names.of(code)} | ${resolvedText(names)}`;
  },
);
