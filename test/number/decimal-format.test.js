import test from 'ava';
import {
  Currency,
  CurrencyAmount,
  DecimalFormat,
  DecimalFormatSymbols,
  IllegalArgumentError,
  NumberFormat,
  PatternSyntaxError,
} from 'icu4ts';
import { CLDR_LOCALES } from '../support/locales.js';

const english = (pattern) => new DecimalFormat(pattern, 'en-US');
const STYLES = Object.keys(NumberFormat).map((name) => NumberFormat[name]);

test('the examples of UTS #35', (t) => {
  for (const [pattern, value, expected] of [
    ['#,##,##0', 123456789, '12,34,56,789'],
    ['00000.0000', 1234.567, '01234.5670'],
    ['0.###E0', 1234, '1.234E3'],
    ['00.###E0', 0.00123, '12.3E-4'],
    ['##0.####E0', 12345, '12.345E3'],
    ['0.###E+0', 10, '1E+1'],
    ['@@@', 12345, '12300'],
    ['@@##', 3.14159, '3.142'],
    ['@@##', 1.23004, '1.23'],
    ['$*x#,##0.00', 123, '$xx123.00'],
    ['#,#50', 1230, '1,250'],
    ['0.65', 1.234, '1.30'],
    ["'#'#", 123, '#123'],
    ["# o''clock", 5, "5 o'clock"],
    ['0¤00', 12.5, '12$50'],
  ]) {
    t.is(english(pattern).format(value), expected, pattern);
  }
});

test('bigints, decimal strings, zeros and values that are not finite', (t) => {
  const format = NumberFormat.getInstance('en');
  t.is(format.format(-(10n ** 21n) - 1n), '-1,000,000,000,000,000,000,001');
  t.is(format.format('9007199254740993.0005'), '9,007,199,254,740,993');
  t.is(format.format('1.5e3'), '1,500');
  t.deepEqual(
    [-0, -0.0001, NaN, Infinity, -Infinity].map((value) => format.format(value)),
    ['-0', '-0', 'NaN', '∞', '-∞'],
  );
});

