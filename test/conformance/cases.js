// Draws a suite's cases and asks ICU for the answers.
import { CLDR_LOCALES } from '../support/locales.js';
import { createRandom } from '../support/random.js';
import * as icu from './reference/index.js';
import { SUITES } from './suites.js';

export const sharedLocales = () => icu.locales().filter((locale) => CLDR_LOCALES.includes(locale));

const gregorianTags = new Map();
function gregorianTag(locale) {
  if (!gregorianTags.has(locale)) {
    const { calendar } = new Intl.DateTimeFormat(locale).resolvedOptions();
    gregorianTags.set(locale, calendar === 'gregory' ? locale : `${locale}-u-ca-gregory`);
  }
  return gregorianTags.get(locale);
}

// ICU 78.2 carries CLDR 48.1. Where 48.2 corrected the data, icu4ts follows 48.2 and ICU is no guide.
function correctedSince({ locale, skeleton = '', text = '' }, expected) {
  if (/^(ko|ps)(-|$)/.test(locale) && /[AP]M/.test(text + expected)) return true;
  if (/^fr-CH/.test(locale) && /\d\u202f\d/.test(text + expected)) return true;
  return /[jJChHkK][zvOV]/.test(skeleton);
}

export function* drawCases(name, locales, seed, casesPerLocale) {
  const suite = SUITES[name];
  for (const tag of locales) {
    const locale = suite.gregorian ? gregorianTag(tag) : tag;
    const random = createRandom(`${seed} ${name} ${tag}`);
    for (let i = 0; i < casesPerLocale; i++) {
      const input = { locale, ...suite.draw(random, locale) };
      const expected = suite.expected(input);
      if (expected !== undefined && !correctedSince(input, expected)) yield { input, expected };
    }
  }
}
