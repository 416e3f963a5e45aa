import test from 'ava';
import { ChoiceFormat, MessageFormat, PluralFormat, SelectFormat } from 'icu4ts';
import { parseMessage } from '../../src/message/syntax/parser.js';
import { createRandom } from '../support/random.js';

const ILLEGAL = { code: 'ILLEGAL_ARGUMENT' };

test('a syntax error gives the place and the cause', (t) => {
  for (const [pattern, index, message] of [
    ['Hi {name', 3, /Unclosed brace/],
    ['Hi {', 3, /Unclosed brace/],
    ['{n, plural, one {a} other {b', 26, /Unclosed brace/],
    ['{n, plural, other {b}', 0, /Unclosed brace/],
    ["{n, plural, other {l'{a}}}", 18, /apostrophe at index 20/],
    ['a {n, plural, one {a}}', 2, /no "other"/],
    ['{n, plurl, other {a}}', 4, /Unknown argument type "plurl"/],
    ['{n, plural}', 10, /cases of the plural/],
    ['{n, plural, one a}', 16, /Expected \{ after "one"/],
    ['{n, plural, other {} offset:1}', 21, /must come first/],
    ['{n, select, =1 {} other {}}', 12, /keyword/],
    ['{n, choice, 0 a}', 14, /Expected #/],
    ['{first name}', 7, /Expected , or \}/],
    ['{}', 1, /argument name/],
    ['{01}', 1, /leading zero/],
    ['{32768}', 1, /up to 32767/],
    ["{d, date, h 'o}", 12, /Unclosed quote/],
    ['{n, number, ::.0 percnt}', 17, /"percnt"/],
  ]) {
    t.is(
      t.throws(() => new MessageFormat(pattern, 'en'), { code: 'PATTERN_SYNTAX', message }, pattern).index,
      index,
      pattern,
    );
  }
  t.like(
    t.throws(() => new MessageFormat('a\r\nb\n  {n, what}', 'en')),
    { index: 11, line: 3, column: 7 },
  );
  t.like(
    t.throws(() => new MessageFormat('On {d, date, y t}', 'en').format({ d: 0 })),
    { code: 'PATTERN_SYNTAX', index: 15 },
  );
});

test('length and depth are limited', (t) => {
  const nest = (open, close, depth) => `${open.repeat(depth)}x${close.repeat(depth)}`;
  t.is(new MessageFormat(nest('{0,plural,other{', '}}', 100), 'en').format([1]), 'x');
  t.is(new MessageFormat('{0}'.repeat(333_333), 'en').formatToParts(['a']).length, 333_333);
  t.throws(() => new MessageFormat('x'.repeat(1_000_001), 'en'), ILLEGAL);
  t.throws(() => new MessageFormat(undefined, 'en'), ILLEGAL);
  for (const depth of [101, 50_000]) {
    t.throws(() => new MessageFormat(nest('{0,select,other{', '}}', depth), 'en'), ILLEGAL);
    t.throws(() => new MessageFormat(nest('{0,choice,0#', '}', depth), 'en'), ILLEGAL);
    t.throws(() => new MessageFormat(nest('<b>', '</b>', depth), 'en').withTags(), ILLEGAL);
  }
});

test('only the exported errors escape, and parts join to the text', (t) => {
  const pieces = [
    '{',
    '}',
    '}',
    "'",
    '#',
    '|',
    ',',
    ' ',
    'a',
    '<b>',
    '</b>',
    '<b/>',
    '{a}',
    '{n,plural,other{',
    '{n,choice,0#',
    '}}',
    'other{',
    '0#',
    '{n,number,',
    '::',
    '{n,date,',
  ];
  const { pick, integer } = createRandom('messages');
  let formatted = 0;
  const attempt = (run) => {
    try {
      run();
    } catch (error) {
      if (!['ILLEGAL_ARGUMENT', 'PATTERN_SYNTAX', 'PARSE'].includes(error.code)) throw error;
    }
  };
  for (let i = 0; i < 4000; i++) {
    const pattern = Array.from({ length: integer(1, 7) }, () => pick(pieces)).join('');
    const values = { a: pick([1, 'a', null, [], Symbol('a')]), n: pick([1, -0, NaN, 2n, 0.5]), b: (chunks) => chunks };
    const base = new MessageFormat('', 'en');
    attempt(() => {
      const message = pick([base, base.withTags()]).withPattern(pattern, pick('double-optional double-required'));
      const text = message.format(values);
      if (message.formatToValue(values).text !== text) t.fail(pattern);
      formatted++;
      message.parseToMap(text);
    });
    attempt(() => new PluralFormat('en', pattern).format(1));
    attempt(() => new SelectFormat(pattern).format('a'));
    attempt(() => new ChoiceFormat(pattern).format(1));
  }
  t.true(formatted > 500);
});

test('the tree has the arguments, keywords and quotes with their offsets', (t) => {
  const { allArguments, quotes } = parseMessage("{n, plural, =0 {} other {{d, date}}} '{a}' l'{name}");
  t.deepEqual(
    allArguments.map(({ name, type, start, end }) => [name, type, start, end]),
    [
      ['d', 'date', 25, 34],
      ['n', 'plural', 0, 36],
    ],
  );
  t.deepEqual(
    allArguments[1].branches.map(({ selector, selectorStart }) => [selector, selectorStart]),
    [
      ['=', 12],
      ['other', 18],
    ],
  );
  t.deepEqual(quotes, [
    { start: 37, end: 42, isClosed: true },
    { start: 44, end: 51, isClosed: false },
  ]);
});
