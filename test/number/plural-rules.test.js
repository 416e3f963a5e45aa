import { createRequire } from 'node:module';
import test from 'ava';
import { IllegalArgumentError, NumberFormatter, PatternSyntaxError, PluralRules } from 'icu4ts';
import { CLDR_LOCALES } from '../support/locales.js';

const require = createRequire(import.meta.url);
const CLDR_RULES = {
  cardinal: require('cldr-core/supplemental/plurals.json').supplemental['plurals-type-cardinal'],
  ordinal: require('cldr-core/supplemental/ordinals.json').supplemental['plurals-type-ordinal'],
};

/** Every sample of a rule, as written: "0.0~0.2" gives "0.0", "0.1" and "0.2". */
function samplesOf(rule) {
  return rule
    .slice(rule.indexOf('@'))
    .match(/[\d.c~]*\d[\d.c~]*/g)
    .flatMap((range) => {
      const [first, last] = range.split('~');
      if (!last) return first;
      const places = first.split('.')[1]?.length ?? 0;
      const [from, to] = [first, last].map((text) => Number(text.replace('.', '')));
      return Array.from({ length: to - from + 1 }, (_, step) => ((from + step) / 10 ** places).toFixed(places));
    });
}

for (const [type, table] of Object.entries(CLDR_RULES)) {
  test(`every ${type} sample of CLDR selects its own category`, (t) => {
    const wrong = [];
    let count = 0;
    for (const [locale, entries] of Object.entries(table)) {
      const rules = Object.entries(entries).map(([key, rule]) => [key.replace('pluralRule-count-', ''), rule]);
      const candidates = [PluralRules.parseDescription(rules.map((rule) => rule.join(': ')).join('; '))];
      if (CLDR_LOCALES.includes(locale)) candidates.push(PluralRules.forLocale(locale, type));
      for (const [category, rule] of rules) {
        for (const sample of samplesOf(rule)) {
          count++;
          if (candidates.some((candidate) => candidate.select(sample) !== category)) wrong.push(`${locale} ${sample}`);
        }
      }
    }
    t.deepEqual(wrong, []);
    t.true(count > 2000);
  });
}

test('the rules of every locale survive toString and parseDescription', (t) => {
  const changed = CLDR_LOCALES.filter((locale) => {
    const rules = PluralRules.forLocale(locale);
    const again = PluralRules.parseDescription(rules.toString());
    return !again.equals(rules) || again.toString() !== rules.toString();
  });
  t.deepEqual(changed, []);
});

test('select goes by the digits that are written or shown', (t) => {
  const [en, ru, fr] = ['en', 'ru', 'fr'].map((locale) => PluralRules.forLocale(locale));
  t.deepEqual(
    [1, -1, 1n, '1', '1.0', 1.5, NaN, Infinity].map((value) => en.select(value)),
    ['one', 'one', 'one', 'one', 'other', 'other', 'other', 'other'],
  );
  t.is(ru.select(10n ** 30n + 21n), 'one');
  t.is(ru.select('1000000000000000000000012'), 'many');
  t.is(en.select(NumberFormatter.forSkeleton('.').locale('en').format(1.2)), 'one');
  t.is(fr.select(1200000), 'other');
  t.is(fr.select(NumberFormatter.forSkeleton('K').locale('fr').format(1200000)), 'many');
});

test('rules are inherited by dropping subtags, as in ICU', (t) => {
  t.deepEqual(
    ['pt', 'pt-PT', 'pt-AO'].map((locale) => PluralRules.forLocale(locale).select(0)),
    ['one', 'other', 'one'],
  );
});

test('the older syntax is read too', (t) => {
  const rules = PluralRules.parseDescription(
    'a: n is 1; b: n mod 10 in 2..4 and n not in 12..14; c: n within 5..6; d: f is not 0',
  );
  t.deepEqual(
    [1, 22, 12, 5.5, 2.5].map((value) => rules.select(value)),
    ['a', 'b', 'other', 'c', 'd'],
  );
  t.deepEqual([...rules.getKeywords()], ['a', 'b', 'c', 'd', 'other']);
  t.deepEqual(rules.getAllKeywordValues('c'), [5, 6]);
  t.is(rules.getAllKeywordValues('b'), null);
  t.deepEqual(rules.getSamples('b').slice(0, 4), [2, 3, 4, 22]);
});

test('samples and unique values', (t) => {
  const rules = PluralRules.forLocale('cs');
  t.deepEqual(rules.getAllKeywordValues('few'), [2, 3, 4]);
  t.is(rules.getAllKeywordValues('other'), null);
  t.deepEqual(rules.getSamples('other').slice(0, 3), [0, 5, 6]);
  t.is(rules.getSamples('constructor'), null);
  t.is(rules.getUniqueKeywordValue('one'), 1);
  t.is(rules.getUniqueKeywordValue('few'), PluralRules.NO_UNIQUE_VALUE);
  t.is(PluralRules.DEFAULT.select(1), 'other');
});

test('every language for which CLDR has rules finds them, even without a locale', (t) => {
  const all = createRequire(import.meta.url)('cldr-core/supplemental/plurals.json').supplemental[
    'plurals-type-cardinal'
  ];
  const differing = Object.entries(all).filter(([language, entries]) => {
    const rules = Object.entries(entries).map(([key, rule]) => `${key.replace('pluralRule-count-', '')}: ${rule}`);
    return (
      language !== 'und' &&
      !PluralRules.forLocale(language).equals(PluralRules.parseDescription(rules.sort().join(';')))
    );
  });
  t.deepEqual(
    differing.map(([language]) => language),
    [],
  );
  t.is(PluralRules.forLocale('smi-NO').select(2), 'two');
  t.is(PluralRules.forLocale('smi', 'ordinal').select(2), 'other');
  t.is(PluralRules.forLocale('guw').selectRange(0, 1), 'other');
});

test('ranges', (t) => {
  t.is(PluralRules.forLocale('sl').selectRange(102, 201), 'few');
  t.is(PluralRules.forLocale('en').selectRange(0, 1), 'other');
  t.is(PluralRules.forLocale('de').selectRange(0, 1), 'one');
  t.is(PluralRules.forLocale('fr', 'ordinal').selectRange(1, 1), 'one');
  t.throws(() => PluralRules.DEFAULT.selectRange(1, 2), { instanceOf: IllegalArgumentError });
});

test('malformed rules are refused, with the place', (t) => {
  const faults = {
    'one n = 1': 4,
    'one: x = 1': 5,
    'one: n = 2..1': 12,
    'one: n % 0 = 1': 9,
    'one: n =': 8,
    'one: n = 1; one: n = 2': 12,
    'other: n = 1': 7,
    'one: n = 1 @integer x': 11,
  };
  for (const [description, index] of Object.entries(faults)) {
    t.is(
      t.throws(() => PluralRules.parseDescription(description), { instanceOf: PatternSyntaxError }).index,
      index,
      description,
    );
    t.is(PluralRules.createRules(description), null);
  }
  for (const value of ['one', '', null, {}])
    t.throws(() => PluralRules.DEFAULT.select(value), { instanceOf: IllegalArgumentError });
  t.throws(() => PluralRules.forLocale('en', 'dual'), { instanceOf: IllegalArgumentError });
});
