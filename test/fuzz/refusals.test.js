// The answers to particular kinds of bad input, of which the sweeps ask only that they be sound.
import test from 'ava';
import * as icu from 'icu4ts';
import { createIntl } from 'icu4ts/react';

const { DateFormat, DecimalFormat, MessageFormat, NumberFormat, RuleBasedNumberFormat, ULocale } = icu;
const illegal = (message) => ({ instanceOf: icu.IllegalArgumentError, message });

test('`new` on a class without a public constructor names the factory', (t) => {
  t.throws(() => new icu.ListFormatter('en'), illegal(/Call ListFormatter\.getInstance\(\)/));
  t.throws(() => new icu.PluralRules('en'), illegal(/PluralRules\.forLocale/));
  t.throws(() => new icu.TimeZone('UTC'), illegal(/TimeZone\.getTimeZone/));
  t.throws(() => new NumberFormat('en'), illegal(/NumberFormat\.getInstance/));
  t.throws(() => new DateFormat('en'), illegal(/DateFormat\.getDateInstance/));
});

test('a shared instance is frozen, but a subclass may have fields', (t) => {
  t.throws(() => (NumberFormat.getInstance('en').format = () => ''), { instanceOf: TypeError });
  t.is(NumberFormat.getInstance('en').format(1234), '1,234');
  for (const Base of [DecimalFormat, icu.SimpleDateFormat, ULocale]) {
    class Labelled extends Base {
      label = 'mine';
    }
    t.is(new Labelled(Base === ULocale ? 'en' : '0').label, 'mine');
  }
});

test('a number may have 10,000 digits, and a far longer bigint is not written out', (t) => {
  const format = new DecimalFormat('0', 'en');
  t.is(format.format(10n ** 10_000n - 1n), '9'.repeat(10_000));
  t.throws(() => format.format(10n ** 10_000n), illegal(/at most 10000 digits/));
  t.throws(() => format.format(-1n << 100_000_000n), illegal(/a huge bigint/));
});

test('a description may have 10,000 rules', (t) => {
  t.is(new RuleBasedNumberFormat(`${'a;'.repeat(9999)}b;`, 'en').format(9999), 'b');
  t.throws(() => new RuleBasedNumberFormat('a;'.repeat(10_001), 'en'), illegal(/at most 10000 rules/));
});

test('an Accept-Language header counts up to its 100th entry', (t) => {
  t.is(ULocale.acceptLanguage(`${'?,'.repeat(99)}de`, ['de']).getName(), 'de');
  t.is(ULocale.acceptLanguage(`${'?,'.repeat(100)}de`, ['de']), null);
});

test('a very long message gives what its pieces give', (t) => {
  const format = new MessageFormat('{n, number, percent} {n, plural, other{#/#}} {s};'.repeat(2000), 'en');
  t.is(format.format({ n: 2, s: 'a' }), '200% 2/2 a;'.repeat(2000));
});

test('a value without a text is not written as "undefined"', (t) => {
  const format = new MessageFormat('<b>{s}</b>', 'en').withTags();
  t.throws(() => format.format({ s: 'a', b: () => {} }), illegal(/"b": undefined/));
  t.throws(() => format.format({ s: Symbol('a'), b: (chunks) => chunks }), illegal(/"s"/));
  t.throws(() => format.format({ s: ['a', undefined], b: (chunks) => chunks }), illegal(/"s"/));

  const codes = [];
  const intl = createIntl({ locale: 'en', onError: ({ code }) => codes.push(code) });
  t.deepEqual([intl.formatList(['a', undefined]), intl.formatNumber(undefined)], ['a', '']);
  // A list leaves out a missing item on purpose, so only the number is a fault.
  t.deepEqual(codes, ['FORMAT_ERROR']);
});

test('a letter that a quoted place lays bare is literal text among the parts', (t) => {
  const generator = icu.DateTimePatternGenerator.getEmptyInstance().withAddedPattern("d'T'");
  t.deepEqual(generator.withDateTimeFormat("'{1}' {0}").formatToParts('dH'), [
    { type: 'literal', value: "'d'T'' " },
    { type: 'hour', value: 'H' },
  ]);
});

test('cached date formats are let go once other locales have made thousands', (t) => {
  const first = DateFormat.getInstanceForSkeleton('yMMMd', 'sv');
  t.is(DateFormat.getInstanceForSkeleton('yMMMd', 'sv'), first);
  for (let count = 0; count < 3000; count++) new icu.SimpleDateFormat(`y ${count}`, 'en');
  t.not(DateFormat.getInstanceForSkeleton('yMMMd', 'sv'), first);
});
