import { memoize } from '../../core/cache.js';
import type { LocaleId } from '../ids/locale-id.js';
import type { OrientationTable } from '../data/pack-types.js';
import { requirePack } from '../data/require-pack.js';
import { ORIENTATION } from '../features.js';

function isListed(list: string, code: string): boolean {
  return ` ${list} `.includes(` ${code} `);
}

/** By a language, or a language with a region. The scripts that run from left to right need not be told apart. */
const scriptsOf = /* @__PURE__ */ memoize(({ users, exceptions }: OrientationTable) => {
  const lists = [...Object.entries(users), ['Latn', exceptions] as const];
  return new Map(lists.flatMap(([script, keys]) => keys.split(' ').map((key) => [key, script])));
});

/** The direction in which the locale's likely script runs. */
export function characterOrder({
  language,
  script,
  region,
}: LocaleId): 'left-to-right' | 'right-to-left' | 'top-to-bottom' {
  const table = requirePack<OrientationTable>('table/orientation', 'The table "orientation"');
  const scripts = scriptsOf(table);
  const likely = script || (scripts.get(`${language || 'und'}-${region}`) ?? scripts.get(language));
  if (!likely) return 'left-to-right';
  if (isListed(table.verticalScripts, likely)) return 'top-to-bottom';
  return isListed(table.rightToLeftScripts, likely) ? 'right-to-left' : 'left-to-right';
}

export function installOrientation(): void {
  ORIENTATION.install({ characterOrder });
}
