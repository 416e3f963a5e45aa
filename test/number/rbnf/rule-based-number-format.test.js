import test from 'ava';
import {
  DecimalFormatSymbols,
  DisplayContext,
  IllegalArgumentError,
  NumberFormat,
  RoundingMode,
  RuleBasedNumberFormat,
} from 'icu4ts';
import { bundle } from '../../support/bundle.js';
import { CLDR_LOCALES } from '../../support/locales.js';
import { createRandom } from '../../support/random.js';

const { SPELLOUT, ORDINAL, DURATION, NUMBERING_SYSTEM } = RuleBasedNumberFormat;
const english = new RuleBasedNumberFormat('en', SPELLOUT);

test('each group of rules', (t) => {
  t.is(english.format(-21.05), 'minus twenty-one point zero five');
  t.is(english.format(1905, '%spellout-numbering-year'), 'nineteen oh-five');
  t.deepEqual(
    [1, 12, 1023].map((n) => new RuleBasedNumberFormat('en', ORDINAL).format(n)),
    ['1st', '12th', '1,023rd'],
  );
  const duration = new RuleBasedNumberFormat('en', DURATION);
  t.deepEqual(
    [duration.format(5), duration.format(3730), duration.format(3601, '%with-words')],
    ['5 sec.', '1:02:10', '1 hour, 0 minutes, 1 second'],
  );
  t.is(new RuleBasedNumberFormat('de', NUMBERING_SYSTEM).format(1999, '%roman-upper'), 'MCMXCIX');
});

test('a format in steady use, which has tables, writes as a new one does', (t) => {
  const { pick, integer } = createRandom('tables');
  const some = () => pick([1, 1, -1]) * integer(0, pick([120, 1200, 12_000, 2e6, 1e13]));
  for (const locale of 'en de fr ru ar he ja zh ga'.split(' ')) {
    for (const group of [SPELLOUT, ORDINAL, DURATION, ...(locale === 'en' ? [NUMBERING_SYSTEM] : [])]) {
      const used = new RuleBasedNumberFormat(locale, group);
      const rules = used.toString();
      for (const name of used.getRuleSetNames().slice(0, 12)) {
        for (let i = 0; i < 300; i++) used.format(some(), name);
        const [fresh, values] = [new RuleBasedNumberFormat(rules, locale), Array.from({ length: 12 }, some)];
        const texts = (format) => values.map((value) => format.format(value, name));
        t.deepEqual(texts(used), texts(fresh), `${locale} ${name}`);
      }
    }
  }
});

test('formats with other symbols share no tables', (t) => {
  const usual = new RuleBasedNumberFormat('en', ORDINAL);
  const arabic = usual.withDecimalFormatSymbols(DecimalFormatSymbols.getInstance('ar-EG'));
  const texts = new Set(Array.from({ length: 300 }, () => `${usual.format(22)} ${arabic.format(22)}`));
  t.deepEqual([...texts], [`22nd ${new Intl.NumberFormat('ar-EG').format(22)}nd`]);
});

test('Hong Kong has the Cantonese rules, as in ICU', (t) => {
  const three = (locale) => new RuleBasedNumberFormat(locale, SPELLOUT).format(3, '%spellout-cardinal-financial');
  t.deepEqual(['zh-HK', 'zh-MO', 'zh-TW'].map(three), ['叁', '參', '參']);
});

test('bigints and decimal strings keep their digits', (t) => {
  t.is(english.format(10n ** 17n + 1n), 'one hundred quadrillion one');
  t.is(english.format('100000000000000001.50'), 'one hundred quadrillion one point five');
  t.is(english.format(123456789012345678901234n), '123,456,789,012,345,678,901,234');
  t.is(new RuleBasedNumberFormat('en', ORDINAL).format(10n ** 17n + 22n), '100,000,000,000,000,022nd');
});

test('zero, NaN and the infinities', (t) => {
  t.deepEqual(
    [-0, NaN, Infinity, -Infinity].map((n) => english.format(n)),
    ['zero', 'not a number', 'infinity', 'minus infinity'],
  );
  t.deepEqual(
    [NaN, Infinity].map((n) => new RuleBasedNumberFormat('en', ORDINAL).format(n)),
    ['NaN', '∞'],
  );
});

