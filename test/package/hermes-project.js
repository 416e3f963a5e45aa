// A project with React Native's own tools in their stock settings, and the package installed.
import { Project, tarball } from './project.js';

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

export class HermesProject extends Project {
  constructor(packages = []) {
    super();
    this.install(tarball(), ...TOOLS, ...packages);
    this.write({
      'babel.config.js': `module.exports = { presets: ['module:@react-native/babel-preset'] };`,
      'metro.config.js': `module.exports = require('@react-native/metro-config').getDefaultConfig(__dirname);`,
      'shims.js': SHIMS,
    });
  }

  /** Has Metro bundle a program, and gives the path of the result. */
  bundle(program, file = 'bundle.js', ...flags) {
    this.write({ 'index.js': `import './shims'; ${program}` });
    this.bin('metro', 'build', 'index.js', '--platform', 'android', '--out', file, '--max-workers', '1', ...flags);
    return this.path(file);
  }

  /** What a bundle prints in Hermes. */
  hermes(file) {
    const folder = { linux: 'linux64-bin', darwin: 'osx-bin', win32: 'win64-bin' }[process.platform];
    return this.run(this.path('node_modules/hermes-engine-cli', folder, 'hermes'), '-w', file);
  }

  runInHermes(program) {
    return this.hermes(this.bundle(program));
  }
}
