// Writes src/locale/data/language-index.ts: what the code must know of CLDR's languages before any data is imported.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  languageOf,
  LANGUAGES,
  LIKELY_SUBTAGS,
  likelySubtags,
  PARENT_EXCEPTIONS,
  ROOT,
  type Table,
} from '../lib/cldr.js';
import { FAMILIES } from '../lib/families.js';
import { replacements } from '../lib/locale-codes.js';
import { PROJECT } from './files.js';

/** The tags such as `zh-TW`, whose region implies another script than the language's likely one. */
const SCRIPT_EXCEPTIONS = Object.keys(LIKELY_SUBTAGS).filter(
  (key) =>
    /^[a-z]+-([A-Z]{2}|\d{3})$/.test(key) &&
    languageOf(key) !== ROOT &&
    LANGUAGES.includes(languageOf(key)) &&
    likelySubtags(key).script !== likelySubtags(languageOf(key)).script,
);

function languageRows(): string {
  const letters = [...'abcdefghijklmnopqrstuvwxyz'];
  const group = (first: string, second: string): string => {
    const thirds = LANGUAGES.filter((code) => code.startsWith(first + second)).map((code) => code[2] ?? '-');
    return thirds.length ? second.toUpperCase() + thirds.join('') : '';
  };
  return letters.map((first) => letters.map((second) => group(first, second)).join('')).join(' ');
}

function languageAliases(): Table {
  const twoLetter = Object.entries(replacements('language')).filter(([code]) => code.length === 2);
  // Najdi Arabic, which iOS offers, has no data in CLDR. ICU gives it that of Saudi Arabia.
  return { ...Object.fromEntries(twoLetter), ars: 'ar-SA' };
}

function otherScripts(): string {
  const entries = FAMILIES.filter(({ tag }) => tag.includes('-')).map(({ tag }) => {
    const implying = SCRIPT_EXCEPTIONS.filter((key) => `${languageOf(key)}-${likelySubtags(key).script}` === tag);
    return ` ${[tag, ...implying.map((key) => likelySubtags(key).region)].join('-')}`;
  });
  return entries.join('');
}

/** The items, separated by spaces, that belong to each group. */
function grouped(items: readonly string[], groupOf: (item: string) => string): Table {
  const groups: Table = {};
  for (const item of items) groups[groupOf(item)] = [groups[groupOf(item)], item].filter(Boolean).join(' ');
  return groups;
}

function likelyScripts(): Table {
  const notInLatin = LANGUAGES.filter((language) => language !== ROOT && likelySubtags(language).script !== 'Latn');
  return grouped([...notInLatin, ...SCRIPT_EXCEPTIONS], (tag) => likelySubtags(tag).script);
}

function likelyRegions(): string {
  const families = FAMILIES.filter(({ locales, bases }) => locales.length > bases.length);
  return families.map(({ tag }) => Object.values(likelySubtags(tag)).join('-')).join(' ');
}

function regionalParents(): Table {
  const hasRegion = (tag: string): boolean => /-([A-Z]{2}|\d{3})$/.test(tag);
  const children = Object.entries(PARENT_EXCEPTIONS)
    .filter(([tag, parent]) => hasRegion(tag) && hasRegion(parent) && languageOf(tag) === languageOf(parent))
    .map(([tag]) => tag);
  const groups = grouped(children, (tag) => Object.values(likelySubtags(PARENT_EXCEPTIONS[tag]!)).join('-'));
  return Object.fromEntries(Object.entries(groups).map(([parent, tags]) => [parent, tags.replace(/\S+-/g, '')]));
}

const TABLES: readonly (readonly [name: string, description: string, value: string | Table])[] = [
  [
    'LANGUAGE_ROWS',
    'Every language that CLDR has data for, in a row for each first letter. A row has each second letter in upper case, ' +
      'followed by its third letters or `-` for none: `E-mw` in the row of b is `be`, `bem` and `bew`.',
    languageRows(),
  ],
  [
    'LANGUAGE_ALIASES',
    "The codes that platforms send for another language's data, such as `iw`. The rest are in `table/aliases`.",
    languageAliases(),
  ],
  [
    'OTHER_SCRIPTS',
    "The locales in a language's less likely scripts, each with the regions that imply it.",
    otherScripts(),
  ],
  [
    'LIKELY_SCRIPTS',
    'For each script, the languages and regional tags that imply it. Any other implies Latin.',
    likelyScripts(),
  ],
  ['LIKELY_REGIONS', 'The likely region of each language and script that has data for several.', likelyRegions()],
  ['REGIONAL_PARENTS', 'The locales that are the parents of other regions, with those regions.', regionalParents()],
];

export function writeLanguageIndex(): void {
  const declarations = TABLES.map(([name, description, value]) => {
    const type = typeof value === 'string' ? '' : ': Readonly<Record<string, string>>';
    return `/** ${description} */\nexport const ${name}${type} = ${JSON.stringify(value, null, 2)};\n`;
  });
  const header = '// Written from CLDR by data/output/language-index.ts. Do not edit it.\n';
  writeFileSync(join(PROJECT, 'src/locale/data/language-index.ts'), [header, ...declarations].join('\n'));
}
