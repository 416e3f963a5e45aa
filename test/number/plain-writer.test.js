// What is read or chosen without the general code for patterns and plural rules must agree with it, in every locale.
import test from 'ava';
import { numbersPart } from '../../src/number/number-data.js';
import { DAYS, NEXT, NumberFormat, RelativeDateTimeFormatter } from 'icu4ts';
import { integerOperands, localePluralRules, OPERANDS, pluralIndex } from '../../src/number/plural/plural-select.js';
import { standardWriter } from '../../src/number/write/standard-styles.js';
import { wholePluralIndex, wholePlurals } from '../../src/number/plural/whole-plurals.js';
import { CLDR_LOCALES } from '../support/locales.js';

const VALUES = [0, -0, 1, -2.5, 0.0005, -0.004, 0.125, 1234, -12345678.9015, 1e21, NaN, -Infinity, 10n ** 25n, '1.50'];

test('the standard formats are written as NumberFormat writes them', (t) => {
  const others = ['en-u-nu-arab', 'ar-u-nu-latn', 'fa-u-nu-deva', 'hi-u-nu-native', 'zh-u-nu-hanidec', 'en-US-posix'];
  for (const locale of [...CLDR_LOCALES, ...others]) {
    for (const style of ['number', 'integer', 'percent']) {
      const [short, whole] = [
        standardWriter(numbersPart.resolve(locale), style),
        NumberFormat.getInstance(locale, style),
      ];
      const answers = (format, operands) =>
        VALUES.map(
          (value) => `${format.format(value)} ${JSON.stringify(format.formatToParts(value))} ${operands(value)}`,
        );
      t.is(
        answers(short, short.operands).join(),
        answers(whole, (value) => whole[OPERANDS](value)).join(),
        `${locale} ${style}`,
      );
    }
  }
});

test('relative times have the digits of NumberFormat', (t) => {
  const finite = VALUES.filter((value) => typeof value !== 'number' || Number.isFinite(value));
  const texts = (...args) => {
    const format = RelativeDateTimeFormatter.getInstance(...args);
    return finite.map((value) => format.format(value, NEXT, DAYS).replace(/\p{Bidi_C}/gu, '')).join(' ');
  };
  for (const locale of CLDR_LOCALES) {
    t.is(texts(locale), texts(locale, NumberFormat.getInstance(locale)), locale);
  }
});

test('the table of whole numbers chooses as the rules do', (t) => {
  const small = Array.from({ length: 2200 }, (_, count) => count);
  const round = [1e4, 2e4, 21_000, 4e4, 1e5, 1e6, 2e6, 1e9].flatMap((count) => [count - 1, count, count + 1]);
  const everyRuleSet = new Set(
    CLDR_LOCALES.flatMap((id) =>
      ['cardinal', 'ordinal'].map((type) => localePluralRules(numbersPart.resolve(id), type)),
    ),
  );
  for (const rules of everyRuleSet) {
    const table = wholePlurals(rules);
    const wrong = [...small, ...round].filter(
      (count) => ![-1, pluralIndex(rules, integerOperands(count))].includes(wholePluralIndex(table, count)),
    );
    t.deepEqual(wrong, [], JSON.stringify(rules));
    t.deepEqual(
      [199, -1, 1.5, NaN].map((count) => wholePluralIndex(table, count) >= 0),
      [true, false, false, false],
    );
  }
});

test('a percentage may not outgrow the limit on digits', (t) => {
  t.throws(() => standardWriter(numbersPart.resolve('de'), 'percent').format('1e9999'), { code: 'ILLEGAL_ARGUMENT' });
});
