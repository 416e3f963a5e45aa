// React Native's own tools with their stock settings: Metro, its Babel preset, its Jest preset, and Hermes.
import test from 'ava';
import { HermesProject } from './hermes-project.js';
import { IMPORT_DATA, INTL_TOUR, INTL_TOUR_RESULT, REQUIRE_DATA, TOUR, TOUR_RESULT } from './tour.js';

const project = new HermesProject();
test.after.always(() => project.remove());

const REACT = `createIntl({ locale: 'de', timeZone: 'UTC', messages: { a: '{n, number} am {d, date}' } })
  .formatMessage({ id: 'a' }, { n: 1200, d: 0 })`;
const REACT_RESULT = '1.200 am 1.1.1970';

test('Metro bundles it, and Hermes runs it without Intl', (t) => {
  const output = project.runInHermes(`${IMPORT_DATA}
      import * as lib from 'icu4ts';
      import { createIntl } from 'icu4ts/react';
      print(typeof Intl);
      print(${TOUR});
      print(${REACT});
      print(lib.DateFormat.getDateInstance('long').format('2024-07-14'));
      new lib.LocaleSet({ en: () => {}, fr: () => require('icu4ts/locale/fr') }, 'en')
        .load('fr-CA')
        .then(({ locale }) => print(lib.DateFormat.getDateInstance('short', locale).format('2024-07-14')), print);`);
  t.deepEqual(output.split('\n'), ['undefined', TOUR_RESULT, REACT_RESULT, 'July 14, 2024', '2024-07-14']);
});

test('the polyfill gives Hermes an Intl', (t) => {
  const output = project.runInHermes(`import 'icu4ts/intl/polyfill'; ${IMPORT_DATA} print(${INTL_TOUR});`);
  t.is(output, INTL_TOUR_RESULT);
});

test('its Jest preset runs it, with the data that is imported', (t) => {
  const body = `test('tour', () => {
    expect(${TOUR}).toBe(${JSON.stringify(TOUR_RESULT)});
    expect(${REACT}).toBe('${REACT_RESULT}');
    expect(() => lib.DateFormat.getInstance('fr')).toThrow(lib.MissingResourceError);
  });`;
  project.write({
    'import.test.js': `${IMPORT_DATA} import * as lib from 'icu4ts'; import { createIntl } from 'icu4ts/react'; ${body}`,
    'require.test.js': `${REQUIRE_DATA} const lib = require('icu4ts'), { createIntl } = require('icu4ts/react'); ${body}`,
    // As the manual says.
    'jest.config.js': `module.exports = {
      preset: '@react-native/jest-preset',
      transformIgnorePatterns: ['node_modules/(?!((jest-)?react-native|@react-native(-community)?|icu4ts)/)'],
    };`,
  });
  t.like(JSON.parse(project.bin('jest', '--json', '--runInBand')), { success: true, numPassedTests: 2 });
});
