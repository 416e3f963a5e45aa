// The expected texts are those of ICU4J, and for ChoiceFormat those of java.text.
import test from 'ava';
import {
  ChoiceFormat,
  DecimalFormat,
  NumberFormat,
  ParsePosition,
  PluralFormat,
  PluralRules,
  SelectFormat,
} from 'icu4ts';

const ILLEGAL = { code: 'ILLEGAL_ARGUMENT' };
const SYNTAX = { code: 'PATTERN_SYNTAX' };

test("PluralFormat has ICU4J's constructors", (t) => {
  const pattern = 'one {# one} two {# two} few {# few} other {# other}';
  const pairs = PluralRules.parseDescription('two: n = 2');
  t.is(new PluralFormat('pl', pattern).format(2), '2 few');
  t.is(new PluralFormat(pattern, 'pl').format(2), '2 few');
  t.is(new PluralFormat('en', 'ordinal', pattern).format(23n), '23 few');
  t.is(new PluralFormat('de', pairs, pattern).format(1.5), '1,5 other');
  t.regex(new PluralFormat(pairs, pattern).format(2), / two$/);
  t.regex(new PluralFormat(pairs).withPattern(pattern).format(2), / two$/);
  t.is(new PluralFormat('other {a}').format(2), 'a');
  t.is(new PluralFormat('en').format(1234.5), '1,234.5');
  t.throws(() => new PluralFormat('en', 'one {a}'), SYNTAX);
  t.throws(() => new PluralFormat('en', 'other {a}}'), SYNTAX);
  t.throws(() => new PluralFormat('en', 'ordinals', pattern), ILLEGAL);
});

test('PluralFormat replaces only its own #', (t) => {
  const plural = new PluralFormat('en', "offset:1 =1 {alone} one {it''s # {a,select,other{#}}} other {# '#'}");
  t.deepEqual(
    [1, 2, 3].map((n) => plural.format(n)),
    ['alone', "it''s 1 {a,select,other{#}}", "2 '#'"],
  );
  t.deepEqual(plural.formatToParts(3), [
    { type: 'integer', value: '2' },
    { type: 'literal', value: " '#'" },
  ]);
  const exact = plural.withNumberFormat(new DecimalFormat('0.0', 'en'));
  t.is(exact.format(2), "1.0 '#'");
  t.true(plural.equals(new PluralFormat('en', plural.toPattern())));
  t.false(plural.equals(exact));
  t.throws(() => plural.format('1.052'), ILLEGAL);
  t.throws(() => plural.withNumberFormat('0.0'), ILLEGAL);
});

test('SelectFormat gives the case as it is written', (t) => {
  const select = new SelectFormat("a {it''s {x}} a {second} other {rest}");
  t.deepEqual(
    ['a', 'A', 'constructor'].map((keyword) => select.format(keyword)),
    ["it''s {x}", 'rest', 'rest'],
  );
  t.deepEqual(select.formatToParts('b'), [{ type: 'literal', value: 'rest' }]);
  t.true(select.equals(select.withPattern(select.toPattern())));
  for (const keyword of ['', 'a b', 1]) t.throws(() => select.format(keyword), ILLEGAL);
  t.throws(() => new SelectFormat('a {x}'), SYNTAX);
});

test('ChoiceFormat chooses by range, and parses', (t) => {
  const choice = new ChoiceFormat("0#it''s '|' {0}|1#one| 1 <one more");
  t.true(choice instanceof NumberFormat);
  t.deepEqual(
    [NaN, -1, 1, '1.5', 2n].map((n) => choice.format(n)),
    ["it's | {0}", "it's | {0}", 'one', 'one more', 'one more'],
  );
  t.deepEqual(choice.getLimits(), [0, 1, 1.0000000000000002]);
  t.is(choice.parse('one more'), 1.0000000000000002);
  t.is(choice.parse('a one!', new ParsePosition(2)), 1);
  t.throws(() => choice.parse('two'), { code: 'PARSE' });
  t.throws(() => choice.format('many'), ILLEGAL);
  for (const pattern of ['', 'a#b', '0#a|', '0#a}']) t.throws(() => new ChoiceFormat(pattern), SYNTAX);
});

test('ChoiceFormat keeps any limits and texts through its pattern', (t) => {
  const limits = [-Infinity, ChoiceFormat.previousDouble(0), 0, ChoiceFormat.nextDouble(1), 1e21, Infinity];
  const texts = ['a|b', "it's", '{0}', "{'{", "'|'", ' # '];
  const choice = new ChoiceFormat(limits, texts);
  t.deepEqual([choice.getLimits(), choice.getFormats()], [limits, texts]);
  t.true(choice.equals(new ChoiceFormat(choice.toPattern())));
  t.is(choice.withChoices([0, ChoiceFormat.nextDouble(1)], ['a', 'b']).toPattern(), '0#a|1<b');
  for (const args of [
    [[], []],
    [
      [1, 0],
      ['a', 'b'],
    ],
    [[NaN], ['a']],
    [[0], []],
    [[0], [1]],
    [],
  ]) {
    t.throws(() => new ChoiceFormat(...args), ILLEGAL);
  }
});
