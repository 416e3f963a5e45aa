import test from 'ava';
import {
  AbsoluteUnit,
  DAYS,
  Direction,
  DisplayContext,
  HOURS,
  IllegalArgumentError,
  LAST,
  NEXT,
  NumberFormat,
  PLAIN,
  RelativeDateTimeFormatter,
  RelativeDateTimeUnit,
  RelativeUnit,
} from 'icu4ts';
import { bundle } from '../support/bundle.js';
import { CLDR_LOCALES } from '../support/locales.js';

const { Style } = RelativeDateTimeFormatter;
const { DAY, SECOND } = RelativeDateTimeUnit;
const english = RelativeDateTimeFormatter.getInstance('en');

test('the three overloads', (t) => {
  t.is(english.format(3, NEXT, DAYS), 'in 3 days');
  t.is(english.format(-1, LAST, HOURS), '-1 hour ago');
  t.is(english.format(1234n, LAST, DAYS), '1,234 days ago');
  t.is(english.format(NEXT, AbsoluteUnit.TUESDAY), 'next Tuesday');
  t.is(english.format(PLAIN, AbsoluteUnit.NOW), 'now');
  t.is(english.format(Direction.NEXT_2, AbsoluteUnit.DAY), null);
  t.deepEqual(
    [-1, '-1', 0.004, 0.005, 0.996, 1.5, 2].map((offset) => english.format(offset, DAY)),
    ['yesterday', 'yesterday', 'today', 'in 0.005 days', 'tomorrow', 'in 1.5 days', 'in 2 days'],
  );
  t.is(english.format(0, SECOND), 'now');
});

test('formatNumeric takes the direction from the sign, even of zero', (t) => {
  t.deepEqual(
    [0, -0, '-0', -1, '1.0004', -2n].map((offset) => english.formatNumeric(offset, DAY)),
    ['in 0 days', '0 days ago', '0 days ago', '1 day ago', 'in 1 day', '2 days ago'],
  );
});

test('every unit and style formats sensibly in every locale', (t) => {
  const faults = [];
  for (const locale of CLDR_LOCALES) {
    for (const style of Object.values(Style)) {
      const format = RelativeDateTimeFormatter.getInstance(locale, null, style);
      const number = NumberFormat.getInstance(locale).format(1234.5);
      const numeric = Object.values(RelativeDateTimeUnit).flatMap((unit) =>
        [1234.5, -1234.5].map((offset) => format.formatNumeric(offset, unit)),
      );
      const texts = [
        ...Object.values(RelativeDateTimeUnit).flatMap((unit) =>
          [-2, -1, 0, 1, 2].map((offset) => format.format(offset, unit)),
        ),
        ...Object.values(RelativeUnit).map((unit) => format.format(5, LAST, unit)),
        ...Object.values(AbsoluteUnit).map((unit) => format.format(PLAIN, unit)),
        format.combineDateAndTime('day', 'time'),
      ];
      const bad = [
        ...numeric.filter((text) => !text.includes(number)),
        ...[...numeric, ...texts].filter((text) => !text || /undefined|NaN|[{}]/.test(text)),
      ];
      if (bad.length) faults.push(`${locale} ${style} ${bad[0]}`);
    }
  }
  t.is(CLDR_LOCALES.length, 766);
  t.deepEqual(faults, []);
});

test('parts and values', (t) => {
  t.deepEqual(english.formatToParts(1000.5, NEXT, DAYS), [
    { type: 'literal', value: 'in ' },
    { type: 'integer', value: '1', unit: 'day' },
    { type: 'group', value: ',', unit: 'day' },
    { type: 'integer', value: '000', unit: 'day' },
    { type: 'decimal', value: '.', unit: 'day' },
    { type: 'fraction', value: '5', unit: 'day' },
    { type: 'literal', value: ' days' },
  ]);
  t.deepEqual(english.formatToParts(1, DAY), [{ type: 'literal', value: 'tomorrow' }]);
  t.deepEqual(english.formatNumericToValue(-1, DAY).parts[0], {
    type: 'integer',
    value: '1',
    unit: 'day',
    start: 0,
    end: 1,
  });
  t.is(english.formatToValue(Direction.LAST_2, AbsoluteUnit.WEEK), null);
  t.deepEqual(RelativeDateTimeFormatter.getInstance('ar').formatToParts(2, NEXT, DAYS), [
    { type: 'literal', value: 'خلال يومين' },
  ]);
});

