import test from 'ava';
import { bundle } from '../support/bundle.js';

const program = (imports) => `
  import { Calendar } from 'icu4ts';
  ${imports.map((path) => `import '${path}';`).join('')}
  export const year = (locale) => Calendar.getInstance('UTC', locale).withTime('2024-03-25').add('month', 1).get('year');
`;
const GERMAN = ['icu4ts/locale/de/dates'];

test('a bundle has only the calendar systems that it imports', (t) => {
  const { files, run } = bundle(program([...GERMAN, 'icu4ts/calendar/chinese']));
  const { year } = run();
  t.deepEqual([year('de'), year('de-u-ca-iso8601'), year('de-u-ca-chinese')], [2024, 2024, 41]);
  for (const type of ['hebrew', 'dangi', 'islamic-civil']) {
    t.throws(() => year(`de-u-ca-${type}`), {
      any: true,
      code: 'MISSING_RESOURCE',
      message: new RegExp(`calendar/${type.split('-')[0]}'`),
    });
  }
  t.false(Object.keys(files).some((file) => /hebrew|islamic|japanese/.test(file)));
});

test('a bundle that does not use Calendar has none of its arithmetic', (t) => {
  const { files } = bundle(`export { TimeZone } from 'icu4ts'; export * from './dist/calendar/features.js';`);
  t.deepEqual(
    Object.keys(files).filter((file) => file.includes('/calendar/')),
    ['dist/calendar/features.js'],
  );
});
