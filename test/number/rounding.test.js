// A double is rounded in binary arithmetic, and a long number or a string with an exponent digit by digit. They must always
// agree.
import test from 'ava';
import { DecimalFormat, DecimalFormatSymbols, NumberFormatter, PluralRules, RoundingMode } from 'icu4ts';
import { numbersPart } from '../../src/number/number-data.js';
import { standardWriter } from '../../src/number/write/standard-styles.js';
import { createRandom } from '../support/random.js';

const MODES = Object.values(RoundingMode).filter((mode) => mode !== 'unnecessary');

/** Ties, their neighbours, carries and numbers of all 17 digits, at every size. */
function double({ integer, pick }) {
  const digits = `${pick([integer(0, 10 ** integer(1, 15)), 10 ** integer(1, 15) - 1, 1])}${pick('- - 5 49999 50001')}`;
  const near = Number(`${digits}e${pick([integer(-24, 8), integer(-24, 8), integer(-55, 40)])}`);
  return pick([1, -1]) * near * pick([1, 1, 1, 1 + 2 ** -52, 1 - 2 ** -53, 1 / 3]) || 0;
}

function skeleton({ pick }) {
  return [
    pick('- - - K KK E0 EE0'),
    pick('- . .00 .0## .00/w .* .################## @ @@# @@@* @@@/w .0/@@* .#/@@@r .00/@@s'),
    pick('- - - %x100 scale/0.001'),
    pick('- - 000 integer-width/*'),
    `rounding-mode-${pick(MODES)}`,
  ].join(' ');
}

function disagreements(seed, makeFormat) {
  const random = createRandom(seed);
  return Array.from({ length: 400 }, () => makeFormat(random)).flatMap(([name, format]) =>
    Array.from({ length: 40 }, () => double(random)).flatMap((value) => {
      const padded = String(value).replace(/^[^e]*\.\d+$/, '$&000000000000');
      const inputs = [value, String(value), padded, ...(Number.isSafeInteger(value) ? [BigInt(value)] : [])];
      const expected = format(value.toExponential());
      return inputs.flatMap((input) => (format(input) === expected ? [] : `${name}: ${typeof input} ${input}`));
    }),
  );
}

const ofSkeleton = (text) => {
  const formatter = NumberFormatter.forSkeleton(text).locale('en');
  return [text, (value) => formatter.format(value).text];
};

test('every kind of precision, notation and mode', (t) => {
  t.deepEqual(disagreements('skeletons', (random) => ofSkeleton(skeleton(random))).slice(0, 5), []);
});

test('a long decimal, however near to a tie or a carry, is as in Intl', (t) => {
  const { integer, pick } = createRandom('long decimals');
  const run = () => pick([`${integer(0, 1e9)}`, ...['0', '9'].map((digit) => digit.repeat(integer(1, 18)))]);
  const long = () =>
    `${pick(['', '-'])}${pick(['0', '1', '', ''])}${run()}${pick(['.', '.4', '.5', ''])}${run()}${pick('0 1 5 9')}${pick('- - - e-9 E+30 e120')}`;
  const someOptions = () => ({
    ...pick([
      {},
      { maximumFractionDigits: 0 },
      { minimumFractionDigits: 12 },
      { maximumSignificantDigits: integer(1, 21) },
    ]),
    ...pick([
      {},
      {},
      { style: 'percent' },
      { notation: 'compact' },
      { notation: 'engineering', numberingSystem: 'deva' },
      { numberingSystem: pick('hanidec mathbold') },
      { minimumIntegerDigits: 11 },
    ]),
    roundingMode: pick('ceil floor expand trunc halfCeil halfFloor halfExpand halfTrunc halfEven'),
  });
  const wrong = Array.from({ length: 400 }, someOptions).flatMap((options) => {
    const locale = pick('en en-IN fr');
    const [ours, theirs] = [
      NumberFormatter.fromOptions(options).locale(locale),
      new Intl.NumberFormat(locale, options),
    ];
    return Array.from({ length: 40 }, long)
      .flatMap((text) => (/^-?[1-9]\d*$/.test(text) ? [text, BigInt(text)] : [text]))
      .filter((input) => ours.format(input).text !== theirs.format(input))
      .map((input) => `${locale} ${JSON.stringify(options)}: ${input}`);
  });
  t.deepEqual(wrong.slice(0, 5), []);
});