test('a custom number format decides the plural category too', (t) => {
  const tenths = NumberFormat.getInstance('en').withMinimumFractionDigits(1);
  const format = RelativeDateTimeFormatter.getInstance('en', tenths);
  t.is(format.format(1, NEXT, DAYS), 'in 1.0 days');
  t.is(
    RelativeDateTimeFormatter.getInstance('en', NumberFormat.getIntegerInstance('en')).format(1.2, NEXT, DAYS),
    'in 1 day',
  );
  t.is(format.getNumberFormat(), tenths);
  t.is(english.getNumberFormat().format(1234.5), '1,234.5');
  t.false(format.equals(english));
  t.false(english.equals(format));
  t.true(english.equals(RelativeDateTimeFormatter.getInstance('en-US')));
});

test('capitalization', (t) => {
  const format = RelativeDateTimeFormatter.getInstance(
    'fr',
    null,
    Style.LONG,
    DisplayContext.CAPITALIZATION_FOR_BEGINNING_OF_SENTENCE,
  );
  t.is(format.format(5, DAY), 'Dans 5 jours');
  t.is(format.formatToValue(5, DAY).text, 'Dans 5 jours');
  t.is(format.format(NEXT, AbsoluteUnit.DAY), 'Demain');
});

test('combineDateAndTime follows the calendar, and keeps text as text', (t) => {
  t.is(english.combineDateAndTime('{0} $&', '{1}'), '{0} $&, {1}');
  t.is(RelativeDateTimeFormatter.getInstance('fr').combineDateAndTime('D', 'T'), 'D, T');
  t.is(RelativeDateTimeFormatter.getInstance('fr-u-ca-buddhist').combineDateAndTime('D', 'T'), 'D T');
});

test("combineDateAndTime prints no quotes of its pattern, and keeps the caller's", (t) => {
  const combine = (locale, day, time) => RelativeDateTimeFormatter.getInstance(locale).combineDateAndTime(day, time);
  t.is(combine('fi', 'huomenna', '15.00'), 'huomenna klo 15.00');
  t.is(combine('scn', 'dumani', '15:00'), 'dumani a l’uri 15:00');
  t.is(combine('fi', "aujourd'hui", "'15'"), "aujourd'hui klo '15'");
  const quoting = CLDR_LOCALES.flatMap((id) => [id, `${id}-u-ca-gregory`, `${id}-u-ca-hebrew`]).filter((locale) =>
    combine(locale, 'D', 'T').includes("'"),
  );
  t.deepEqual(quoting, []);
});

test('bad input is refused', (t) => {
  const custom = RelativeDateTimeFormatter.getInstance('en', NumberFormat.getInstance('en'));
  for (const call of [
    () => english.format(NaN, NEXT, DAYS),
    () => custom.format(NaN, NEXT, DAYS),
    () => custom.formatNumeric(Infinity, DAY),
    () => english.format(null, DAY),
    () => english.format(1, PLAIN, DAYS),
    () => english.format(1, NEXT, DAY),
    () => english.format(1, NEXT),
    () => english.format(1, 'constructor'),
    () => english.format(NEXT, AbsoluteUnit.NOW),
    () => english.format('soon', AbsoluteUnit.DAY),
    () => english.format(),
    () => english.combineDateAndTime(null, ''),
    () => RelativeDateTimeFormatter.getInstance('en', {}),
    () => RelativeDateTimeFormatter.getInstance('en', null, 'tiny'),
    () => RelativeDateTimeFormatter.getInstance('en', null, Style.LONG, DisplayContext.LENGTH_SHORT),
  ]) {
    t.throws(call, { instanceOf: IllegalArgumentError }, String(call));
  }
});

test('a bundle needs only the part relative, and has no pattern engine', (t) => {
  const { run, files } = bundle(`
    import 'icu4ts/locale/de/relative';
    import { RelativeDateTimeFormatter, NEXT, DAYS } from 'icu4ts';
    const format = RelativeDateTimeFormatter.getInstance('de');
    export const text = format.format(1234.5, NEXT, DAYS);
    export const numberFormat = () => format.getNumberFormat();
    export const french = () => RelativeDateTimeFormatter.getInstance('fr');`);
  const { text, numberFormat, french } = run();
  t.is(text, 'in 1.234,5 Tagen');
  t.deepEqual(
    Object.keys(files).filter((file) => /number\/(engine|number-format|number-pattern|plural-syntax)/.test(file)),
    [],
  );
  t.throws(numberFormat, { any: true, name: 'MissingResourceError' });
  t.throws(french, { any: true, message: /import 'icu4ts\/locale\/fr\/relative'/ });
});
