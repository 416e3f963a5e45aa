// What the polyfills bring into a bundle, since libraries take it for granted in `Intl` whatever a program's languages are.
import type { LanguagePack } from '../../src/locale/data/pack-types.js';
import { LANGUAGES, ROOT } from '../lib/cldr.js';
import type { Pack } from '../lib/pack.js';
import { specifier, writeOutput } from './files.js';

const PATH = 'packs/polyfill';
const IMPORTS = [
  'packs/hour-cycles',
  'packs/calendar-regions',
  `packs/locale/${ROOT}/gmt`,
  'data/table/calendars',
  'data/table/orientation',
];

/** As src/intl/locales/likely.ts reads it: ` frFR`, or ` srCyrlRS,LatnRS;MELatn` with other scripts and their regions. */
function likelyText(language: string, { script, regions, scripts = {} }: LanguagePack): string {
  const others = Object.entries(regions).flatMap(([other, region]) => (other === script ? [] : `,${other}${region}`));
  const implied = Object.entries(scripts).map(([region, other]) => `;${region}${other}`);
  return [' ', language, script === 'Latn' ? '' : script, regions[script], ...others, ...implied].join('');
}

/** Its own packs have keys that negotiation never looks for, so they make no locale a loaded one. */
export function writePolyfillModule(packs: ReadonlyMap<string, Pack>): void {
  const languages = LANGUAGES.filter((language) => language !== ROOT);
  const standby = {
    'locale/standby/dates': packs.get('locale/en/dates')!.data,
    'standby/languages': languages
      .map((language) => likelyText(language, packs.get(`language/${language}`)!.data as LanguagePack))
      .join(''),
  };
  const lines = [
    ...IMPORTS.map((path) => `import ${specifier(PATH, path)};`),
    `import { register } from ${specifier(PATH, 'locale/data/registry')};`,
    `register(${JSON.stringify(standby)});`,
  ];
  writeOutput(`${PATH}.js`, `${lines.join('\n')}\n`);
}
