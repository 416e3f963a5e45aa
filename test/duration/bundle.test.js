import test from 'ava';
import { bundle } from '../support/bundle.js';

const program = (entry, imports, body) =>
  bundle(`import 'icu4ts/${entry}'; ${imports};
    export let result;
    try { result = ${body}; } catch (error) { result = error.message; }`);
const OURS = "import { DurationFormat } from 'icu4ts'";
const hasDurations = ({ files }) => Object.keys(files).some((file) => file.startsWith('dist/duration/'));

for (const entry of ['locale/de', 'locale/de/units']) {
  test(`icu4ts/${entry} is all that durations need, even without Intl`, (t) => {
    const body = `[
      DurationFormat.getInstance('de').format('P1DT2H3M'),
      DurationFormat.getInstance('de-AT', 'digital').formatMillis(3730500),
      DurationFormat.getInstance('de').withTimeZone('UTC').formatBetween('2006-12-14', '2024-01-13'),
    ].join(' | ')`;
    const expected = '1 Tag, 2 Stunden und 3 Minuten | 1:02:10,5 | 17 Jahre, 30 Tage';
    t.is(program(entry, OURS, body).run('delete globalThis.Intl').result, expected);
  });
}

test("a single part brings the locale's separator and digits", (t) => {
  const clock = (tag) =>
    program(`locale/${tag}/units`, OURS, `DurationFormat.getInstance('${tag}', 'digital').format('PT1H2M')`);
  t.deepEqual([clock('fi').run().result, clock('fa').run().result], ['1.02.00', '۱:۰۲:۰۰']);
});

test('the error names the part that is missing', (t) => {
  t.regex(
    program('locale/de/numbers', OURS, "DurationFormat.getInstance('de')").run().result,
    /icu4ts\/locale\/de\/units/,
  );
});

test('a bundle that does not use it does not carry it', (t) => {
  t.false(hasDurations(program('locale/de', "import { NumberFormatter } from 'icu4ts'", 'NumberFormatter')));
  t.false(hasDurations(program('locale/de', "import { getCanonicalLocales as f } from 'icu4ts/intl'", 'f')));
});

test("Intl's class does without the code for calendars and rounding", (t) => {
  const built = program(
    'locale/de/units',
    "import { DurationFormat } from 'icu4ts/intl'",
    "new DurationFormat('de').format('PT1H')",
  );
  t.is(built.run().result, '1 Std.');
  t.true(hasDurations(built));
  t.false(Object.keys(built.files).some((file) => /^dist\/(duration\/count|calendar|zone)\//.test(file)));
});
