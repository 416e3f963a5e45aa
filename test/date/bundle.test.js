import test from 'ava';
import { bundle } from '../support/bundle.js';

const program = (imports, body) =>
  bundle(`${imports.map((entry) => `import 'icu4ts/${entry}';`).join('')}
    import { DateFormat, DateIntervalFormat, DateTimePatternGenerator } from 'icu4ts';
    const attempt = (call) => { try { return call(); } catch (error) { return error.name + ': ' + error.message; } };
    const long = (locale) => attempt(() => DateFormat.getDateInstance('long', locale).format('2024-07-14'));
    export const results = JSON.stringify([${body}]);`);
const run = (...args) => JSON.parse(program(...args).run().results);

test('the part "dates" is enough for dates, patterns and intervals', (t) => {
  const results = run(
    ['locale/de/dates'],
    `long('de-CH'), DateTimePatternGenerator.getInstance('de').getBestPattern('yMMMd'),
    DateIntervalFormat.getInstance('yMMMd', 'de').format('2007-01-10', '2007-01-20'),
    DateFormat.getInstanceForSkeleton('HmO', 'de').withTimeZone('Asia/Tokyo').format(0)`,
  );
  t.deepEqual(results, ['14. Juli 2024', 'd. MMM y', '10.–20. Jan. 2007', '09:00 GMT+9']);
});

test("it brings the locale's own calendar and numerals", (t) => {
  const results = run(
    ['locale/th/dates', 'locale/fa/dates', 'locale/haw/dates'],
    `long('th'), long('fa'), DateFormat.getDateInstance('short', 'haw').format('2024-07-14')`,
  );
  t.deepEqual(results, ['14 กรกฎาคม 2567', '۲۴ تیر ۱۴۰۳', '14/vii/24']);
});

test('a calendar comes for one locale or for all', (t) => {
  for (const entry of ['calendar/hebrew', 'locale/de/hebrew']) {
    t.deepEqual(run([entry, 'locale/de/dates'], `long('de-u-ca-hebrew')`), ['8. Tammus 5784 AM']);
  }
});

test('what is missing is named by its import', (t) => {
  const [language, calendar, names] = run(
    ['locale/de/dates'],
    `long('fr'), long('de-u-ca-hebrew'), attempt(() => DateFormat.getTimeInstance('full', 'de').format(0))`,
  );
  t.regex(language, /^MissingResourceError.*'icu4ts\/locale\/fr\/dates'/);
  t.regex(calendar, /^MissingResourceError.*'icu4ts\/calendar\/hebrew'/);
  t.regex(names, /^MissingResourceError.*'icu4ts\/locale\/de\/zones'/);
});

test('semantic skeletons, input zones and exact fields come with a locale, and not with its part "dates"', (t) => {
  const body = `
    attempt(() => DateFormat.getInstanceForSemanticSkeleton('MD', { length: 'long' }, 'de').format('2024-07-14')),
    attempt(() => DateFormat.getTimeInstance('short', 'de').withInputTimeZone().format('2024-07-14T10:00+05:30')),
    attempt(() => DateIntervalFormat.getInstance('MMMd', 'de').withExactFields().withPlainSpaces().format('2024-12-30', '2025-01-02'))`;
  const features = ['semantic-skeletons', 'input-time-zone', 'exact-fields'].map((name) => `feature/${name}`);
  const expected = ['14. Juli', '10:00', '30. Dez. – 2. Jan.'];
  t.deepEqual(run(['locale/de'], body), expected);
  t.deepEqual(run(['locale/de/dates', ...features], body), expected);
  run(['locale/de/dates'], body).forEach((message, index) => t.true(message.includes(`'icu4ts/${features[index]}'`)));
  t.notRegex(Object.keys(program(['locale/de/dates'], body).files).join(), /semantic|input-zone|exact-fields/);
});
