// The expected texts are those of ICU4J or ICU4C, except where a test says that it departs from them.
import test from 'ava';
import {
  Calendar,
  ChoiceFormat,
  CurrencyAmount,
  DateFormat,
  DecimalFormat,
  Format,
  MessageFormat,
  NumberFormat,
  PluralFormat,
  SelectFormat,
} from 'icu4ts';

const format = (pattern, values, locale = 'en') =>
  new MessageFormat(pattern, locale).withTimeZone('UTC').format(values);
const ILLEGAL = { code: 'ILLEGAL_ARGUMENT' };
const WHEN = new Date('2024-07-14T20:05:00Z');

test('values come from an object, a Map or an array', (t) => {
  t.is(format('{a} {b}', { a: 'x', b: 1234.5678 }), 'x 1,234.568');
  t.is(
    format(
      '{a} {0} {1}',
      new Map([
        ['a', 'x'],
        ['0', 'y'],
        [1, 'z'],
      ]),
    ),
    'x y z',
  );
  t.is(format('{1} {0} {2}', [null, true, 10n ** 20n]), 'true null 100,000,000,000,000,000,000');
  t.throws(() => format('{a}', ['x']), ILLEGAL);
  t.is(MessageFormat.format('{0} {1}', 'a', 'b'), 'a b');
  t.is(MessageFormat.format('{0} {1}', ['a', 'b']), 'a b');
  t.is(MessageFormat.format('{a}', { a: 'x' }), 'x');
});

test('a missing argument prints as its name, unless arguments are strict', (t) => {
  t.is(format('{ a } {n, plural, other {#}} {constructor} {__proto__}', {}), '{a} {n} {constructor} {__proto__}');
  t.is(format('{__proto__}', JSON.parse('{"__proto__": "x"}')), 'x');
  const strict = new MessageFormat('{a}', 'en').withStrictArguments();
  t.throws(() => strict.format({ a: undefined }), { ...ILLEGAL, message: /"a"/ });
  t.is(strict.withStrictArguments(false).format(), '{a}');
});

test('a value of the wrong kind is refused by name', (t) => {
  for (const [pattern, n] of [
    ['{n, plural, other {#}}', '1.052'],
    ['{n, selectordinal, other {#}}', true],
    ['{n, choice, 0#a}', '1'],
    ['{n, number}', WHEN],
    ['{n}', {}],
    ['{n}', Object.create(null)],
    ['{n}', () => 1],
    ['{n, select, other {}}', [Object.create(null)]],
  ]) {
    t.throws(() => format(pattern, { n }), { ...ILLEGAL, message: /"n"/ }, pattern);
  }
  for (const values of [null, 'text', 1]) t.throws(() => format('{0}', values), ILLEGAL);
  t.throws(() => format('{d, date}', { d: 'soon' }), ILLEGAL);
});

test('numbers have styles, patterns and skeletons', (t) => {
  t.is(
    format('{n,number,integer} {n, NUMBER, Percent } {n,number,0.00} {n,number, ::K}', { n: 1234.5 }),
    '1,234 123,450% 1234.50 1.2K',
  );
  t.is(format('{n,number,currency}', { n: '3.5' }, 'de-DE'), '3,50\u00a0€');
  t.is(format('{n,number,currency}', { n: new CurrencyAmount(3.5, 'JPY') }, 'en-US'), '¥4');
  t.is(format('{n} {n,plural,other{#}}', { n: 12 }, 'en-u-nu-roman'), 'XII XII');
  t.is(format('{n} {n,plural,other{#}}', { n: 12 }, 'ar-EG'), '١٢ ١٢');
  t.is(
    format('{n,spellout} {n,spellout, %spellout-ordinal } {n,spellout,%none} {n,ordinal}', { n: 2 }),
    'two second two 2nd',
  );
  t.is(format('{n,duration}', { n: 3730 }), '1:02:10');
});

test('dates have styles, patterns and skeletons, in the zone of the message', (t) => {
  t.is(
    format("{d}|{d,date}|{d,time,short}|{d,date,::yMMMM}|{d,time,H 'h' mm}", { d: WHEN }, 'fr'),
    '14/07/2024 20:05|14 juil. 2024|20:05|juillet 2024|20 h 05',
  );
  const message = new MessageFormat('{s, select, other {{d, time,HH:mm}}}', 'en').withTimeZone('Asia/Tokyo');
  t.is(message.format({ s: '', d: +WHEN }), '05:05');
  t.is(message.format({ s: '', d: '2024-07-14T09:30' }), '09:30');
  t.is(format('{d}', { d: Calendar.getInstance('UTC', 'de').withTime(WHEN) }, 'de'), '14.07.24, 20:05');
  t.throws(() => message.withTimeZone('Europe/Berlim'), ILLEGAL);
});

