import test from 'ava';
import { DisplayNames, ListFormat, RelativeTimeFormat } from 'icu4ts/intl';

test('a relative time has a sign, and words only where they are asked for', (t) => {
  const [numeric, auto] = [new RelativeTimeFormat('en'), new RelativeTimeFormat('en', { numeric: 'auto' })];
  t.deepEqual(
    [-1, -0, 0, '2', null].map((value) => numeric.format(value, 'days')),
    ['1 day ago', '0 days ago', 'in 0 days', 'in 2 days', 'in 0 days'],
  );
  t.deepEqual([auto.format(-1, 'day'), auto.format(0, 'second')], ['yesterday', 'now']);
  t.throws(() => auto.format(NaN, 'day'), { instanceOf: RangeError });
  t.throws(() => auto.format(1, 'sunday'), { instanceOf: RangeError });
  t.throws(() => auto.format(1n, 'day'), { instanceOf: TypeError });
});

test("a relative time groups digits as the locale's NumberFormat does", (t) => {
  const spanish = new RelativeTimeFormat('es');
  t.is(spanish.format(12345, 'day'), 'dentro de 12.345 días');
  t.deepEqual(spanish.formatToParts(1234, 'days'), [
    { type: 'literal', value: 'dentro de ' },
    { type: 'integer', value: '1234', unit: 'day' },
    { type: 'literal', value: ' días' },
  ]);
});

test('the option numberingSystem wins over the keyword', (t) => {
  const format = new RelativeTimeFormat('en-u-nu-arab', { numberingSystem: 'thai' });
  t.is(format.format(3, 'day'), 'in ๓ days');
  t.deepEqual(format.resolvedOptions(), { locale: 'en', style: 'long', numeric: 'always', numberingSystem: 'thai' });
});

test('a list is any iterable of strings', (t) => {
  const format = new ListFormat('en', { type: 'disjunction' });
  t.deepEqual([format.format(), format.format('abc'), format.format(new Set('ab'))], ['', 'a, b, or c', 'a or b']);
  t.deepEqual(format.formatToParts(['', 'b']), [
    { type: 'element', value: '' },
    { type: 'literal', value: ' or ' },
    { type: 'element', value: 'b' },
  ]);
  for (const list of [[1], [Object('a')], null, {}]) t.throws(() => format.format(list), { instanceOf: TypeError });
  t.throws(() => new ListFormat('en', 'long'), { instanceOf: TypeError });
});

test('a code is put into its canonical form, which is also the fallback', (t) => {
  for (const [type, code, name, unknown, fallback] of [
    ['language', 'IW-il', 'Hebrew (Israel)', 'QQQ', 'qqq'],
    ['region', 'jp', 'Japan', 'qq', 'QQ'],
    ['script', 'cYRL', 'Cyrillic', 'qqqq', 'Qqqq'],
    ['currency', 'chf', 'Swiss Franc', 'qqq', 'QQQ'],
    ['calendar', 'HEBREW', 'Hebrew Calendar', 'QQQ', 'qqq'],
  ]) {
    const names = new DisplayNames('en', { type });
    t.deepEqual([names.of(code), names.of(unknown)], [name, fallback]);
    t.is(new DisplayNames('en', { type, fallback: 'none' }).of(unknown), undefined);
    for (const malformed of ['', 'a_b', 'en-u-ca-roc', '\u212ao']) {
      t.throws(() => names.of(malformed), { instanceOf: RangeError });
    }
  }
});

test('display names follow style and languageDisplay, and need a type', (t) => {
  const name = (options, code) => new DisplayNames('en', options).of(code);
  t.is(name({ type: 'language' }, 'en-GB'), 'British English');
  t.is(name({ type: 'language', languageDisplay: 'standard', style: 'short' }, 'en-GB'), 'English (UK)');
  t.is(name({ type: 'dateTimeField', style: 'narrow' }, 'weekOfYear'), 'wk');
  t.throws(() => name({ type: 'dateTimeField' }, 'constructor'), { instanceOf: RangeError });
  t.throws(() => new DisplayNames('en'), { instanceOf: TypeError });
});
