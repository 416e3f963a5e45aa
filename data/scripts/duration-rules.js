// Writes data/supplements/duration-rules.json from the ICU inside Node.js, as no cldr-* package has these rules.
// Usage: node data/scripts/duration-rules.js (needs Linux and g++)
import { writeFileSync } from 'node:fs';
import * as icu from '../../test/conformance/reference/index.js';

const rules = {};
for (const locale of ['root', ...icu.locales()]) {
  const lines = icu.resource(`rbnf/${locale}`, 'RBNFRules', 'DurationRules');
  // ICU's Irish `%hms` lacks the semicolon that ends one rule, and the colon after the hours in the next.
  if (lines)
    rules[locale === 'root' ? 'und' : locale] = lines.map((line) =>
      line.replace(/>$/, '>;').replace('<#,##0<>>>', '<#,##0<:>>>'),
    );
}

const supplement = {
  source: `The DurationRules of the rbnf bundles of ICU ${process.versions.icu}, by data/scripts/duration-rules.js`,
  licence: 'Unicode-3.0; see LICENSE',
  rules,
};
writeFileSync(
  new URL('../supplements/duration-rules.json', import.meta.url),
  `${JSON.stringify(supplement, null, 2)}\n`,
);