test('very many digits, and separators of any length', (t) => {
  t.is(new DecimalFormat('0', 'en').format('1e1200'), `1${'0'.repeat(1200)}`);
  for (const group of ['', ',', '😀', ' and then ']) {
    const format = new DecimalFormat('#,##0', DecimalFormatSymbols.getInstance('en').withGroupingSeparator(group));
    for (const groups of [1, 2, 5, 30, 400]) t.is(format.format(`7e${3 * groups}`), `7${`${group}000`.repeat(groups)}`);
  }
});

test('what stands around NaN, an infinity or a long number is as in Intl', (t) => {
  const euros = { style: 'currency', currency: 'EUR' };
  const values = [NaN, Infinity, -Infinity, 10n ** 15n + 1n, 2n * 10n ** 15n + 22n, '100000000000000000.5', 1e17];
  for (const locale of ['en', 'fr', 'ru', 'ar-EG', 'ff-Adlm', 'zh-u-nu-hanidec']) {
    for (const options of [
      { style: 'unit', unit: 'hour', unitDisplay: 'long' },
      { ...euros, currencyDisplay: 'name', minimumFractionDigits: 0 },
      { ...euros, currencyDisplay: 'code' },
    ]) {
      const [ours, theirs] = [
        NumberFormatter.fromOptions(options).locale(locale),
        new Intl.NumberFormat(locale, options),
      ];
      t.deepEqual(
        values.map((value) => ours.format(value).text),
        values.map(theirs.format),
      );
    }
  }
});

test('a padded text is its parts joined, at every width', (t) => {
  for (const pattern of ['¤* #,###,##0.00', '¤¤*x#####0', '####0.#*😀¤¤', '#####0;(#)', '*x0.0###E0']) {
    for (const locale of ['en', 'ff-Adlm']) {
      const format = new DecimalFormat(pattern, locale).withFormatWidth(10);
      for (const value of [0, 7, 8, -7, 12.5, 1234, -98765.25, 1e12, 1e15, NaN]) {
        t.is(
          format.format(value),
          format
            .formatToParts(value)
            .map((part) => part.value)
            .join(''),
        );
      }
    }
  }
});

test('increments', (t) => {
  const stems = ({ pick }) =>
    `${pick('- - K E0')} precision-increment/${pick('0.05 0.01 0.50/w 0.0003 7 250')} rounding-mode-${pick(MODES)}`;
  t.deepEqual(disagreements('increments', (random) => ofSkeleton(stems(random))).slice(0, 5), []);
});

test('an increment keeps a long number just below a power of ten in its own magnitude, as in ICU', (t) => {
  const format = NumberFormatter.forSkeleton('scientific precision-increment/0.55').locale('en');
  t.deepEqual(
    ['99.999999999999999999', 10n ** 20n - 1n, 9.999999999999998e33].map((value) => format.format(value).text),
    ['9.90E1', '9.90E19', '9.90E33'],
  );
});

test('the standard styles of messages', (t) => {
  const ofStyle = (style) => [style, standardWriter(numbersPart.resolve('en'), style).format];
  t.deepEqual(disagreements('styles', ({ pick }) => ofStyle(pick('number integer percent'))).slice(0, 5), []);
});

test('a tie is a tie of the shortest decimal', (t) => {
  const format = new DecimalFormat('0.00', 'en');
  t.deepEqual([format.format(1.005), format.format(1.015)], ['1.00', '1.02']);
});

test('a double has the plural operands of its shortest decimal', (t) => {
  const random = createRandom('operands');
  const rules = PluralRules.parseDescription(
    'a: f % 10 = 1..3; b: v = 2; c: t % 100 = 5..40; d: i % 7 = 1; e: n = 0..3',
  );
  const values = Array.from({ length: 5000 }, () => double(random)).filter(
    (value) => Math.abs(value) > 1e-6 && Math.abs(value) < 1e15,
  );
  t.deepEqual(
    values.filter((value) => rules.select(value) !== rules.select(String(value))),
    [],
  );
});

test('a short string that is no number is refused', (t) => {
  const format = new DecimalFormat('0.00', 'en');
  for (const text of ['', '-', '.', '-.', '1.2.3', '1-2', '1 ', '0x1', '1,5', '1e', '1e+', 'e5', '1e2.5', '1e+-2']) {
    t.throws(() => format.format(text), { code: 'ILLEGAL_ARGUMENT' }, text);
  }
  t.deepEqual(
    ['.5', '5.', '-0', '+1', '007'].map((text) => format.format(text)),
    ['0.50', '5.00', '-0.00', '1.00', '7.00'],
  );
});
