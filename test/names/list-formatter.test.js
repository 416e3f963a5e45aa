import test from 'ava';
import { Format, IllegalArgumentError, ListFormatter, ULocale } from 'icu4ts';
import { CLDR_LOCALES } from '../support/locales.js';

const { Type, Width } = ListFormatter;
const english = ListFormatter.getInstance('en');

test('joins lists of every length, from a collection or from arguments', (t) => {
  t.deepEqual(
    [0, 1, 2, 3, 4].map((count) => english.format([...'abcd'].slice(0, count))),
    ['', 'a', 'a and b', 'a, b, and c', 'a, b, c, and d'],
  );
  t.deepEqual(
    [english.format('ab'), english.format('a', 2, ULocale.US), english.format(new Set('ab'))],
    ['ab', 'a, 2, and en_US', 'a and b'],
  );
  t.is(english.format('{1}', '$&'), '{1} and $&');
});

test('Spanish and Hebrew change the last joiner to suit the next word', (t) => {
  const last = (locale, type, words) =>
    words.map((word) => ListFormatter.getInstance(locale, type).format('x', word).slice(2));
  t.deepEqual(last('es-MX', Type.AND, ['Inés', 'hijo', 'hielo']), ['e Inés', 'e hijo', 'y hielo']);
  t.deepEqual(last('es', Type.OR, ['Hoy', '80', '11', '110']), ['u Hoy', 'u 80', 'u 11', 'o 110']);
  t.deepEqual(last('he', Type.AND, ['דנה', 'Ana']), ['ודנה', 'ו-Ana']);
});

test("a locale without patterns takes the root's, whatever the host's language", (t) => {
  t.is(ListFormatter.getInstance('agq').format('a', 'b', 'c'), 'a, b, c');
});

test('parts label the items and give their offsets', (t) => {
  t.deepEqual(english.formatToParts(['a', 'b']), new Intl.ListFormat('en').formatToParts(['a', 'b']));
  t.like(english.formatToValue('a', 'bc').parts[2], { value: 'bc', start: 6, end: 8 });
  t.is(ListFormatter.getInstance('es').getPatternForNumItems(4), '{0}, {1}, {2} y {3}');
});

test('in every locale and style the parts join to the text, with the items in order', (t) => {
  const items = ['①', '②', '③', '④'];
  const formatters = CLDR_LOCALES.flatMap((locale) =>
    Object.values(Type).flatMap((type) =>
      Object.values(Width).map((width) => ListFormatter.getInstance(locale, type, width)),
    ),
  );
  const isSound = (formatter) => {
    const text = formatter.format(items);
    return (
      /^①[^{}]*②[^{}]*③[^{}]*④[^{}]*$/.test(text) &&
      !text.includes('undefined') &&
      formatter.formatToValue(items).text === text
    );
  };
  t.deepEqual(
    formatters.filter((formatter) => !isSound(formatter)).map((formatter) => String(formatter.getLocale())),
    [],
  );
});

test('formatters compare by locale and style', (t) => {
  t.true(english instanceof Format && english.equals(ListFormatter.getInstance('en-US', Type.AND, Width.WIDE)));
  t.false(english.equals(ListFormatter.getInstance('en', Type.OR)) || english.equals(null));
});

test('bad input is refused', (t) => {
  const illegal = { instanceOf: IllegalArgumentError };
  for (const item of [undefined, null, NaN, {}, Object.create(null), ['a'], Symbol('a'), () => 'a'])
    t.throws(() => english.format(['a', item]), illegal);
  t.throws(() => english.format(undefined), illegal);
  t.throws(() => ListFormatter.getInstance('en', 'conjunction'), illegal);
  t.throws(() => ListFormatter.getInstance('en', Type.AND, 'long'), illegal);
  t.throws(() => english.getPatternForNumItems(0), illegal);
});