test("rule sets have ICU4J's names and order", (t) => {
  const duration = new RuleBasedNumberFormat('en', DURATION);
  t.deepEqual(duration.getRuleSetNames(), ['%duration', '%in-numerals', '%with-words']);
  t.is(duration.getRuleSetDisplayName('%with-words'), 'with-words');
  const ordinal = english.withDefaultRuleSet('%spellout-ordinal');
  t.deepEqual(
    [english, ordinal, ordinal.withDefaultRuleSet(null)].map((format) => format.format(2)),
    ['two', 'second', 'two'],
  );
});

test('rounding, capitalization and symbols', (t) => {
  t.is(english.withMaximumFractionDigits(1).format(1.25), 'one point two five');
  t.is(english.withMaximumFractionDigits(1).withRoundingMode(RoundingMode.HALF_UP).format(1.25), 'one point three');
  t.is(english.withContext(DisplayContext.CAPITALIZATION_FOR_BEGINNING_OF_SENTENCE).format(21), 'Twenty-one');
  t.is(
    new RuleBasedNumberFormat('en', ORDINAL)
      .withDecimalFormatSymbols(DecimalFormatSymbols.getInstance('de'))
      .format(1001),
    '1.001st',
  );
});

test('it is a NumberFormat that compares by its settings', (t) => {
  t.true(english instanceof NumberFormat && english.equals(new RuleBasedNumberFormat('en', SPELLOUT)));
  t.false(english.equals(new RuleBasedNumberFormat('en-US', SPELLOUT)));
  t.is(new RuleBasedNumberFormat(String(english), 'en').format(42), 'forty-two');
  t.false(
    english.equals(english.withDefaultRuleSet('%spellout-ordinal')) ||
      english.equals(new RuleBasedNumberFormat('en', ORDINAL)),
  );
  t.is(english.formatToValue(3).text, 'three');
});

test('every rule set of every language writes every kind of number', (t) => {
  const faults = [];
  for (const locale of CLDR_LOCALES.filter((id) => !/-[A-Z]{2}$/.test(id))) {
    for (const format of [SPELLOUT, ORDINAL, DURATION].map((group) => new RuleBasedNumberFormat(locale, group))) {
      for (const name of format.getRuleSetNames()) {
        for (const value of [0, 1, -7, 0.5, 21.75, 2000, 1234567, 10n ** 18n]) {
          const text = format.format(value, name);
          if (/undefined|NaN|[<>=$%[\]]/.test(text)) faults.push(`${locale} ${name} ${value}: ${text}`);
        }
      }
    }
  }
  t.deepEqual(faults, []);
});

test('bad arguments are refused', (t) => {
  for (const call of [
    () => new RuleBasedNumberFormat('en'),
    () => new RuleBasedNumberFormat('en', 'spelout'),
    () => new RuleBasedNumberFormat('en', 1),
    () => new RuleBasedNumberFormat(),
    () => english.format('twelve'),
    () => english.format(null),
    () => english.format('1e99999'),
    () => english.format(1, '%%and'),
    () => english.format(1, 'constructor'),
    () => english.withDefaultRuleSet(undefined),
    () => english.getRuleSetDisplayName('%absent'),
    () => english.parse('one'),
  ]) {
    t.throws(call, { instanceOf: IllegalArgumentError }, String(call));
  }
});

test('in a bundle the class needs the part spellout', (t) => {
  const program = `import { RuleBasedNumberFormat } from 'icu4ts';
    export let text;
    try { text = new RuleBasedNumberFormat('de', 'ordinal').format(1000); } catch (error) { text = error.message; }`;
  t.is(bundle(`import 'icu4ts/locale/de/spellout'; ${program}`).run().text, '1.000.');
  t.regex(bundle(`import 'icu4ts/locale/de/numbers'; ${program}`).run().text, /'icu4ts\/locale\/de\/spellout'/);
});

test('in a bundle the code for rules comes with a numbering system', (t) => {
  const program = `import 'icu4ts/locale/de/numbers'; import { NumberFormat } from 'icu4ts';
    export const format = (value) => NumberFormat.getInstance('de-u-nu-roman').format(value);`;
  t.false(Object.keys(bundle(program).files).some((file) => file.includes('rbnf')));
  const { format } = bundle(`import 'icu4ts/numbering/roman'; ${program}`).run();
  t.deepEqual([format(14), format(1e6)], ['XIV', '1.000.000']);
});
