// Writes number-systems.json: the CLDR symbols and patterns that cldr-numbers-full leaves out, because it keeps only
// a locale's default, native and Latin numbering systems. They are read from ICU's copy of CLDR.
// Usage: node data/scripts/extract-number-systems.js
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { sharedLocales } from '../../test/conformance/cases.js';
import { resource } from '../../test/conformance/reference/index.js';

const require = createRequire(import.meta.url);
const PATTERNS = ['decimalFormat', 'percentFormat', 'scientificFormat', 'currencyFormat', 'accountingFormat'];

function entries({ symbols, patterns = {} }, keptPatterns = PATTERNS) {
  return { ...symbols, ...Object.fromEntries(Object.entries(patterns).filter(([key]) => keptPatterns.includes(key))) };
}

// Everything else in the root is an alias of the locale's own data for Latin digits.
const root = resource('root', 'NumberElements');
const result = {
  und: { arab: entries(root.arab, ['percentFormat', 'currencyFormat']), arabext: entries(root.arabext, []) },
};
for (const locale of sharedLocales()) {
  const { numbers } = require(`cldr-numbers-full/main/${locale}/numbers.json`).main[locale];
  for (const [system, elements] of Object.entries(resource(locale, 'NumberElements') ?? {})) {
    if (typeof elements === 'string' || `symbols-numberSystem-${system}` in numbers) continue;
    const kept = entries(elements);
    if (Object.keys(kept).length) (result[locale] ??= {})[system] = kept;
  }
}
const source = `The resource bundles of ICU ${process.versions.icu}, by data/scripts/extract-number-systems.js`;
const supplement = { source, licence: 'Unicode-3.0', locales: result };
writeFileSync(new URL('../supplements/number-systems.json', import.meta.url), `${JSON.stringify(supplement)}\n`);
