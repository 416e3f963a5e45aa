import test from 'ava';
import { Format, IllegalArgumentError, NumberFormatter, PatternSyntaxError } from 'icu4ts';
import { CLDR_LOCALES } from '../support/locales.js';

const format = (skeleton, value, locale = 'en') =>
  NumberFormatter.forSkeleton(skeleton).locale(locale).format(value).text;

test('compact notation', (t) => {
  t.is(format('compact-short .00', 999995000), '1.00B');
  t.is(format('K', 999999), '1M');
  t.is(format('KK', 1000, 'fr'), 'mille');
  t.is(format('K', 12345, 'ja'), '1.2万');
  t.is(format('K currency/USD', -1234), '-$1.2K');
  t.is(format('K', Infinity), '∞');
});

test('units and currency names follow the digits that are shown', (t) => {
  t.is(format('unit/hour unit-width-full-name', 1), '1 hour');
  t.is(format('unit/hour unit-width-full-name .0', 1), '1.0 hours');
  t.is(format('unit/hour unit-width-full-name', 2, 'ar'), 'ساعتان');
  t.is(format('measure-unit/length-meter per-measure-unit/duration-second', 3), '3 m/s');
  t.is(format('unit/gigabyte-per-acre unit-width-full-name', 2), '2 gigabytes per acre');
  t.is(format('currency/USD unit-width-full-name .', 1), '1 US dollar');
});

