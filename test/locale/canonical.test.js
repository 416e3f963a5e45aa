// https://unicode.org/reports/tr35/#LocaleId_Canonicalization
import { createRequire } from 'node:module';
import test from 'ava';
import { ULocale } from 'icu4ts';

const { alias } = createRequire(import.meta.url)('cldr-core/supplemental/aliases.json').supplemental.metadata;
const replacements = (table) => Object.entries(table).map(([code, { _replacement }]) => [code, _replacement]);
const LANGUAGES = replacements(alias.languageAlias);
const REGIONS = replacements(alias.territoryAlias).filter(([code]) => !/^[A-Z]{3}$/.test(code));
const canonical = (tag) => ULocale.createCanonical(tag).toLanguageTag();

test('of two rules for variants, the first in the alphabet applies, whatever the order in the tag', (t) => {
  t.is(canonical('no-bokmal-nynorsk'), 'nb');
  t.is(canonical('no-nynorsk-bokmal'), 'nb');
  t.is(canonical('zh-xiang-hakka-guoyu'), 'hak');
  t.is(canonical('ja-Latn-hepburn-hepcat-heploc'), 'ja-Latn-alalc97-hepcat');
});

test('a rule applies to what another rule has replaced', (t) => {
  const compound = LANGUAGES.filter(([tag]) => /^[a-z]{2,3}-([A-Z]{2}|[a-z]{5,8})$/.test(tag) && !/^und/.test(tag));
  const spellings = (table, code) => [code, ...table.filter(([, modern]) => modern === code).map(([old]) => old)];
  for (const [tag, expected] of compound) {
    const [language, rest] = tag.split('-');
    for (const first of spellings(LANGUAGES, language).filter((code) => !code.includes('-'))) {
      for (const second of spellings(REGIONS, rest)) t.is(canonical(`${first}-${second}`), expected);
    }
  }
  t.is(canonical('sgn-DD'), 'gsg');
  t.is(canonical('sgn-Adlm-276-fonipa'), 'gsg-Adlm-fonipa');
});

test("every one of CLDR's language and region aliases is replaced, and other subtags stay", (t) => {
  for (const [old, modern] of LANGUAGES.filter(([code]) => !code.includes('-'))) {
    t.is(canonical(old), modern);
    t.is(canonical(`${old}-Adlm-AC-fonipa`), `${modern.split('-')[0]}-Adlm-AC-fonipa`);
  }
  for (const [old, successors] of REGIONS) {
    t.is(canonical(`aaa-Adlm-${old}-fonipa`), `aaa-Adlm-${successors.split(' ')[0]}-fonipa`);
  }
});
