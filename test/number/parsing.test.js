import test from 'ava';
import { DecimalFormat, IllegalArgumentError, NumberFormat, ParseError, ParsePosition } from 'icu4ts';

const plain = (locale) => NumberFormat.getInstance(locale);

test('numbers are read as people type them', (t) => {
  for (const [locale, text, expected] of [
    ['sv', '-1', -1],
    ['sv', '−1', -1],
    ['sv', '123 456,78', 123456.78],
    ['fr', '1\u00a0234\u202f567,5', 1234567.5],
    ['de-CH', '1’234.5', 1234.5],
    ['de-CH', "1'234.5", 1234.5],
    ['en', ' +1,234.50 ', 1234.5],
    ['en', '−.5', -0.5],
    ['en', '5.', 5],
    ['en', '1234567', 1234567],
    ['en', '1.5e-3', 0.0015],
    ['en', '-0', -0],
    ['en', '-∞', -Infinity],
    ['en', 'NaN', NaN],
    ['en-IN', '12,34,567', 1234567],
    ['en-IN', '1,234,567', 1234567],
    ['ar-EG', '-١٬٢٣٤٫٥', -1234.5],
    ['ar-EG', '1,234.5', 1234.5],
    ['ja', '１，２３４．５', 1234.5],
    ['en', '𝟏𝟚', 12],
  ]) {
    t.is(plain(locale).parse(text), expected, `${locale} ${text}`);
  }
});

test('percent and currency signs may move or be left out', (t) => {
  for (const text of ['12,5 %', '12,5%', '%12,5', '12,5'])
    t.is(NumberFormat.getPercentInstance('de').parse(text), 0.125, text);
  t.is(NumberFormat.getPercentInstance('en').parse('7%'), 0.07);
  const dollars = NumberFormat.getInstance('en-US', NumberFormat.ACCOUNTINGCURRENCYSTYLE);
  for (const text of ['($5.00)', '(5)', '-$5', '$-5', '-5', '-USD 5', '-5 usd', '-5 US dollars'])
    t.is(dollars.parse(text), -5, text);
});

test('what would be misread is an error, with the place', (t) => {
  for (const [format, text, index] of [
    [plain('en'), '15,40', 2],
    [plain('en'), '0,123', 1],
    [plain('en'), '1234,567', 4],
    [plain('en'), '1,234,5', 5],
    [plain('en'), '1.234,5', 5],
    [plain('de'), '1.5', 1],
    [plain('en'), '12 apples', 2],
    [plain('en'), '1 234', 1],
    [plain('en'), '5-', 1],
    [plain('en'), '--5', 1],
    [plain('en'), '50%', 2],
    [plain('en'), '', 0],
    [plain('en'), '.', 0],
    [plain('en'), '1e999', 0],
    [plain('en'), '1'.repeat(10001), 0],
    [NumberFormat.getIntegerInstance('en'), '1.5', 1],
    [NumberFormat.getCurrencyInstance('en-US'), '€5', 0],
    [NumberFormat.getCurrencyInstance('en-US').withParseStrict(true), '5', 0],
    [plain('en').withParseNoExponent(true), '1E3', 1],
    [new DecimalFormat('0 kg', 'en').withParseCaseSensitive(true), '1 KG', 1],
    [new DecimalFormat('0.0', 'en').withDecimalPatternMatchRequired(true), '1', 0],
  ]) {
    t.is(t.throws(() => format.parse(text), { instanceOf: ParseError }, text).index, index, text.slice(0, 20));
  }
  t.throws(() => plain('en').parse('15,40'), { message: /grouping separator/ });
  t.throws(() => plain('en').parse(15), { instanceOf: IllegalArgumentError });
  t.throws(() => plain('en').parse('15', 0), { instanceOf: IllegalArgumentError });
});

test('a position reads part of a text', (t) => {
  const position = new ParsePosition(4);
  t.is(plain('en').parse('pay 1,250.5, please', position), 1250.5);
  t.is(position.getIndex(), 11);
  t.is(plain('en').parse('pay 1,250.5, please', position), null);
  t.deepEqual([position.getIndex(), position.getErrorIndex()], [11, 11]);
  t.is(plain('en').parse('1', new ParsePosition(5)), null);
});

test('parseDecimal keeps every digit', (t) => {
  t.is(plain('de').parseDecimal('-12.345.678.901.234.567.890,000000001'), '-12345678901234567890.000000001');
});

test('parseCurrency finds the currency', (t) => {
  const read = (locale, text) => NumberFormat.getCurrencyInstance(locale).parseCurrency(text).toString();
  t.is(read('en-US', '€5.25'), '5.25 EUR');
  t.is(read('en-US', '$5'), '5 USD');
  t.is(read('en-CA', '$5'), '5 CAD');
  t.is(read('en-US', '-1,000 Japanese yen'), '-1000 JPY');
  t.is(read('de', '5,5 CHF'), '5.5 CHF');
  t.throws(() => read('en-US', '5'), { instanceOf: ParseError });
});

test('a position never gives the first part of a number', (t) => {
  const read = (format, text) => format.parse(text, new ParsePosition(0));
  for (const [locale, text, expected] of [
    ['en', '1,23,456', 123456],
    ['en', '1 234 apples', 1234],
    ['en', "1'234.5", 1234.5],
    ['de', '1 234,5', 1234.5],
    ['en', '12 5', 12],
    ['en', '1,234 567', 1234],
    ['en', '1.5,2.5', 1.5],
    ['en', '12, 13', 12],
    ...['15,40', '1,2', '1234,567', '1,234,5', '1.234,5', '1.234.567', '0,123'].map((text) => ['en', text, null]),
    ['de', '1.5', null],
    ['fr', '1.5', null],
  ]) {
    t.is(read(plain(locale), text), expected, `${locale} ${text}`);
  }
  t.is(read(new DecimalFormat('0.00', 'en'), '1,234.50'), null);
  t.is(read(NumberFormat.getCurrencyInstance('en-US'), '$15,40'), null);
  t.is(read(NumberFormat.getIntegerInstance('en'), '2.63'), 2);
});

test('a currency may stand inside or outside the brackets of a negative amount', (t) => {
  for (const pattern of ['0.00 ¤¤;(#) ¤¤', '¤0.00;(¤#)']) {
    for (const text of ['USD (7.92)', '(USD 7.92)', '(7.92 USD)', '(7.92)USD', 'US dollars(7.92)'])
      t.is(new DecimalFormat(pattern, 'en-GB').parseCurrency(text).toString(), '-7.92 USD', text);
  }
});
