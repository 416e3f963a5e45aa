import test from 'ava';
import { NumberFormat } from 'icu4ts/intl';

const text = (options, value, locale = 'en') => new NumberFormat(locale, options).format(value);

test('formats every style, with the defaults of ECMA-402', (t) => {
  t.is(text(undefined, 1234.5675), '1,234.568');
  t.is(text({}, 1234, 'es'), '1234');
  t.is(text({ style: 'percent' }, 0.125), '13%');
  t.is(text({ style: 'currency', currency: 'jpy', currencySign: 'accounting' }, -1234.5), '(¥1,235)');
  t.is(text({ style: 'unit', unit: 'liter-per-day', unitDisplay: 'long' }, 1), '1 liter per day');
  t.is(text({ notation: 'compact' }, 1250), '1.3K');
  t.is(text({ minimumFractionDigits: 2, roundingIncrement: 5 }, 1.03), '1.05');
});

test("a currency's digits apply in the standard notation only", (t) => {
  const dollars = { style: 'currency', currency: 'USD' };
  t.is(text({ ...dollars, notation: 'compact', maximumFractionDigits: 1 }, 1000), '$1K');
  t.is(text({ ...dollars, notation: 'scientific' }, 1234), '$1.234E3');
});

test('values are read as ToIntlMathematicalValue reads them', (t) => {
  const { format } = new NumberFormat('en', { maximumSignificantDigits: 21, useGrouping: false });
  for (const [value, expected] of [
    [undefined, 'NaN'],
    [null, '0'],
    [true, '1'],
    ['', '0'],
    ['-0', '-0'],
    ['1,5', 'NaN'],
    ['-Infinity', '-∞'],
    ['1e400', '∞'],
    ['-1e-400', '-0'],
    ['\n 9007199254740993.5\u00a0', '9007199254740993.5'],
    ['0x20000000000001', '9007199254740993'],
    ['1.2345e-320', `0.${'0'.repeat(319)}12345`],
    [-(2n ** 53n) - 1n, '-9007199254740993'],
    [10n ** 400n, `1${'0'.repeat(400)}`],
    [Object(2n ** 53n + 1n), '9007199254740993'],
    [{ toString: () => '0.10000000000000000001' }, '0.10000000000000000001'],
    [{ [Symbol.toPrimitive]: (hint) => hint.length }, '6'],
    [new Date(5), '5'],
  ]) {
    t.is(format(value), expected);
  }
  for (const value of [Symbol(), Object.create(null), { [Symbol.toPrimitive]: () => ({}) }]) {
    t.throws(() => format(value), { instanceOf: TypeError });
  }
});

test('a number with more than 10,000 digits is a RangeError', (t) => {
  for (const value of [10n ** 10_000n, `0.${'1'.repeat(10_001)}`]) {
    t.throws(() => text({}, value), { instanceOf: RangeError });
  }
  t.throws(() => text({ style: 'percent' }, 10n ** 9999n), { instanceOf: RangeError });
});

test('options are converted, or refused with the errors of ECMA-402', (t) => {
  t.is(text({ maximumFractionDigits: '1.9', useGrouping: 0, signDisplay: ['always'] }, 1234.56), '+1234.6');
  t.is(text({ maximumSignificantDigits: 2, maximumFractionDigits: -1 }, 1234), '1,200');
  for (const [options, instanceOf] of [
    [null, TypeError],
    [{ style: 'currency' }, TypeError],
    [{ style: 'unit' }, TypeError],
    [{ roundingIncrement: 5, maximumSignificantDigits: 2 }, TypeError],
    [{ style: null }, RangeError],
    [{ currency: 'EURO' }, RangeError],
    [{ unit: 'permille' }, RangeError],
    [{ unit: 'meter-per-second-per-second' }, RangeError],
    [{ numberingSystem: 'x' }, RangeError],
    [{ roundingIncrement: 3 }, RangeError],
    [{ roundingIncrement: 5, maximumFractionDigits: 2 }, RangeError],
    [{ minimumFractionDigits: 3, maximumFractionDigits: 1 }, RangeError],
    [{ useGrouping: 'never' }, RangeError],
  ]) {
    t.throws(() => new NumberFormat('en', options), { instanceOf }, JSON.stringify(options));
  }
});

test('each option is read once, in the order of ECMA-402', (t) => {
  const names = [];
  new NumberFormat('en', new Proxy({}, { get: (_, name) => void names.push(name) }));
  const expected = `localeMatcher numberingSystem style currency currencyDisplay currencySign unit unitDisplay notation
    minimumIntegerDigits minimumFractionDigits maximumFractionDigits minimumSignificantDigits maximumSignificantDigits
    roundingIncrement roundingMode roundingPriority trailingZeroDisplay compactDisplay useGrouping signDisplay`;
  t.deepEqual(names, expected.split(/\s+/));
});

test('resolvedOptions gives a new object with what is in force, in order', (t) => {
  const format = new NumberFormat(['tlh', 'de-u-ca-roc-nu-thai'], { notation: 'compact', currency: 'EUR' });
  format.resolvedOptions().style = 'changed';
  t.deepEqual(
    Object.entries(format.resolvedOptions()),
    Object.entries({
      locale: 'de-u-nu-thai',
      numberingSystem: 'thai',
      style: 'decimal',
      minimumIntegerDigits: 1,
      minimumFractionDigits: 0,
      maximumFractionDigits: 0,
      minimumSignificantDigits: 1,
      maximumSignificantDigits: 2,
      useGrouping: 'min2',
      notation: 'compact',
      compactDisplay: 'short',
      signDisplay: 'auto',
      roundingIncrement: 1,
      roundingMode: 'halfExpand',
      roundingPriority: 'morePrecision',
      trailingZeroDisplay: 'auto',
    }),
  );
});

test('ranges have sources, and need two numbers', (t) => {
  const format = new NumberFormat('en', { style: 'currency', currency: 'USD', maximumFractionDigits: 0 });
  t.is(format.formatRange('3', 5n), '$3 – $5');
  t.deepEqual(format.formatRangeToParts(2.9, 3.1), [
    { type: 'approximatelySign', value: '~', source: 'shared' },
    { type: 'currency', value: '$', source: 'shared' },
    { type: 'integer', value: '3', source: 'shared' },
  ]);
  t.throws(() => format.formatRange(1), { instanceOf: TypeError });
  t.throws(() => format.formatRangeToParts(1, 'x'), { instanceOf: RangeError });
});

test('format is bound to its own instance, and the constructor needs no new', (t) => {
  const [first, second] = [NumberFormat('de'), new NumberFormat('de')];
  t.deepEqual([1.5, 2000].map(first.format), ['1,5', '2.000']);
  t.is(first.format, first.format);
  t.not(first.format, second.format);
  t.is(NumberFormat.call(Object.create(NumberFormat.prototype), 'de').format(1.5), '1,5');
  t.throws(() => first.formatToParts.call({}, 1), { instanceOf: TypeError });
});

test('the polyfill gives Number and BigInt their toLocaleString', async (t) => {
  await import('icu4ts/intl/polyfill-force');
  // Node's own ICU has no data for Ladin.
  t.is((12345.5).toLocaleString('lld'), '12.345,5');
  t.is(12345n.toLocaleString('lld'), '12.345');
  t.is(Object(0.5).toLocaleString('en', { style: 'percent' }), '50%');
  t.throws(() => Number.prototype.toLocaleString.call('1'), { instanceOf: TypeError });
  t.throws(() => BigInt.prototype.toLocaleString.call(1), { instanceOf: TypeError });
});
