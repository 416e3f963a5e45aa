import test from 'ava';
import { checkOneOf, own } from '../../src/core/arguments.js';
import { BoundedCache, memoize } from '../../src/core/cache.js';
import { capitalize } from '../../src/core/capitalization.js';
import { pushLiteral, toFormattedValue } from '../../src/core/parts.js';
import { IllegalArgumentError, MissingResourceError, ParseError, ParsePosition, PatternSyntaxError } from 'icu4ts';

test('each error has its name and a stable code', (t) => {
  const errors = [
    new IllegalArgumentError('x'),
    new PatternSyntaxError('x', '', 0),
    new ParseError('x', '', 0),
    new MissingResourceError('x'),
  ];
  t.deepEqual(
    errors.map(({ name, code }) => `${name} ${code}`),
    [
      'IllegalArgumentError ILLEGAL_ARGUMENT',
      'PatternSyntaxError PATTERN_SYNTAX',
      'ParseError PARSE',
      'MissingResourceError MISSING_RESOURCE',
    ],
  );
  t.true(errors[1] instanceof IllegalArgumentError);
});

test('a syntax error counts lines and columns with any line ending', (t) => {
  t.like(new PatternSyntaxError('x', 'ab\r\ncd\ref\ngh', 11), { index: 11, line: 4, column: 2 });
  t.like(new PatternSyntaxError('x', 'abc', 2), { line: 1, column: 3 });
});

test('a message shows only the text around the fault', (t) => {
  const { message } = new ParseError('Bad', `${'a'.repeat(5000)}!${'b'.repeat(5000)}`, 5000);
  t.true(message.includes('a!b') && message.length < 150);
});

test('showing a bad value does not run its code', (t) => {
  for (const value of [{ toString: () => t.fail() }, Object.create(null), Symbol('s'), () => 1, 1n, null]) {
    t.throws(() => checkOneOf(value, ['a'], 'letter'), {
      instanceOf: IllegalArgumentError,
      message: /^Invalid letter: .+one of a/,
    });
  }
});

test('a lookup ignores inherited properties', (t) => {
  t.deepEqual(
    ['a', 'constructor', '__proto__'].map((key) => own({ a: 1 }, key)),
    [1, undefined, undefined],
  );
});

test('a full cache forgets its oldest entry', (t) => {
  const cache = new BoundedCache(2);
  for (const key of 'abc') cache.set(key, key);
  t.deepEqual(
    [...'abc'].map((key) => cache.get(key)),
    [undefined, 'b', 'c'],
  );
});

test('memoize makes one result for each key', (t) => {
  const [make, key] = [memoize(() => ({})), {}];
  t.is(make(key), make(key));
  t.not(make(key), make({}));
});

test('capitalization follows the language', (t) => {
  t.deepEqual(
    [
      capitalize('ijslands', 'nl'),
      capitalize('iki', 'tr'),
      capitalize('iki', 'en'),
      capitalize('ორი', 'ka'),
      capitalize('3 days', 'en'),
    ],
    ['IJslands', 'İki', 'Iki', 'ორი', '3 days'],
  );
});

test('literals merge, and offsets slice the text', (t) => {
  const parts = [{ type: 'element', value: '😀' }];
  for (const literal of ['', ',', ' ']) pushLiteral(parts, literal);
  t.deepEqual(toFormattedValue(parts).parts, [
    { type: 'element', value: '😀', start: 0, end: 2 },
    { type: 'literal', value: ', ', start: 2, end: 4 },
  ]);
});

test('a parse position takes only whole indexes', (t) => {
  t.deepEqual([new ParsePosition(3).getIndex(), new ParsePosition().getErrorIndex()], [3, -1]);
  for (const index of [-1, 1.5, NaN, '1'])
    t.throws(() => new ParsePosition(index), { instanceOf: IllegalArgumentError });
});
