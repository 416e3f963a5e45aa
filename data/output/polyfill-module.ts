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
  'data/calendar/iso8601',
  'data/table/calendars',
  'data/table/orientation',
];

/** Its own packs have keys that negotiation never looks for, so they make no locale a loaded one. */
export function writePolyfillModule(packs: ReadonlyMap<string, Pack>): void {
  const likely = LANGUAGES.filter((language) => language !== ROOT).map((language) => {
    const { script, regions, scripts } = packs.get(`language/${language}`)!.data as LanguagePack;
    return [language, { script, regions, scripts }];
  });
  const standby = {
    'locale/standby/dates': packs.get('locale/en/dates')!.data,
    'standby/languages': Object.fromEntries(likely),
  };
  const lines = [
    ...IMPORTS.map((path) => `import ${specifier(PATH, path)};`),
    `import { register } from ${specifier(PATH, 'locale/data/registry')};`,
    `register(${JSON.stringify(standby)});`,
  ];
  writeOutput(`${PATH}.js`, `${lines.join('\n')}\n`);
}
