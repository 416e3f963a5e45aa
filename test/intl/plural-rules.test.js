import test from 'ava';
import { PluralRules } from 'icu4ts/intl';

const select = (locale, options, value) => new PluralRules(locale, options).select(value);

test('the category is that of the number as its options round it', (t) => {
  t.is(select('en', undefined, 1.0004), 'one');
  t.is(select('en', undefined, '1.0'), 'one');
  t.is(select('en', { minimumFractionDigits: 1 }, 1), 'other');
  t.is(select('en', { minimumFractionDigits: 1, trailingZeroDisplay: 'stripIfInteger' }, 1), 'one');
  t.is(select('en', { maximumFractionDigits: 0, roundingMode: 'floor' }, 1.9), 'one');
  t.is(select('pl', { maximumSignificantDigits: 1 }, 22), 'many');
  t.is(select('pl', { roundingIncrement: 5 }, 3), 'many');
  t.is(select('en', { type: 'ordinal' }, -23), 'few');
  t.is(select('ru', undefined, 10n ** 20n + 1n), 'one');
  t.is(select('ru', undefined, undefined), 'other');
});

test('a notation changes the digits, and gives the rules its exponent', (t) => {
  t.is(select('fr', undefined, 1.5e6), 'other');
  t.is(select('fr', { notation: 'compact' }, 1.5e6), 'many');
  t.is(select('fr', { notation: 'scientific' }, 1.5e6), 'many');
  t.is(select('ru', { notation: 'compact' }, 1234561), 'many');
});

test("a range has the locale's category, unless its ends look the same", (t) => {
  t.is(new PluralRules('sl').selectRange(102, 201), 'few');
  t.is(new PluralRules('en').selectRange(0, 1), 'other');
  t.is(new PluralRules('en').selectRange(1, 1.0001), 'one');
  t.is(new PluralRules('en').selectRange(1, Infinity), 'other');
  t.throws(() => new PluralRules('en').selectRange(1), { instanceOf: TypeError });
  t.throws(() => new PluralRules('en').selectRange(1, NaN), { instanceOf: RangeError });
});

test('resolvedOptions lists the categories from zero to other', (t) => {
  const rules = new PluralRules('en', { type: 'ordinal', maximumSignificantDigits: 2 });
  rules.resolvedOptions().pluralCategories.pop();
  t.deepEqual(
    Object.entries(rules.resolvedOptions()),
    Object.entries({
      locale: 'en',
      type: 'ordinal',
      notation: 'standard',
      minimumIntegerDigits: 1,
      minimumSignificantDigits: 1,
      maximumSignificantDigits: 2,
      pluralCategories: ['one', 'two', 'few', 'other'],
      roundingIncrement: 1,
      roundingMode: 'halfExpand',
      roundingPriority: 'auto',
      trailingZeroDisplay: 'auto',
    }),
  );
});

test('it reports the bare language unless the locale has rules of its own, as V8 does', (t) => {
  for (const tag of ['en-US', 'en-GB', 'es-419', 'zh-TW', 'sr-Latn', 'pt-BR', 'pt-PT']) {
    t.is(new PluralRules(tag).resolvedOptions().locale, new Intl.PluralRules(tag).resolvedOptions().locale);
  }
});
