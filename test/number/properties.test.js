import test from 'ava';
import fc from 'fast-check';
import { DecimalFormat, IllegalArgumentError, NumberFormat, NumberFormatter, ParseError, RoundingMode } from 'icu4ts';
import { CLDR_LOCALES } from '../support/locales.js';

const check = (t, numRuns, ...args) => t.notThrows(() => fc.assert(fc.property(...args), { seed: 5, numRuns }));
const modes = fc.constantFrom(...Object.values(RoundingMode).filter((mode) => mode !== 'unnecessary'));
const ungrouped = new DecimalFormat('0', 'en');

/** The definition of each mode: which multiple of `step` a whole number goes to. */
function rounded(value, step, mode) {
  const below = value - (((value % step) + step) % step);
  if (below === value) return value;
  const above = below + step;
  if (mode.startsWith('half') && 2n * (value - below) !== step) return 2n * (value - below) < step ? below : above;
  const [inner, outer] = value < 0 ? [above, below] : [below, above];
  const [even, odd] = (below / step) % 2n ? [above, below] : [below, above];
  return { up: outer, down: inner, ceiling: above, floor: below, even, odd }[mode.replace('half-', '')];
}

const inMillionths = (text) => BigInt(text.replace(/\.(\d*)$|$/, (_, fraction = '') => fraction.padEnd(6, '0')));
// Multiples of 5 and 500 make ties common.
const millionths = fc.tuple(fc.bigInt(-(10n ** 11n), 10n ** 11n), fc.constantFrom(1n, 5n, 500n)).map(([a, b]) => a * b);

test('rounding to fraction digits is exact, for numbers and strings', (t) => {
  check(t, 2000, millionths, fc.integer({ min: 0, max: 5 }), modes, (value, places, mode) => {
    const format = ungrouped.withMaximumFractionDigits(places).withRoundingMode(mode);
    const expected = rounded(value, 10n ** BigInt(6 - places), mode);
    return [`${value}e-6`, Number(`${value}e-6`)].every((input) => inMillionths(format.format(input)) === expected);
  });
});

test('rounding to an increment is exact', (t) => {
  check(t, 2000, millionths, fc.constantFrom(10n, 250n, 50000n, 3000000n), modes, (value, step, mode) => {
    const format = NumberFormatter.forSkeleton(`precision-increment/${Number(step) / 1e6} rounding-mode-${mode} ,_`);
    return inMillionths(format.locale('en').format(`${value}e-6`).text) === rounded(value, step, mode);
  });
});

test('rounding to significant digits is exact at any size', (t) => {
  check(t, 2000, fc.bigInt(-(10n ** 40n), 10n ** 40n), fc.integer({ min: 1, max: 30 }), modes, (value, count, mode) => {
    const step = 10n ** BigInt(Math.max(0, String(value).replace('-', '').length - count));
    return (
      BigInt(ungrouped.withMaximumSignificantDigits(count).withRoundingMode(mode).format(value)) ===
      rounded(value, step, mode)
    );
  });
});

test('a number formats as its shortest decimal string does', (t) => {
  const formats = fc.constantFrom(
    ...['#,##0.###', '0.00%', '00.0########', '0‰'].map((pattern) => new DecimalFormat(pattern, 'en')),
  );
  const values = fc.oneof(
    fc.double({ noNaN: true, noDefaultInfinity: true }),
    fc.integer().map((n) => n / 2000),
    fc.maxSafeInteger().map((n) => n / 1000),
  );
  check(
    t,
    2000,
    formats,
    values,
    (format, value) => Object.is(value, -0) || format.format(value) === format.format(value.toExponential()),
  );
});

test('parsing gives back what was formatted, in every locale and style', (t) => {
  const styles = fc.constantFrom(
    'number',
    'percent',
    'scientific',
    'currency',
    'accounting-currency',
    'plural-currency',
  );
  check(
    t,
    700,
    fc.constantFrom(...CLDR_LOCALES),
    styles,
    fc.integer(),
    fc.boolean(),
    (locale, style, cents, isStrict) => {
      const format = NumberFormat.getInstance(`${locale}-u-cu-chf`, style).withParseStrict(isStrict);
      // A few locales have a scientific pattern without an exponent, which shows only whole numbers.
      const value = style === 'scientific' ? cents : cents / 100;
      return format.parse(format.format(value)) === value;
    },
  );
});

test('parsing gives back what a pattern formatted', (t) => {
  const patterns = fc.constantFrom(
    '#,##0.00;(#)',
    '#,##,##0.##',
    '0,000,000.00',
    '*x#,##0.00',
    "A*_#######0.00 'o''k'",
    '0.00;0.00-',
    '+0.00;-0.00',
    '##0.########E+00',
    '0.00‰',
    '0¤00',
    '.00',
  );
  check(
    t,
    500,
    patterns,
    fc.constantFrom('en-US', 'fr', 'ar-EG', 'fa', 'ff-Adlm'),
    fc.integer({ min: -1e8, max: 1e8 }),
    (pattern, locale, cents) => {
      const format = new DecimalFormat(pattern, `${locale}-u-cu-eur`);
      return format.parse(format.format(cents / 100)) === cents / 100;
    },
  );
});

test('any pattern or text works or gets one of the exported errors', (t) => {
  const text = (characters) => fc.string({ unit: fc.constantFrom(...characters), maxLength: 8 });
  check(t, 1500, text("##00@,.;E+-%¤*'x5"), text('0123,.-E% (x'), (pattern, input) => {
    try {
      const format = new DecimalFormat(pattern, 'en-US');
      const output = format.format(-1234.5);
      if (/undefined|NaN/.test(output) || output !== format.formatToValue(-1234.5).text) return false;
      format.toLocalizedPattern();
      return typeof format.parse(input) === 'number';
    } catch (error) {
      return error instanceof IllegalArgumentError || error instanceof ParseError;
    }
  });
});
