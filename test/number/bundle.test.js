import test from 'ava';
import { bundle } from '../support/bundle.js';

const program = (part, body) =>
  bundle(
    `import 'icu4ts/locale/de/${part}'; import { NumberFormat, NumberFormatter, PluralRules } from 'icu4ts'; ${body}`,
  );

test('the part numbers is enough for numbers, and brings no currencies or units', (t) => {
  const { run, files } = program(
    'numbers',
    `
    export const texts = [NumberFormat.getInstance('de-u-nu-thai').format(1234.5), NumberFormatter.forSkeleton('KK').locale('de').format(2e6).text, PluralRules.forLocale('de').select(1)].join('|');
    export const price = () => NumberFormat.getCurrencyInstance('de');
    export const length = () => NumberFormatter.forSkeleton('unit/meter').locale('de');`,
  );
  const { texts, price, length } = run();
  t.is(texts, '๑.๒๓๔,๕|2 Millionen|one');
  t.deepEqual(
    Object.keys(files).filter((file) => /currencies|currency-(codes|style)|units/.test(file)),
    [],
  );
  for (const [call, part] of [
    [price, 'currencies'],
    [length, 'units'],
  ]) {
    t.throws(call, {
      any: true,
      name: 'MissingResourceError',
      message: new RegExp(`import 'icu4ts/locale/de/${part}'`),
    });
  }
});

test('the parts currencies and units bring what they need', (t) => {
  t.is(
    program('currencies', `export const text = NumberFormat.getCurrencyInstance('de-DE').format(5);`).run().text,
    '5,00\u00a0€',
  );
  const units = program(
    'units',
    `export const { text } = NumberFormatter.forSkeleton('unit/day unit-width-full-name').locale('de').format(5);`,
  );
  t.is(units.run().text, '5 Tage');
});

test('ranges need only the part numbers, and stay out of a bundle that does not use them', (t) => {
  const ranges = bundle(
    `import 'icu4ts/locale/de/numbers'; import { NumberRangeFormatter } from 'icu4ts';
    export const texts = [3, 5].map((first) => NumberRangeFormatter.withLocale('de').formatRange(first, 5)).join('|');`,
  );
  t.is(ranges.run().texts, '3–5|≈5');
  const { files } = program('numbers', 'export const used = [NumberFormat, NumberFormatter, PluralRules];');
  t.deepEqual(
    Object.keys(files).filter((file) => file.includes('number/range')),
    [],
  );
});
