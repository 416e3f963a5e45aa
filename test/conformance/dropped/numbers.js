// Dropped cases of numbers and spellout; ../dropped-cases.js describes their shape.
import * as icu from '../reference/index.js';

const RANGE_SUITES = ['numberRanges', 'numberRangeParts', 'rangeSettings', 'intlNumberRanges'];
const INTL_SUITES = ['numberOptions', 'numberRanges', 'numberRangeParts', 'intlNumbers', 'intlNumberRanges'];
const SKELETON_SUITES = ['numberSkeletons', 'numberStems', 'currencies', 'units', 'rangeSettings', ...INTL_SUITES];
const NUMBER_SUITES = [...SKELETON_SUITES, 'numbers', 'numberPatterns', 'numberingSystems'];
const RULE_SUITES = ['spellout', 'ruleSets'];

const languageOf = ({ locale }) => locale.split('-')[0];
const stemsOf = ({ skeleton, stems, secondStems }) => [skeleton, stems, secondStems].join(' ');
const namesCurrency = (input) =>
  /currency\/.*unit-width-full-name/.test(stemsOf(input)) || input.options?.currencyDisplay === 'name';
const isLongCompact = (input) =>
  /compact-long|KK/.test(stemsOf(input)) ||
  (input.options?.notation === 'compact' && input.options.compactDisplay === 'long');
const isAccounting = (input) =>
  /currency\/.*(\(\)|sign-accounting)/.test(stemsOf(input)) || input.options?.currencySign === 'accounting';
