// The internal part `plurals`: rules that are ready to evaluate, so that formatters need no rule parser.
import type { PluralsData } from '../../src/number/plural/plural-select.js';
import { localePacks, type Pack } from '../lib/pack.js';
import { pluralDescription } from '../lib/plural-rules.js';

function plurals(locale: string): PluralsData {
  return { cardinal: pluralDescription(locale, 'cardinal').rules, ordinal: pluralDescription(locale, 'ordinal').rules };
}

export default function compile(): Pack[] {
  return localePacks({ name: 'plurals', compile: plurals });
}
