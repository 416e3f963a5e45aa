// `icu4ts/locale/<id>`, and the dynamic imports of it behind `icu4ts/lazy`. They are spelled out one by one because
// bundlers split only at imports with a literal path.
import { languageOf, LOCALES, ROOT } from '../lib/cldr.js';
import { specifier } from '../lib/module-writer.js';
import type { Pack } from '../lib/pack.js';

const COMMON_PARTS = ['relative', 'dates', 'zones', 'numbers', 'currencies', 'units', 'lists'];
const COMMON_FEATURES = ['date-parsing', 'java-apostrophes', 'number-styles', 'ulocale'].map(
  (name) => `feature/${name}`,
);

/** Patterns for machines are often given the root locale. */
const SHARED = [...COMMON_FEATURES, `locale/${ROOT}/dates`];

function loaders(key: string, name: string, need: string, folder: string, ids: readonly string[]): Pack {
  const entries = ids.map((id) => `"${id}": () => import(${specifier(key, `${folder}/${id}`)}),\n`);
  return { key, needs: [need], code: `export const ${name} = {\n${entries.join('')}};\n` };
}

export default function compile(): Pack[] {
  const languages = [...new Set(LOCALES.map(languageOf))];
  return [
    ...LOCALES.map((id) => ({
      key: `locale/${id}`,
      needs: [...COMMON_PARTS.map((part) => `locale/${id}/${part}`), ...SHARED],
    })),
    loaders('locale-loaders', 'languages', 'languages', 'loaders', languages),
    ...languages.map((language) => {
      const ids = LOCALES.filter((id) => languageOf(id) === language);
      return loaders(`loaders/${language}`, 'locales', `language/${language}`, 'locale', ids);
    }),
  ];
}