const hasCurrencySymbol = (input) =>
  (/currency\//.test(stemsOf(input)) || input.options?.style === 'currency') && !namesCurrency(input);

/** The size of the number after a scale or a percent style, and after the rounding that could carry it furthest. */
function shownSize(input) {
  const scale = /scale\/(\S+)/.exec(stemsOf(input))?.[1] ?? 1;
  const isHundredfold = stemsOf(input).includes('%x100') || input.options?.style === 'percent';
  return 1.12 * Math.abs(Math.max(Math.abs(input.value), Math.abs(input.end ?? 0)) * scale * (isHundredfold ? 100 : 1));
}

/** The size from which ICU's table of long compact forms lacks what CLDR's has. */
const FIRST_MISSING_COMPACT = { ps: 1e3, ast: 1e9, wo: 1e12 };

function writesCurrencyTwice(input) {
  const currency = input.options?.currency ?? /currency\/(\w+)/.exec(stemsOf(input))[1];
  const currencyTexts = (currencyDisplay) =>
    new Intl.NumberFormat(input.locale, { style: 'currency', currency, currencyDisplay })
      .formatToParts(1)
      .flatMap(({ type, value }) => (type === 'currency' ? value : []));
  return currencyTexts('name')
    .join(' ')
    .startsWith(`${currencyTexts('symbol')} `);
}

const rangePartsOf = ({ locale, options, value, end }) =>
  new Intl.NumberFormat(locale, options).formatRangeToParts(Number(value), Number(end));

function sharesMinusSign(input, expected, askIcu) {
  if (!(input.value < 0 && input.end < 0) || expected.startsWith('(refused)')) return false;
  const signs = (text) => text.split(/[-−]/).length;
  if (!input.options) return signs(expected) < signs(askIcu({ collapse: 'NONE' }));
  const parts = rangePartsOf(input);
  return (
    parts.filter(({ type }) => type === 'minusSign').length === 1 && parts.some(({ source }) => source !== 'shared')
  );
}

/** Whether the characters before the first digit are those of the first number alone, in another order. */
function swapsPrefixes({ locale, options, value }, expected, askIcu) {
  const range = options ? expected.replace(/\w+:\w+\((.*?)\)(?=\w+:|$)/g, '$1') : expected;
  if (range.startsWith('(refused)')) return false;
  const single = options ? new Intl.NumberFormat(locale, options).format(Number(value)) : askIcu({ collapse: 'NONE' });
  const [before, usual] = [range, single].map((text) => text.split(/[\p{Nd}∞]/u)[0]);
  return before !== usual && [...before].sort().join() === [...usual].sort().join();
}

function isApproximate(input, expected, askIcu) {
  if (!input.options) return expected !== askIcu({ fallback: 'SINGLE_VALUE' }) && input.fallback !== 'RANGE';
  return !expected.startsWith('(refused)') && rangePartsOf(input).some(({ type }) => type === 'approximatelySign');
}

const valueOf = (input) => input.args?.n ?? input.value;
const ruleGroupOf = (input) => input.type ?? /\{n,(\w+)/.exec(input.pattern)[1];

const hasOrdinalEndings = ({ locale }) =>
  new Intl.PluralRules(locale, { type: 'ordinal' }).resolvedOptions().pluralCategories.length > 1;

/** Whether the same fraction ends in another word than it does after a small whole part. */
function hasNoisyFraction({ value }, expected, askIcu) {
  const [, fraction] = /\.(\d+)$/.exec(value) ?? [];
  const lastWord = (text) => text.split(' ').at(-1);
  return (
    !!fraction && !/^[-−]?\d/.test(expected) && lastWord(expected) !== lastWord(askIcu({ value: +`1.${fraction}` }))
  );
}

export const DROPPED_NUMBERS = [
  {
    reason: 'CLDR 48.2 changed the grouping separator of fr-CH',
    suites: [...NUMBER_SUITES, ...RULE_SUITES, 'numerals', 'messages', 'plurals', 'relative', 'intlRelativeTimes'],
    holds: ({ locale }, expected) =>
      locale.startsWith('fr-CH') &&
      /[\p{Nd}〇一二三四五六七八九]\u202f[\p{Nd}〇一二三四五六七八九]|group\(/u.test(expected),
  },
  {
    reason: 'ICU4C has no narrow currency symbol for "¤¤¤¤¤"',
    suites: ['numberPatterns'],
    holds: ({ pattern }, expected) => pattern.includes('¤¤¤¤¤') && expected.includes('\ufffd'),
  },
  {
    reason: 'ICU4C garbles an exponent in digits beyond the Basic Multilingual Plane',
    suites: NUMBER_SUITES,
    holds: ({ locale }, expected) => /^(ff-Adlm|ccp)\b/.test(locale) && /[\ufffd\p{Surrogate}]/u.test(expected),
  },
  {
    reason: 'ICU writes both the symbol and the name of a currency that has a pattern of its own',
    suites: SKELETON_SUITES,
    holds: (input, expected) =>
      namesCurrency(input) && !expected.startsWith('(refused) ') && writesCurrencyTwice(input),
  },
  {
    reason: "ICU gives other currencies the escudo's format, with its sign as the separator and no accounting form",
    suites: SKELETON_SUITES,
    holds: (input, expected) =>
      /-CV$/.test(input.locale) &&
      (/\d\$|decimal\(\$\)/.test(expected) || (isAccounting(input) && /^(-|(\w+:)?minus)/.test(expected))),
  },
  {
    reason: 'ICU puts the name of a currency after the number in my, where CLDR has it first',
    suites: SKELETON_SUITES,
    holds: (input) => languageOf(input) === 'my' && namesCurrency(input),
  },
  {
    reason: 'ICU lacks the larger long compact forms of ps, ast and wo',
    suites: SKELETON_SUITES,
    holds: (input) =>
      isLongCompact(input) && !hasCurrencySymbol(input) && shownSize(input) >= FIRST_MISSING_COMPACT[languageOf(input)],
  },
  {
    reason: 'ICU names units and currencies in Latin letters in sr-Cyrl-ME',
    suites: [...SKELETON_SUITES, 'numberPatterns'],
    holds: ({ locale }, expected, askIcu) =>
      locale.startsWith('sr-Cyrl-ME') && expected !== askIcu({ locale: locale.replace('-ME', '') }),
  },
  {
    reason: 'ICU has words in place of the patterns for Arabic digits in az',
    suites: ['numberingSystems', 'dateKeywords'],
    holds: ({ locale }, expected) => /^az\b.*-nu-arab$/.test(locale) && /standart/.test(expected),
  },
  {
    reason: 'Intl answers in the language of the host, as it does not support the locale',
    suites: INTL_SUITES,
    holds: ({ locale }) => !Intl.NumberFormat.supportedLocalesOf(locale).length,
  },
  {
    reason: 'ICU writes one minus sign for both ends of a range',
    suites: RANGE_SUITES,
    holds: sharesMinusSign,
  },
  {
    reason: "ICU puts a range's shared sign or compact word before a unit's name that precedes the number",
    suites: RANGE_SUITES,
    holds: swapsPrefixes,
  },
  {
    reason: 'ICU writes a minus sign for "about" in wo',
    suites: RANGE_SUITES,
    holds: (input, ...answers) => languageOf(input) === 'wo' && isApproximate(input, ...answers),
  },
  {
    reason: 'ICU shifts the sources of a range by the space that it adds after a shared currency',
    suites: ['numberRangeParts', 'intlNumberRanges'],
    holds: (_, expected) => /shared:currency\([^:]*\)start:literal\(\u00a0\)/.test(expected),
  },
  {
    reason: 'ICU answers in the language of the host, as the language has no spellout rules',
    suites: RULE_SUITES,
    holds: (input) => !icu.resource(`rbnf/${languageOf(input)}`),
  },
  {
    reason: "ICU4C picks an ordinal's ending in 32 bits",
    suites: RULE_SUITES,
    holds: (input) =>
      ruleGroupOf(input) === 'ordinal' && Math.abs(valueOf(input)) >= 2 ** 31 && hasOrdinalEndings(input),
  },
  {
    reason: 'ICU miswrites a negative duration',
    suites: ['ruleSets'],
    holds: ({ type, value }, expected, askIcu) =>
      type === 'duration' && value < 0 && expected.replace(/^[-−]/, '-') !== `-${askIcu({ value: -value })}`,
  },
  {
    reason: 'ICU spells out the binary error of a fraction',
    suites: ['ruleSets'],
    holds: (input, ...answers) => /^(kk|ky|ru)$/.test(languageOf(input)) && hasNoisyFraction(input, ...answers),
  },
  {
    reason: 'ICU miswrites a negative number as a Chinese or Japanese year, and in two Korean rule sets',
    suites: ['ruleSets'],
    holds: ({ locale, ruleSet, value }) =>
      value < 0 &&
      (/^(ja|zh|yue)\b.*-year$/.test(locale + ruleSet) ||
        /^ko\b.*-ordinal-sinokorean$/.test(locale + ruleSet) ||
        (/^ko\b.*-numbering$/.test(locale + ruleSet) && !Number.isInteger(value))),
  },
  {
    reason: "ICU's Irish %hms prints one of its own rules",
    suites: ['ruleSets'],
    holds: ({ ruleSet }) => ruleSet === '%hms',
  },
];