test('the plural category follows the number as it is shown', (t) => {
  const shown = (style, n) => format(`{n, plural, one {one} other {other {n, number, ${style}}}}`, { n });
  t.is(shown('0.0', 1), 'other  1.0');
  t.is(shown('integer', 1.2), 'one');
  t.is(shown('percent', 0.01), 'one');
  t.is(format('{n, plural, =1 {exact} one {one #} other {#}}', { n: 1.0004 }), 'one 1');
  t.is(format('{n, plural, one {one #} other {# {n,number,0.0}}}', { n: 1 }), 'one 1');
  t.is(format('{n, plural, one {one} other {{n, spellout}}}', { n: 1.0004 }), 'one point zero zero zero four');
  // ICU overlooks the digits of a skeleton, and says "one".
  t.is(shown('::.0', 1), 'other 1.0');
});

test('an offset applies to the category and to #, and # belongs to the innermost plural', (t) => {
  const guests = '{n, plural, offset:1 =1 {alone} one {# other of {n}} other {# others}}';
  t.deepEqual(
    [1, 2, 3n, NaN].map((n) => format(guests, { n })),
    ['alone', '1 other of 2', '2 others', 'NaN others'],
  );
  t.is(
    format('# {a, plural, other {# {b, plural, other {#}} {s, select, other {#}} #}}', { a: 1, b: 2, s: '' }),
    '# 1 2 # 1',
  );
});

test('a value is never read as syntax', (t) => {
  const pattern = '{n, plural, other {{s, select, other {{s}}} #}}';
  const values = { n: 1234, s: "'{n}' # <b>" };
  const message = new MessageFormat(pattern, 'de-CH');
  for (const variant of [message, message.withTags(), message.withPattern(pattern, 'double-required')]) {
    t.is(variant.format(values), `'{n}' # <b> ${NumberFormat.getInstance('de-CH').format(1234)}`);
  }
});

test('both apostrophe modes', (t) => {
  const { DOUBLE_REQUIRED } = MessageFormat.ApostropheMode;
  const required = (pattern) => new MessageFormat('', 'en').withPattern(pattern, DOUBLE_REQUIRED);
  t.is(format("don't it''s '{a}' '#' '{b", {}), "don't it's {a} '#' {b");
  t.is(required("don't {a}").format({ a: 1 }), 'dont {a}');
  t.is(required("{n,plural,other{it''s #}}").format({ n: 2 }), "it's 2");
  t.is(required("{n,plural,other{it''''s # {n}}}").format({ n: 2 }), "it's 2 2");
  t.is(required("{n,choice,0#'{n}'}").format({ n: 2 }), '2');
  t.is(required('').withPattern('a').getApostropheMode(), DOUBLE_REQUIRED);
  t.is(
    MessageFormat.autoQuoteApostrophe("don't it''s '{a}' {d,date,h 'h'} '{"),
    "don''t it''s '{a}' {d,date,h 'h'} '{'",
  );
});

test('parts name their argument and join to the text', (t) => {
  const message = new MessageFormat('{who} has {n, plural, other {# since {d, date, ::y}}}{gone}', 'en');
  const values = { who: 'Ana', n: 1200, d: WHEN };
  t.deepEqual(message.formatToParts(values), [
    { type: 'argument', value: 'Ana', argument: 'who' },
    { type: 'literal', value: ' has ' },
    { type: 'integer', value: '1', argument: 'n' },
    { type: 'group', value: ',', argument: 'n' },
    { type: 'integer', value: '200', argument: 'n' },
    { type: 'literal', value: ' since ' },
    { type: 'year', value: '2024', argument: 'd' },
    { type: 'argument', value: '{gone}', argument: 'gone' },
  ]);
  t.is(message.formatToValue(values).text, message.format(values));
});

test('a message describes itself', (t) => {
  const message = new MessageFormat('{0} {2, plural, other {{b}}} {0}', 'de-AT-u-hc-h12');
  t.true(message instanceof Format);
  t.deepEqual([...message.getArgumentNames()], ['0', '2']);
  t.true(message.usesNamedArguments());
  t.false(message.withPattern('{0}').usesNamedArguments());
  t.is(message.getLocale().toLanguageTag(), 'de-AT');
  t.is(message.withLocale('fr').format({ 0: 1.5 }), '1,5 {2} 1,5');
  t.true(message.equals(new MessageFormat(message.toPattern(), 'de_AT@hours=h12')));
  const others = [
    message.withLocale('de-AT'),
    message.withTags(),
    message.withStrictArguments(),
    message.withTimeZone('UTC'),
    message.withPattern(''),
    message.withFormat(0, new ChoiceFormat('0#a')),
    null,
  ];
  for (const other of others) t.false(message.equals(other));
  t.true(message.withFormat(0, new ChoiceFormat('0#a')).equals(others[5]));
});

