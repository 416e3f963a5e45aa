// Further suites for numbers; dates.js describes a suite's shape.
import * as icu from '../reference/index.js';

const CURRENCIES = 'USD EUR JPY CHF GBP KWD INR CNY BRL RUB TRY TWD DKK CAD XAF ESP ZWG KRW ILS SEK';
const UNITS = Intl.supportedValuesOf('unit');

const number = ({ pick, integer }) =>
  pick([1, 1, -1]) *
  pick([
    integer(1, 12),
    integer(1, 2000),
    integer(1, 9999) / 1000,
    Number(`${integer(1, 99999)}e${integer(-9, 13)}`),
    Number(`${pick('1 2 5 15 25 95 995 9995 99999')}e${integer(-6, 9)}`),
  ]);

const REFUSED = '(refused)';

/** What ICU refuses, icu4ts must refuse too. */
function orRefused(format, errorClass = Error) {
  try {
    return format();
  } catch (error) {
    if (error instanceof errorClass) return REFUSED;
    throw error;
  }
}

const icuNumber = (locale, style, value) =>
  orRefused(() => icu.messageFormat(locale, `{n,number${style}}`).format({ n: value }));

const skeletonSuite = (drawStems) => ({
  draw: (random) => ({
    stems: drawStems(random).filter(Boolean).join(' ') || '.',
    value: random.integer(0, 30) ? number(random) : 0,
  }),
  expected: ({ locale, stems, value }) => icuNumber(locale, `,::${stems}`, value),
  actual: (lib, { locale, stems, value }) =>
    orRefused(() => lib.NumberFormatter.forSkeleton(stems).locale(locale).format(value).text, lib.IllegalArgumentError),
});

export const numberStems = skeletonSuite(({ pick }) => [
  pick('- - - - K KK E0 EE00 E+!0 E+?00 engineering scientific/*ee/sign-always notation-simple'),
  pick('- - - % %x100 permille base-unit currency/CHF measure-unit/length-meter'),
  pick(
    '- - . .00 .## .0* .+ @ @@# @@@* .0/@@* .00/@## .#/@@@r .00/@@#r .0#/@@s .00/@@@#s .00/w @@@/w precision-integer/@@* ' +
      'precision-unlimited precision-increment/0.05 precision-increment/250 precision-increment/0.50/w precision-currency-cash',
  ),
  pick(['', `rounding-mode-${pick('up down ceiling floor half-up half-down half-odd half-ceiling half-floor')}`]),
  pick('- - - ,_ ,? ,! group-auto group-thousands'),
  pick('- - - - - 000 integer-width/##0 integer-width/* integer-width/00 integer-width-trunc'),
  pick('- - - +! +_ +? +- () ()! ()? ()-'),
  pick('- - - - - decimal-always latin scale/0.5 scale/-1000 scale/1E-2'),
]);

export const currencies = skeletonSuite(({ pick }) => [
  `currency/${pick(CURRENCIES)}`,
  `unit-width-${pick('short narrow full-name full-name iso-code formal variant hidden')}`,
  pick('- - - . . K KK'),
  pick('- - () +!'),
]);

export const units = skeletonSuite(({ pick }) => [
  `unit/${pick(UNITS)}${pick(['', `-per-${pick(UNITS)}`])}`,
  `unit-width-${pick('short narrow full-name')}`,
  pick('- - - . KK'),
]);

export const numberPatterns = {
  draw(random) {
    const { pick } = random;
    const digits = pick([
      pick('# 0 00 #,##0 #,## ,##0 #,##,#00 0,000 #,#50 -') + pick('.0 .# .00## .### .25 .0#'),
      pick('# 0 #,##0 0. @ @@@ #,#@@# @## #,##5 00000'),
      pick('# 0 00 ##0 ### #00 0.0 0.00## ##0.0# 00.## .00 #.## #.0 @@# @ 0.5') + pick('E0 E00 E+0'),
    ]);
    const [prefix, suffix] = [pick("- - - + ¤ ¤¤ % 'a''b' *x *xA A*x"), pick('- - - % ‰ ¤ ¤¤¤ ¤¤¤¤¤ km _-')];
    return {
      pattern: prefix + digits + suffix + pick('- - - ;(#) ;#- ;-¤#'),
      value: random.integer(0, 20) ? number(random) : 0,
    };
  },
  expected: ({ locale, pattern, value }) => icuNumber(`${locale}-u-cu-chf`, `,${pattern}`, value),
  actual: (lib, { locale, pattern, value }) =>
    orRefused(
      () => lib.NumberFormat.getInstance(`${locale}-u-cu-chf`).withPattern(pattern).format(value),
      lib.IllegalArgumentError,
    ),
};

export const numberingSystems = {
  draw: (random, locale) => ({
    locale: `${locale}-u-nu-${random.pick('latn native arab arabext deva thai hanidec fullwide mong adlm')}`,
    style: random.pick('Number Percent Currency'),
    value: number(random),
  }),
  expected: ({ locale, style, value }) => icuNumber(locale, style === 'Number' ? '' : `,${style.toLowerCase()}`, value),
  actual: (lib, { locale, style, value }) => lib.NumberFormat[`get${style}Instance`](locale).format(value),
};

