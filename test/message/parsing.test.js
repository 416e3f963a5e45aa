import test from 'ava';
import { ChoiceFormat, MessageFormat, ParsePosition } from 'icu4ts';

const message = (pattern) => new MessageFormat(pattern, 'en').withTimeZone('Asia/Tokyo');

test('parse reads what ICU4J reads', (t) => {
  t.deepEqual(message('{0}, {1}, {3}').parse('a, b, c'), ['a', 'b', undefined, 'c']);
  t.deepEqual(message('{0}{1}').parse('ab'), ['ab', '']);
  t.deepEqual(message('{0} {0}').parse('a b'), ['b']);
  t.deepEqual(message('{0} x {1,number} y').parse('{0} x 1,200 y'), [undefined, 1200]);
  t.deepEqual(message('{0,choice,0#no|1#one|2<one more} x').parse('one more x'), [2]);
  t.deepEqual(message('{0}!').withFormat(0, new ChoiceFormat('0#a|1#b')).parse('b!'), [1]);
});

test('parseToMap undoes format', (t) => {
  const sent = message("{who} sent {share, number, percent} on {day, date, long}. It''s '{'done'}'");
  const values = new Map([
    ['who', 'Ana'],
    ['share', 0.25],
    ['day', new Date('2024-07-14T00:00+09:00')],
  ]);
  t.deepEqual(sent.parseToMap(sent.format(values)), values);
});

test('a text that does not match is a ParseError, or sets the error index', (t) => {
  const size = message('is {0, number} kB');
  for (const [text, index] of [
    ['was 3 kB', 0],
    ['is x kB', 3],
    ['is 3 MB', 4],
    ['is 3 kB!', 7],
  ]) {
    t.is(t.throws(() => size.parse(text), { code: 'PARSE' }).index, index);
  }
  const position = new ParsePosition(3);
  t.deepEqual(size.parse('it is 3 kB!', position), [3]);
  t.is(size.parse('it is 3 kB!', position), null);
  t.deepEqual([position.getIndex(), position.getErrorIndex()], [10, 10]);
  t.is(message('{0}').parse('a', new ParsePosition(5)), null);
});

test('what cannot be parsed is refused', (t) => {
  for (const pattern of [
    '{a}',
    '{0, plural, other {a}}',
    '{0, select, other {a}}',
    '{0, spellout}',
    '{0, number, ::.0}',
  ]) {
    t.throws(() => message(pattern).parse('1'), { code: 'ILLEGAL_ARGUMENT' }, pattern);
  }
  t.throws(() => message('<b>{0}</b>').withTags().parse('1'), { code: 'ILLEGAL_ARGUMENT' });
  t.throws(() => message('{0}').parse(1), { code: 'ILLEGAL_ARGUMENT' });
});

test("a message's own text is not taken for a separator of a number", (t) => {
  t.deepEqual(new MessageFormat('{0,number},{1,number}', 'en').parse('1,2'), [1, 2]);
  t.deepEqual(new MessageFormat('{0,number} {1,number}', 'en').parse('1 234'), [1, 234]);
});
