import test from 'ava';
import { MessageFormat } from 'icu4ts';
import { IntlMessageFormat } from 'intl-messageformat';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { createIntl } from 'react-intl';
import { createRandom } from '../support/random.js';

const rich = (pattern) => new MessageFormat('', 'en').withTags().withPattern(pattern);

test('tags are text unless they are asked for', (t) => {
  const message = new MessageFormat('<b>{a}</b><br/>', 'en');
  const values = { a: '<b>', b: (chunks) => ['*', ...chunks, '*'], br: (chunks) => `\n${chunks.length}` };
  t.is(message.format(values), '<b><b></b><br/>');
  t.is(message.withTags().format(values), '*<b>*\n0');
  t.is(message.withTags().format({ a: 1 }), '<b>1</b><br/>');
  t.deepEqual(message.withTags().formatToParts(values).at(-1), { type: 'tag', value: '\n0', argument: 'br' });
  t.throws(() => message.withTags().withStrictArguments().format({ a: 1 }), { message: /Missing value for "b"/ });
  t.throws(() => message.withTags().format({ b: 'bold' }), { message: /a function/ });
  t.throws(() => message.withTags().format({ b: () => ({}) }), { message: /formatToChunks/ });
});

test('chunks keep other values as they are, and join text', (t) => {
  const [icon, list] = [{}, [1]];
  const chunks = rich('{icon}{n} at <b>{list}{n, plural, other {#}}!</b>{no}').formatToChunks({
    icon,
    list,
    n: 1200,
    no: null,
    b: (b) => ({ b }),
  });
  t.deepEqual(chunks, [icon, '1,200 at ', { b: [list, '1,200!'] }, null]);
  t.is(chunks[0], icon);
  t.is(chunks[2].b[0], list);
});

test('a tag does not hide how a count is shown', (t) => {
  t.is(rich('{n, plural, one {one} other {<b>{n,number,0.0}</b>}}').format({ n: 1, b: (chunks) => chunks }), '1.0');
});

test('malformed tags are refused where they are', (t) => {
  for (const [pattern, index] of [
    ['a <b>x', 2],
    ['<b>x</i>', 0],
    ['a</b>', 1],
    ['<a href="x">y</a>', 3],
    ['{s, select, other {<b>}}</b>', 19],
  ]) {
    t.is(t.throws(() => rich(pattern), { code: 'PATTERN_SYNTAX' }).index, index, pattern);
  }
});

function randomMessage(random, depth) {
  const inner = () => randomMessage(random, depth - 1);
  const nested = [
    () => `<b>${inner()}</b>`,
    () => `<i-2 >${inner()}</i-2>`,
    () => `{n,plural,other{${inner()}}}`,
    () => `{s,select,other{${inner()}}}`,
  ];
  const texts = [
    'a',
    "'",
    "''",
    '#',
    "'#'",
    '{s}',
    '{n}',
    "'{'",
    "'{s}'",
    "'|'",
    "'<'",
    "'<b>'",
    "'>",
    '>',
    '< ',
    '<3',
    '<br/>',
  ];
  const piece = () => (depth && !random.integer(0, 2) ? random.pick(nested)() : random.pick(texts));
  return Array.from({ length: random.integer(1, 4) }, piece).join('');
}

test('every message that intl-messageformat takes gives the same chunks', (t) => {
  const random = createRandom('rich text');
  const values = { n: 2, s: "'<b>", b: (b) => ({ b }), 'i-2': (i) => ['_', ...i, '_'] };
  let compared = 0;
  for (let i = 0; i < 3000; i++) {
    const pattern = randomMessage(random, 3);
    let expected;
    try {
      expected = new IntlMessageFormat(pattern, 'en').format(values);
    } catch {
      continue;
    }
    compared++;
    t.deepEqual(rich(pattern).formatToChunks(values), [expected].flat(), pattern);
  }
  t.true(compared > 1500);
});

test('React renders the chunks as it does those of react-intl', (t) => {
  const messages = {
    cart: "L''<b>{name}</b> a {n, plural, one {<b>#</b> article} other {<b>#</b> articles}} {icon}",
    quoted: "'<b>' {name} '</b>' 1 < 2",
  };
  const intl = createIntl({ locale: 'en', messages });
  const values = {
    name: '<i>',
    n: 1200,
    icon: createElement('hr'),
    b: (chunks) => createElement('b', null, ...chunks),
  };
  const markup = (chunks) => renderToStaticMarkup(createElement('p', null, ...[chunks].flat()));
  for (const [id, pattern] of Object.entries(messages)) {
    t.is(markup(rich(pattern).formatToChunks(values)), markup(intl.formatMessage({ id }, values)));
  }
});

test('a number names a tag where it is closed, and is text otherwise', (t) => {
  const values = { 0: (chunks) => `[${chunks.join('')}]`, 12: () => '|', n: 2 };
  const text = (pattern) => new MessageFormat(pattern, 'en').withTags().format(values);
  t.is(text('Read <0>the <12/>docs</0>'), 'Read [the |docs]');
  t.is(text('{n, plural, other {<0># files</0>}} <0>a</0 >'), '[2 files] [a]');
  t.is(text('I <3 you, <0>I <3</0>, 1<2>0, <0>'), 'I <3 you, [I <3], 1<2>0, <0>');
  t.is(text('<7>no function</7>'), '<7>no function</7>');
  t.throws(() => text('<0>a</1>'), { code: 'PATTERN_SYNTAX' });
  t.throws(() => text('<0><1>a</0></1>'), { code: 'PATTERN_SYNTAX' });
});
