// Further suites for numbers; dates.js describes a suite's shape.
import { CURRENCIES, ends, intlOptions, number, partsText, UNITS } from '../number-cases.js';
import * as icu from '../reference/index.js';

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
