// `icu4ts/feature/<name>`: code that has no data to travel with, and that most bundles can do without.
import type { Pack } from '../lib/pack.js';

const FEATURES = [
  'calendar',
  'date-format-symbols',
  'date-interval-info',
  'date-parsing',
  'java-apostrophes',
  'message-formats',
  'number-format',
  'number-styles',
  'ulocale',
];

export default function compile(): Pack[] {
  return FEATURES.map((name) => ({ key: `feature/${name}`, engines: [name] }));
}
