// Draws a suite's cases and asks ICU for the answers.
import { CLDR_LOCALES } from '../support/locales.js';
import { createRandom } from '../support/random.js';
import { reasonToDrop } from './dropped-cases.js';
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

function drawInputs(name, locales, seed, casesPerLocale) {
  const suite = SUITES[name];
  return locales.flatMap((tag) => {
    const locale = suite.gregorian ? gregorianTag(tag) : tag;
    const random = createRandom(`${seed} ${name} ${tag}`);
    return Array.from({ length: casesPerLocale }, () => ({ locale, ...suite.draw(random, locale) }));
  });
}

/** Each case has its `input`, ICU's answer as `expected`, and the reason as `dropped` if it is not to be counted. */
export function* drawCases(name, locales, seed, casesPerLocale) {
  const suite = SUITES[name];
  const inputs = drawInputs(name, locales, seed, casesPerLocale);
  const answers = suite.expectedOfAll?.(inputs);
  for (const [index, input] of inputs.entries()) {
    const expected = answers ? answers[index] : suite.expected(input);
    yield { input, expected, dropped: reasonToDrop(name, input, expected) };
  }
}