test('every locale has compact forms, units and currency names', (t) => {
  const skeletons = [
    'KK',
    'K currency/EUR',
    'currency/EUR unit-width-full-name',
    'unit/liter-per-day unit-width-full-name',
    'unit/byte unit-width-narrow',
  ];
  const faults = CLDR_LOCALES.flatMap((locale) =>
    skeletons.flatMap((skeleton) => {
      const { text, parts } = NumberFormatter.forSkeleton(skeleton).locale(locale).format(-5600000);
      const isJoined =
        parts.every(({ value, start, end }) => text.slice(start, end) === value) && parts.at(-1).end === text.length;
      return isJoined && /\p{Nd}/u.test(text) && !/undefined|NaN|[{¤]/.test(text) ? [] : `${locale} ${text}`;
    }),
  );
  t.deepEqual(faults, []);
});

test('toSkeleton gives the long form, which decides equality', (t) => {
  const concise = NumberFormatter.forSkeleton('+! ,_ . %x100 K');
  t.is(concise.toSkeleton(), 'compact-short percent precision-integer group-off sign-always scale/100');
  t.true(concise.equals(NumberFormatter.forSkeleton(concise.toSkeleton())));
  t.true(NumberFormatter.withLocale('de').equals(NumberFormatter.forSkeleton('sign-auto').locale('de')));
  t.false(NumberFormatter.withLocale('de').equals(NumberFormatter.with().locale('fr')));
});

test('toFormat', (t) => {
  const adapted = NumberFormatter.forSkeleton('K').locale('en').toFormat();
  t.true(adapted instanceof Format);
  t.is(adapted.format(1500), '1.5K');
});

test('a stem that is not supported is refused by name', (t) => {
  for (const stem of [
    'usage/road',
    'unit/furlong',
    'unit/constructor',
    'measure-unit/mass-meter',
    'currency/EURO',
    'numbering-system/roman',
    '.0#0',
    '.0/@@#',
    'precision-increment/0',
    'scale/x',
    '__proto__',
    'sign-never',
  ]) {
    const error = t.throws(() => NumberFormatter.forSkeleton(`+! ${stem}`), { instanceOf: PatternSyntaxError });
    t.true(error.message.includes(`"${stem}"`));
    t.is(error.index, 3);
  }
  t.throws(() => NumberFormatter.forSkeleton('per-measure-unit/duration-hour'), { instanceOf: PatternSyntaxError });
  t.throws(() => NumberFormatter.forSkeleton(`.${'0'.repeat(1000)}`), { instanceOf: PatternSyntaxError });
  t.throws(() => NumberFormatter.forSkeleton(undefined), { instanceOf: IllegalArgumentError });
});

test('fromOptions has the defaults of Intl', (t) => {
  const text = (options, value, locale = 'en') =>
    NumberFormatter.fromOptions(options).locale(locale).format(value).text;
  t.is(text(undefined, 1234.5675), '1,234.568');
  t.is(text({ maximumFractionDigits: 0 }, 2.5), '3');
  t.is(text({}, 1234, 'es'), '1234');
  t.is(text({ useGrouping: true }, 1234, 'es'), '1.234');
  t.is(text({ notation: 'compact' }, 1250), '1.3K');
  t.is(text({ style: 'currency', currency: 'jpy' }, 1234.5), '¥1,235');
  t.is(text({ numberingSystem: 'thai' }, 12), '๑๒');
});

test('fromOptions tells every option from its default, in an object that is changed and used again', (t) => {
  const changes = {
    currency: 'USD',
    currencyDisplay: 'code',
    currencySign: 'accounting',
    minimumIntegerDigits: 6,
    minimumFractionDigits: 1,
    maximumFractionDigits: 1,
    roundingMode: 'ceil',
    useGrouping: false,
    numberingSystem: 'thai',
    signDisplay: 'never',
    maximumSignificantDigits: 2,
    roundingPriority: 'morePrecision',
    style: 'percent',
  };
  const options = { style: 'currency', currency: 'EUR' };
  for (const [name, value] of Object.entries(changes)) {
    options[name] = value;
    for (const number of [-1234.567, 5]) {
      const { text } = NumberFormatter.fromOptions(options).locale('en').format(number);
      t.is(text, new Intl.NumberFormat('en', options).format(number), name);
    }
  }
});

test('fromOptions overlooks null choices, and a currency or unit that the style does not use', (t) => {
  const options = { style: null, signDisplay: null, roundingIncrement: null, currency: '', unit: 7 };
  t.true(NumberFormatter.fromOptions(options).equals(NumberFormatter.fromOptions()));
});

test('fromOptions refuses what Intl refuses', (t) => {
  for (const options of [
    null,
    { style: 'money' },
    { style: 'currency' },
    { style: 'unit' },
    { style: 'unit', unit: 'meter K' },
    { minimumFractionDigits: 3, maximumFractionDigits: 1 },
    { maximumSignificantDigits: 0 },
    { roundingIncrement: 3 },
    { roundingIncrement: 5, maximumSignificantDigits: 2 },
    { signDisplay: 'constructor' },
  ]) {
    t.throws(() => NumberFormatter.fromOptions(options), { instanceOf: IllegalArgumentError }, JSON.stringify(options));
  }
});

test('a currency that is named is not also shown by its symbol', (t) => {
  t.is(format('currency/CHF unit-width-full-name', 1234.5, 'en-SK'), '1,234.50 Swiss francs');
  t.is(format('currency/EUR unit-width-full-name', -1234.5, 'en-SK'), '-1,234.50 euros');
  t.is(format('currency/TRY unit-width-full-name', 1234.5, 'tr'), '1.234,50 Türk lirası');
  for (const locale of [...CLDR_LOCALES, 'tr-TR', 'kea-CV']) {
    for (const currency of ['CHF', 'EUR', 'TRY', 'ESP', 'ITL', 'GRD', 'CVE']) {
      const parts = NumberFormatter.fromOptions({ style: 'currency', currency, currencyDisplay: 'name' })
        .locale(locale)
        .formatToParts(1234.5);
      t.is(parts.filter(({ type }) => type === 'currency').length, 1, `${currency} in ${locale}`);
    }
  }
});

test("the escudo's sign is the decimal separator of escudos only", (t) => {
  t.is(format('currency/CVE unit-width-iso-code', 1234.5, 'pt-CV'), '1234$50\u00a0CVE');
  t.is(format('currency/USD', 1234.5, 'pt-CV'), '1234,50\u00a0US$');
  t.is(format('currency/EUR', 1234.5, 'kea-CV'), '1\u00a0234,50\u00a0€');
});