test('every style formats in every locale, and its parts join to the text', (t) => {
  const faults = CLDR_LOCALES.flatMap((locale) =>
    STYLES.flatMap((style) => {
      const format = NumberFormat.getInstance(`${locale}-u-cu-usd`, style);
      const text = format.format(-1234567.891);
      const joined = format.formatToValue(-1234567.891).text;
      return text === joined && !/undefined|NaN|[{¤]/.test(text) && /\p{Nd}/u.test(text)
        ? []
        : `${locale} ${style} ${text}`;
    }),
  );
  t.is(STYLES.length, 10);
  t.deepEqual(faults, []);
});

test('currency styles', (t) => {
  const format = (style, locale = 'en-US') => NumberFormat.getInstance(locale, style).format(-1234.57);
  t.is(format(NumberFormat.ISOCURRENCYSTYLE), '-USD\u00a01,234.57');
  t.is(format(NumberFormat.PLURALCURRENCYSTYLE), '-1,234.57 US dollars');
  t.is(format(NumberFormat.ACCOUNTINGCURRENCYSTYLE), '($1,234.57)');
  t.is(format(NumberFormat.CURRENCYSTYLE, 'en-US-u-cf-account'), '($1,234.57)');
  t.is(format(NumberFormat.CASHCURRENCYSTYLE, 'en-CA'), '-$1,234.55');
  t.is(format(NumberFormat.CURRENCYSTYLE, 'de-u-rg-chzzzz'), '-1.234,57\u00a0CHF');
  t.is(format(NumberFormat.CURRENCYSTYLE, 'en'), '-¤1,234.57');
  t.is(NumberFormat.getCurrencyInstance('en').withCurrency('kwd').format(1), 'KWD\u00a01.000');
  t.is(NumberFormat.getCurrencyInstance('en-US').format(new CurrencyAmount(1234.5, 'JPY')), '¥1,234');
});

test('an algorithmic numbering system writes plain numbers', (t) => {
  t.is(NumberFormat.getInstance('en-u-nu-roman').format(2024), 'MMXXIV');
  t.is(NumberFormat.getInstance('de-u-nu-roman').format(1234.5), '1.234,50');
});

test('with… methods give what the setters of ICU4J give, and leave the original alone', (t) => {
  const format = NumberFormat.getInstance('en');
  for (const [changed, value, expected] of [
    [format.withMinimumFractionDigits(4), 1.5, '1.5000'],
    [format.withMaximumFractionDigits(Infinity), 1.23456789, '1.23456789'],
    [format.withMinimumIntegerDigits(5), 12, '00,012'],
    [format.withMinimumIntegerDigits(0), 0.5, '.5'],
    [format.withMaximumIntegerDigits(2), 1997, '97'],
    [format.withMaximumSignificantDigits(2), 1250, '1,200'],
    [format.withSignificantDigitsUsed(true), 1234.5678, '1,234.57'],
    [format.withGroupingUsed(false), 1234, '1234'],
    [format.withGroupingSize(4).withSecondaryGroupingSize(2), 123456789, '1,23,45,6789'],
    [format.withMinimumGroupingDigits(2), 1234, '1234'],
    [format.withMultiplier(-3), 1.1, '-3.3'],
    [format.withRoundingIncrement(0.25), 1.4, '1.50'],
    [format.withSignAlwaysShown(true), 1, '+1'],
    [format.withDecimalSeparatorAlwaysShown(true), 1, '1.'],
    [format.withMinimumExponentDigits(2).withExponentSignAlwaysShown(true), 1234, '1.234E+03'],
    [format.withFormatWidth(5).withPadCharacter('0').withPadPosition(DecimalFormat.PAD_AFTER_PREFIX), -7, '-0007'],
    [format.withPositivePrefix("it's 5%-"), 1, "it's 5%-1"],
    [format.withPositivePrefix('a'), -1, '-1'],
    [format.withNegativePrefix('(').withNegativeSuffix(')'), -1, '(1)'],
    [format.withPattern('¤0.0').withCurrency('USD'), 1, '$1.0'],
  ]) {
    t.is(changed.format(value), expected);
    t.false(changed.equals(format));
  }
  t.is(format.format(1234.5678), '1,234.568');
  t.true(format.equals(new DecimalFormat('#,##0.###', 'en')));
});

test('getters', (t) => {
  const format = english('#,##,#00.0#%;(#)');
  t.deepEqual(
    [
      format.getMinimumIntegerDigits(),
      format.getMaximumIntegerDigits(),
      format.getMinimumFractionDigits(),
      format.getMaximumFractionDigits(),
    ],
    [2, Infinity, 1, 2],
  );
  t.deepEqual([format.getGroupingSize(), format.getSecondaryGroupingSize(), format.getMultiplier()], [3, 2, 100]);
  t.deepEqual([format.getPositiveSuffix(), format.getNegativePrefix(), format.getNegativeSuffix()], ['%', '(', ')']);
  t.is(english('0.###E0').getMaximumFractionDigits(), 3);
  t.is(english('0.05').getRoundingIncrement(), 0.05);
  t.is(NumberFormat.getCurrencyInstance('ja-JP').getMaximumFractionDigits(), 0);
  t.is(NumberFormat.getInstance('de-CH').getCurrency().getCurrencyCode(), 'CHF');
  t.is(NumberFormat.getInstance('de').getCurrency(), null);
  t.is(NumberFormat.getInstance('de-AT-u-nu-thai').getLocale().toLanguageTag(), 'de-AT');
});

test('toPattern gives a pattern back, also through the localized form', (t) => {
  for (const pattern of [
    '#,##0.00',
    '#,##,##0.###',
    '##0.##E+00',
    '@@#',
    '#,##0.05',
    '*x#,##0.0',
    "'#'0 o''clock",
    '0.0;(0.0)',
    '¤0.00',
    '0.',
  ]) {
    t.is(english(pattern).toPattern(), pattern);
    for (const locale of ['de', 'ar-EG', 'sv', 'de-CH']) {
      const format = new DecimalFormat(pattern, locale);
      t.is(
        format.withLocalizedPattern(format.toLocalizedPattern()).format(-1234.5),
        format.format(-1234.5),
        `${locale} ${pattern}`,
      );
    }
  }
  t.is(new DecimalFormat('#,##0.00', 'de').toLocalizedPattern(), '#.##0,00');
});

test('formatToParts uses the names of Intl', (t) => {
  const parts = NumberFormat.getCurrencyInstance('de-DE').formatToParts(-1234.5);
  t.is(parts.map(({ type }) => type).join(), 'minusSign,integer,group,integer,decimal,fraction,literal,currency');
  parts[0].value = 'changed';
  t.is(NumberFormat.getCurrencyInstance('de-DE').formatToParts(-1)[0].value, '-');
});

test('symbols can be replaced', (t) => {
  const symbols = DecimalFormatSymbols.getInstance('en-US');
  const custom = symbols.withDecimalSeparator('·').withGroupingSeparator('_').withMinusSign('neg ').withZeroDigit('٠');
  t.is(new DecimalFormat('#,##0.0', custom).format(-1234.5), 'neg ١_٢٣٤·٥');
  t.is(new DecimalFormat('#,##0.0', custom).parse('neg ١_٢٣٤·٥'), -1234.5);
  t.is(
    new DecimalFormat('¤0.00', symbols.withCurrencySymbol('₿').withMonetaryDecimalSeparator(':')).format(1),
    '₿1:00',
  );
  t.is(symbols.withCurrency('EUR').getCurrencySymbol(), '€');
  t.is(DecimalFormatSymbols.forNumberingSystem('en', 'arab').getDecimalSeparator(), '٫');
  t.true(symbols.equals(new DecimalFormatSymbols('en_US')));
  t.false(symbols.equals(custom));
});

test('Currency', (t) => {
  const dollar = Currency.getInstance('usd');
  t.deepEqual(
    [dollar.getSymbol('fr'), dollar.getName('fr', Currency.NARROW_SYMBOL_NAME), dollar.getDisplayName('en')],
    ['$US', '$', 'US Dollar'],
  );
  t.is(dollar.getName('pl', Currency.PLURAL_LONG_NAME, 'many'), 'dolarów amerykańskich');
  t.is(Currency.getInstance('QQQ').getDisplayName('en'), 'QQQ');
  t.is(Currency.getInstance('ja-JP').getDefaultFractionDigits(), 0);
  t.is(Currency.getInstance('CHF').getRoundingIncrement(Currency.CurrencyUsage.CASH), 0.05);
  t.true(dollar.equals(Currency.getInstance('en-US')));
});

test('a bad pattern is refused, with its index', (t) => {
  const faults = {
    '0#': 1,
    '#.#0': 3,
    '@0': 1,
    '@#@': 2,
    '#,': 1,
    '#,,0': 2,
    '#,##0E0': 5,
    "0 'a": 2,
    '0.0.0': 3,
    '0;0;0': 3,
    '*x0*y': 3,
    '0*': 1,
  };
  for (const [pattern, index] of Object.entries(faults)) {
    t.is(t.throws(() => english(pattern), { instanceOf: PatternSyntaxError }).index, index, pattern);
  }
});

test('bad arguments are refused', (t) => {
  const format = NumberFormat.getInstance('en');
  for (const call of [
    ...[
      '',
      ' 1',
      '1,000',
      '0x10',
      'NaN',
      '1e10000',
      '1e-99999999999999999999',
      null,
      undefined,
      {},
      [1],
      true,
      Symbol(),
    ].map((value) => () => format.format(value)),
    () => english('0'.repeat(10001)),
    () => english(5),
    () => NumberFormat.getInstance('en', 'money'),
    () => format.withMaximumFractionDigits(-1),
    () => format.withMinimumIntegerDigits(1.5),
    () => format.withMultiplier(0),
    () => format.withRoundingIncrement(-1),
    () => format.withRoundingMode('nearest'),
    () => format.withRoundingMode('unnecessary').format(0.12345),
    () => format.withGroupingUsed('no'),
    () => format.withPadCharacter('ab'),
    () => format.withCurrency('euro'),
    () => format.withDecimalFormatSymbols({}),
    () => DecimalFormatSymbols.forNumberingSystem('en', 'roman'),
    () => new CurrencyAmount('much', 'USD'),
  ]) {
    t.throws(call, { instanceOf: IllegalArgumentError }, String(call));
  }
});
