// Suites for numbers, messages, lists and names; dates.js describes a suite's shape.
import * as icu from '../reference/index.js';

const number = ({ pick, integer }) =>
  pick([1, 1, 1, -1]) *
  pick([
    integer(1, 25),
    integer(1, 2000),
    integer(1, 1e9),
    integer(1, 9999) / 100,
    integer(1, 1e7) / 1e4,
    999_995,
    0.5,
    2.5,
    1.005,
  ]);
const message = {
  expected: ({ locale, pattern, args }) => icu.messageFormat(locale, pattern).format(revive(args)),
  actual: (lib, { locale, pattern, args }) =>
    new lib.MessageFormat(pattern, locale).withTimeZone('UTC').format(revive(args)),
};
const revive = (args) => ('when' in args ? { ...args, when: new Date(args.when) } : args);
const CATEGORIES = ['zero', 'one', 'two', 'few', 'many', 'other'].map((name) => `${name}{${name} #}`).join(' ');
const NUMBER_PATTERNS = [
  '#,##0.00',
  '#,##,##0.###',
  '#E0',
  '0.###E0',
  '##0.##E00',
  '#,##0%',
  '0.0‰',
  '#,##0.00;(#,##0.00)',
  '000000',
  '@@#',
  '#,##0.05',
  '*x#,##0.0',
  "'#'0 'o''clock'",
  '+0.0;-0.0',
  '.00',
];

export const numbers = {
  draw: (random) => ({
    pattern: random.pick(['Number', 'Integer', 'Percent', random.pick(NUMBER_PATTERNS), random.pick(NUMBER_PATTERNS)]),
    value: number(random),
  }),
  expected({ locale, pattern, value }) {
    const style = { Number: '', Integer: ',integer', Percent: ',percent' }[pattern] ?? `,${pattern}`;
    return icu.messageFormat(locale, `{n,number${style}}`).format({ n: value });
  },
  actual: ({ NumberFormat, DecimalFormat, DecimalFormatSymbols }, { locale, pattern, value }) =>
    (
      NumberFormat[`get${pattern}Instance`]?.(locale) ??
      new DecimalFormat(pattern, DecimalFormatSymbols.getInstance(locale))
    ).format(value),
};

export const numberSkeletons = {
  draw: (random) => ({
    skeleton:
      [
        random.pick('- - - compact-short compact-long scientific'),
        random.pick(
          '- percent currency/USD currency/EUR currency/JPY currency/CHF unit/kilometer-per-hour unit/kilobyte unit/hour unit/celsius',
        ),
        random.pick('- - unit-width-narrow unit-width-full-name'),
        random.pick('- - .00 .0# @@@ precision-integer'),
        random.pick(
          '- - - sign-always sign-accounting sign-except-zero group-off group-min2 rounding-mode-floor rounding-mode-half-up',
        ),
      ]
        .filter(Boolean)
        .join(' ') || 'precision-unlimited',
    value: number(random),
  }),
  expected: ({ locale, skeleton, value }) => icu.messageFormat(locale, `{n,number,::${skeleton}}`).format({ n: value }),
  actual: (lib, { locale, skeleton, value }) =>
    lib.NumberFormatter.forSkeleton(skeleton).locale(locale).format(value).toString(),
};

export const numberParsing = {
  draw: (random, locale) => ({ text: icu.messageFormat(locale, '{n,number}').format({ n: number(random) }) }),
  expected: ({ locale, text }) => icu.numberParser(locale).parse(text)?.value,
  actual: (lib, { locale, text }) => lib.NumberFormat.getInstance(locale).parse(text),
};

export const spellout = {
  ...message,
  draw: ({ pick, integer }) => ({
    pattern: `{n,${pick('spellout spellout ordinal')}}`,
    args: { n: pick([integer(0, 120), integer(0, 3000), integer(0, 1e10), -integer(1, 99)]) },
  }),
};

function messageText(random, depth) {
  const sub = () => `{${messageText(random, depth - 1)}}`;
  const simple = [
    'text ',
    "don't ",
    "it''s ",
    "'{'quoted'}' ",
    '# ',
    "'#' ",
    '{name}',
    '{ n }',
    '{n,number}',
    '{n,number,percent}',
    '{n,number,#,##0.00}',
    '{n,number,::compact-short}',
    '{when}',
    '{when,date}',
    '{when,date,full}',
    '{when,time,short}',
    '{when,date,::MMMEd}',
    "{when,date,d MMMM 'at' HH:mm}",
    '{n,choice,0#none|1#one|1<{n} of them}',
  ];
  const complex = [
    () => `{n, plural, ${random.pick(['', 'offset:1 '])}=1 ${sub()} one ${sub()} few ${sub()} other ${sub()}}`,
    () => `{n, selectordinal, one ${sub()} two ${sub()} other ${sub()}}`,
    () => `{gender, select, female ${sub()} male ${sub()} other ${sub()}}`,
  ];
  const piece = () => (depth > 0 && random.integer(0, 1) ? random.pick(complex)() : random.pick(simple));
  return Array.from({ length: random.integer(1, 3) }, piece).join('');
}

export const messages = {
  ...message,
  gregorian: true,
  draw: (random) => ({
    pattern: messageText(random, 2),
    args: {
      n: random.pick([random.integer(0, 25), 1, 1234]),
      name: "O'{x} #1",
      gender: random.pick('female male none'),
      when: random.time(),
    },
  }),
};

export const plurals = {
  ...message,
  draw: ({ pick, integer }) => ({
    pattern: `{n,${pick('plural plural selectordinal')},${CATEGORIES}}`,
    args: { n: pick([integer(0, 25), integer(0, 1200), integer(1, 250) / 10, integer(1, 3) * 1e6]) },
  }),
};

export const lists = {
  draw: ({ pick, integer }) => ({
    type: pick('AND OR UNITS'),
    width: pick('WIDE SHORT NARROW'),
    items: Array.from({ length: integer(1, 5) }, () => pick('Ana Inés hijo Oscar 8 11 דנה 東京')),
  }),
  expected: ({ locale, type, width, items }) =>
    new Intl.ListFormat(locale, {
      type: { AND: 'conjunction', OR: 'disjunction', UNITS: 'unit' }[type],
      style: width === 'WIDE' ? 'long' : width.toLowerCase(),
    }).format(items),
  actual: ({ ListFormatter }, { locale, type, width, items }) =>
    ListFormatter.getInstance(locale, ListFormatter.Type[type], ListFormatter.Width[width]).format(items),
};

export const displayNames = {
  draw: ({ pick }) =>
    pick([
      { type: 'language', code: pick('en fr de ja zh-Hans-SG pt-BR sr-Latn es-419') },
      { type: 'region', code: pick('US DE JP BR 419 GB') },
      { type: 'script', code: pick('Latn Cyrl Arab') },
    ]),
  expected: ({ locale, type, code }) =>
    new Intl.DisplayNames(locale, { type, languageDisplay: 'standard', fallback: 'none' }).of(code),
  actual: (lib, { locale, type, code }) =>
    lib.LocaleDisplayNames.getInstance(locale)[`${type === 'language' ? 'locale' : type}DisplayName`](code),
};
