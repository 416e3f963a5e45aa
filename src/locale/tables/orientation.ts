import type { LocaleId } from '../ids/locale-id.js';
import type { OrientationTable } from '../data/pack-types.js';
import { requirePack } from '../data/require-pack.js';
import { ORIENTATION } from '../features.js';

function isListed(list: string, code: string): boolean {
  return ` ${list} `.includes(` ${code} `);
}

/** The direction in which the locale's likely script runs. */
export function characterOrder({
  language,
  script,
  region,
}: LocaleId): 'left-to-right' | 'right-to-left' | 'top-to-bottom' {
  const table = requirePack<OrientationTable>('table/orientation', 'The table "orientation"');
  const scriptOf = (key: string): string | undefined =>
    isListed(table.exceptions, key)
      ? 'Latn'
      : Object.keys(table.users).find((code) => isListed(table.users[code]!, key));
  const likely = script || (scriptOf(`${language || 'und'}-${region}`) ?? scriptOf(language) ?? 'Latn');
  if (isListed(table.verticalScripts, likely)) return 'top-to-bottom';
  return isListed(table.rightToLeftScripts, likely) ? 'right-to-left' : 'left-to-right';
}

export function installOrientation(): void {
  ORIENTATION.install({ characterOrder });
}
