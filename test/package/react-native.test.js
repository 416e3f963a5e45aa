// React Native's own tools with their stock settings: Metro, its Babel preset, its Jest preset, and Hermes.
import test from 'ava';
import { Project, tarball } from './project.js';
import { IMPORT_DATA, REQUIRE_DATA, TOUR, TOUR_RESULT } from './tour.js';

const VERSION = '0.86.3';
const TOOLS = [
  ...['react-native', '@react-native/babel-preset', '@react-native/jest-preset', '@react-native/metro-config'].map(
    (name) => `${name}@${VERSION}`,
  ),
  ...['@babel/core@7', '@babel/runtime@7', 'jest@29', 'react@19', 'hermes-engine-cli@0.12.0'],
];

/** The built-in methods that today's Hermes has, and that of hermes-engine-cli lacks. */
const SHIMS = `
  function shim(owner, name, value) {
    if (!owner[name]) Object.defineProperty(owner, name, { value, writable: true, configurable: true });
  }
  for (const type of [Array, String]) {
    shim(type.prototype, 'at', function (index) { return this[index < 0 ? this.length + index : index]; });
  }
  shim(Object, 'hasOwn', (object, key) => Object.prototype.hasOwnProperty.call(object, key));`;

const project = new Project();
project.install(tarball(), ...TOOLS);
project.write({
  'babel.config.js': `module.exports = { presets: ['module:@react-native/babel-preset'] };`,
  'metro.config.js': `module.exports = require('@react-native/metro-config').getDefaultConfig(__dirname);`,
  'shims.js': SHIMS,
});
test.after.always(() => project.remove());

const REACT = `createIntl({ locale: 'de', timeZone: 'UTC', messages: { a: '{n, number} am {d, date}' } })
  .formatMessage({ id: 'a' }, { n: 1200, d: 0 })`;
const REACT_RESULT = '1.200 am 1.1.1970';

test('Metro bundles it, and Hermes runs it without Intl', (t) => {
  project.write({
    'index.js': `import './shims'; ${IMPORT_DATA}
      import * as lib from 'icu4ts';
      import { createIntl } from 'icu4ts/react';
      print(typeof Intl);
      print(${TOUR});
      print(${REACT});
      print(lib.DateFormat.getDateInstance('long').format('2024-07-14'));
      new lib.LocaleSet({ en: () => {}, fr: () => require('icu4ts/locale/fr') }, 'en')
        .load('fr-CA')
        .then(({ locale }) => print(lib.DateFormat.getDateInstance('short', locale).format('2024-07-14')), print);`,
  });
  project.bin('metro', 'build', 'index.js', '--platform', 'android', '--out', 'bundle.js', '--max-workers', '1');
  const folder = { linux: 'linux64-bin', darwin: 'osx-bin', win32: 'win64-bin' }[process.platform];
  const output = project.run(project.path('node_modules/hermes-engine-cli', folder, 'hermes'), '-w', 'bundle.js');
  t.deepEqual(output.split('\n'), ['undefined', TOUR_RESULT, REACT_RESULT, 'July 14, 2024', '2024-07-14']);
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