function intlOptions(random) {
  const { pick, integer } = random;
  const some = (options) => (integer(0, 2) ? {} : options);
  return {
    ...pick([
      {},
      { style: 'percent' },
      { style: 'currency', currency: pick(CURRENCIES), currencyDisplay: pick('symbol narrowSymbol code name') },
      { style: 'currency', currency: pick(CURRENCIES), currencySign: 'accounting' },
      { style: 'unit', unit: pick(UNITS), unitDisplay: pick('short narrow long') },
    ]),
    ...some({ notation: pick('compact compact scientific engineering'), compactDisplay: pick('short long') }),
    ...some({ minimumFractionDigits: integer(0, 3) }),
    ...some({ maximumFractionDigits: integer(0, 4) }),
    ...some(pick([{ minimumSignificantDigits: integer(1, 4) }, { maximumSignificantDigits: integer(1, 4) }])),
    ...some(
      pick([{ roundingPriority: pick('morePrecision lessPrecision') }, { roundingIncrement: pick([5, 25, 100]) }]),
    ),
    ...some({ roundingMode: pick('ceil floor expand trunc halfCeil halfFloor halfTrunc halfEven') }),
    ...some({ signDisplay: pick('always never exceptZero negative') }),
    ...some({ useGrouping: pick([true, false, 'always', 'min2']) }),
    ...some(pick([{ minimumIntegerDigits: integer(1, 5) }, { trailingZeroDisplay: 'stripIfInteger' }])),
  };
}

export const numberOptions = {
  draw: (random) => ({
    options: intlOptions(random),
    value: String(random.integer(0, 20) ? number(random) : random.pick([0, NaN])),
  }),
  expected: ({ locale, options, value }) =>
    orRefused(() => partsText(new Intl.NumberFormat(locale, options).formatToParts(Number(value)))),
  actual: ({ NumberFormatter, IllegalArgumentError }, { locale, options, value }) =>
    orRefused(
      () => partsText(NumberFormatter.fromOptions(options).locale(locale).formatToParts(Number(value))),
      IllegalArgumentError,
    ),
};

/** Two numbers that are often of one size, and at times equal or nearly so. Mostly they are positive. */
function ends(random) {
  const { pick, integer } = random;
  const positive = () => Math.abs(number(random));
  const value = integer(0, 9) ? pick([positive(), positive(), integer(0, 3), number(random)]) : pick([0, -Infinity]);
  const near = (factor) => Number((value * factor).toPrecision(12));
  const end = pick([positive(), number(random), integer(1, 12), near(2), near(1.5), near(1.00001), value]);
  return { value: String(value), end: String(integer(0, 40) ? end : Infinity) };
}

const intlRangeSuite = (method, toText) => ({
  draw: (random) => ({ options: intlOptions(random), ...ends(random) }),
  expected: ({ locale, options, value, end }) =>
    orRefused(() => toText(new Intl.NumberFormat(locale, options)[method](Number(value), Number(end)))),
  actual: ({ NumberRangeFormatter, IllegalArgumentError }, { locale, options, value, end }) =>
    orRefused(
      () => toText(NumberRangeFormatter.fromOptions(options).locale(locale)[method](Number(value), Number(end))),
      IllegalArgumentError,
    ),
});

export const numberRanges = intlRangeSuite('formatRange', String);

export const numberRangeParts = intlRangeSuite('formatRangeToParts', (parts) =>
  parts.map((part) => `${part.source.replace('Range', '')}:${partsText([part])}`).join(''),
);

export const rangeSettings = {
  draw(random) {
    const { pick, integer } = random;
    const unit = () => pick(['', pick('% %x100 permille'), `currency/${pick(CURRENCIES)}`, `unit/${pick(UNITS)}`]);
    const rest = () => [pick('- - - K KK E0'), pick('- - . .0 @@'), pick('- - - - +! +_ +? ()')];
    const [first, width] = [unit(), pick('- unit-width-narrow unit-width-full-name')];
    const skeleton = (stem) => [stem, width, ...rest()].filter(Boolean).join(' ');
    return {
      stems: skeleton(first),
      secondStems: integer(0, 3) ? undefined : skeleton(pick([first, unit()])),
      collapse: pick('AUTO NONE UNIT ALL'),
      fallback: pick('SINGLE_VALUE APPROXIMATELY_OR_SINGLE_VALUE APPROXIMATELY RANGE'),
      ...ends(random),
    };
  },
  expected({ locale, stems, secondStems, collapse, fallback, value, end }) {
    const skeletons = secondStems === undefined ? [stems] : [stems, secondStems];
    const { text, identity } = icu.numberRange(locale, skeletons, Number(value), Number(end), collapse, fallback);
    return `${text} ${identity}`;
  },
  actual({ NumberFormatter, NumberRangeFormatter }, { locale, stems, secondStems, collapse, fallback, value, end }) {
    const { RangeCollapse, RangeIdentityFallback, RangeIdentityResult } = NumberRangeFormatter;
    const both = NumberRangeFormatter.forSkeleton(stems)
      .collapse(RangeCollapse[collapse])
      .identityFallback(RangeIdentityFallback[fallback]);
    const settings =
      secondStems === undefined ? both : both.numberFormatterSecond(NumberFormatter.forSkeleton(secondStems));
    const range = settings.locale(locale).formatRange(Number(value), Number(end));
    const [identity] = Object.entries(RangeIdentityResult).find(([, result]) => result === range.getIdentityResult());
    return `${range} ${identity}`;
  },
};

function partsText(parts) {
  return parts.map(({ type, value }) => `${type}(${value})`).join('');
}
