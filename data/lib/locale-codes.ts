// CLDR's lists of locale codes.
import { LOCALES, readJson, supplemental, type Table } from './cldr.js';

interface Alias {
  readonly _replacement: string;
  readonly _reason: string;
}

const { alias } = supplemental<{ metadata: { alias: Table<Table<Alias>> } }>('aliases').metadata;

/** The locales, such as `en-US`, whose data is all in their parent. */
export const DEFAULT_CONTENT = readJson<{ defaultContent: string[] }>(
  'cldr-core',
  'defaultContent.json',
).defaultContent.filter((id) => !LOCALES.includes(id) && LOCALES.includes(id.split('-')[0]!));

/** What replaces each outdated code of a kind such as `language`; given a reason, only those outdated for it. */
export function replacements(kind: string, reason?: string): Table {
  const entries = Object.entries(alias[`${kind}Alias`]!).filter(([, entry]) => !reason || entry._reason === reason);
  return Object.fromEntries(entries.map(([code, entry]) => [code, entry._replacement]));
}