test('custom formats replace those of top-level arguments', (t) => {
  const message = new MessageFormat('{1} {0, number} {1} {2, select, other {{1}}}', 'en');
  const [a, b] = [new DecimalFormat('0.0', 'en'), { format: (value) => `<${value}>` }];
  const values = [1, 2, 3];
  t.is(message.withFormatByArgumentIndex(1, a).format(values), '2.0 1 2.0 2');
  t.is(message.withFormatsByArgumentIndex([a, b]).format(values), '<2> 1.0 <2> 2');
  t.is(message.withFormatByArgumentName('2', b).format(values), '2 1 2 <3>');
  t.is(message.withFormatsByArgumentName({ 0: b }).format(values), '2 <1> 2 2');
  t.is(message.withFormats([a, b]).format(values), '2.0 <1> 2 2');
  t.is(message.withFormat(2, b).format(values), '2 1 <2> 2');
  t.is(message.withFormat(2, b).withFormat(2, null).format(values), '2 1 2 2');
  t.is(message.format(values), '2 1 2 2');
  t.deepEqual(message.withFormat(0, b).formatToParts(values)[0], { type: 'argument', value: '<2>', argument: '1' });
  for (const misuse of [
    () => message.withFormat(4, a),
    () => message.withFormat(0, 'a'),
    () => message.withFormats(a),
    () => message.withFormatsByArgumentName(null),
    () => message.withPattern('{a}').withFormatByArgumentIndex(0, a),
  ]) {
    t.throws(misuse, ILLEGAL);
  }
});

test('what a PluralFormat, SelectFormat or ChoiceFormat chooses is a sub-message', (t) => {
  const message = new MessageFormat('{0} {1}', 'en');
  t.is(message.withFormat(0, new PluralFormat('en', "one{it''s # {1}} other{x}")).format([1, 'b']), "it's 1 b b");
  t.is(message.withFormat(0, new SelectFormat('other{({1})}')).format(['a', 'b']), '(b) b');
  t.is(message.withFormat(0, new ChoiceFormat([0, 2], ['one', '{0} files'])).format([1200, 'b']), '1,200 files b');
});

test('the formats of a message can be read', (t) => {
  const message = new MessageFormat(
    '{0} {3,number,percent} {1,choice,0#a} {4,date,long} {5,number,::.0} {6,ordinal}',
    'en',
  ).withTimeZone('UTC');
  const [plain, percent, choice, date, skeleton, ordinal] = message.getFormats();
  t.deepEqual([plain, choice, skeleton.format(1), ordinal.format(1)], [null, null, '1.0', '1st']);
  t.true(percent.equals(NumberFormat.getPercentInstance('en')));
  t.true(date.equals(DateFormat.getDateInstance('long', 'en').withTimeZone('UTC')));
  t.deepEqual(message.getFormatsByArgumentIndex().map(Boolean), [false, false, false, true, true, true, true]);
  t.is(message.withFormat(0, date).getFormatByArgumentName('0'), date);
  t.is(message.getFormatByArgumentName('9'), null);
});

test('a result too long for a string is refused', (t) => {
  const format = new MessageFormat('{0}'.repeat(1000), 'en');
  t.throws(() => format.format(['x'.repeat(1e6)]), { code: 'ILLEGAL_ARGUMENT' });
});

test('the text after a plural is written once, whichever way the count goes', (t) => {
  const message = new MessageFormat('<{n, plural, =2 {two} one {a #} other {# x}}>', 'en');
  const texts = ['<a 1>', '<two>', '<3 x>', '<1,001 x>', '<1.5 x>', '<{n}>', '<null>'];
  for (let pass = 0; pass < 2; pass++) {
    const values = [1, 2, 3, 1001, 1.5, undefined, null].map((n) => ({ n }));
    t.deepEqual(
      values.map((each) => message.format(each)),
      texts,
    );
    t.deepEqual(
      values.map((each) => message.formatToValue(each).text),
      texts,
    );
  }
});

test('a numbering system that has signs for only some numbers writes the counts too', (t) => {
  const counts = (system) => [1, 21, 999].map((n) => new MessageFormat('{n}', `en-u-nu-${system}`).format({ n }));
  t.deepEqual(counts('jpanyear'), ['元', '21', '999']);
  t.deepEqual(counts('hanidays'), ['初一', '廿一', '九百九十九']);
});

test("a Map's entries count, and not its properties", (t) => {
  const values = Object.assign(new Map([['name', 'entry']]), { name: 'property' });
  t.is(new MessageFormat('{name}', 'en').format(values), 'entry');
});
