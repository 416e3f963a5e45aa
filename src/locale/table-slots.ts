// The code of ULocale's less common methods travels with the table that it reads.
import { missingImport } from '../core/errors.js';
import type { LocaleId } from './locale-id.js';
import { localeText, type LocaleInput } from './locale-input.js';
import { candidatesFor, missingPart } from './negotiation.js';
import type * as aliases from './tables/aliases.js';
import type { ULocaleBuilder } from './tables/builder.js';
import type * as keywords from './tables/keywords.js';
import type * as likelySubtags from './tables/likely-subtags.js';
import type * as locales from './tables/locales.js';
import type * as orientation from './tables/orientation.js';
import { EngineSlot } from './engine.js';

interface TableCode {
  aliases: typeof aliases;
  keywords: typeof keywords & { Builder: typeof ULocaleBuilder };
  'likely-subtags': typeof likelySubtags;
  locales: typeof locales;
  orientation: typeof orientation;
}

/** Filled by the modules `table-<name>` of src/engines. */
export const tableCode: Partial<TableCode> = {};

export function table<Name extends keyof TableCode>(name: Name): TableCode[Name] {
  const code = tableCode[name];
  if (!code) throw missingImport(`The table "${name}"`, `table/${name}`);
  return code;
}

export type DisplayNameKind = 'name' | 'language' | 'script' | 'region' | 'variant' | 'key' | 'type';

/** Filled by the part `names`. `detail` is a keyword, or `true` for dialect names. */
export const displayNameEngine = /* @__PURE__ */ new EngineSlot<
  (id: LocaleId, kind: DisplayNameKind, displayLocale: LocaleInput | undefined, detail?: string | true) => string
>();

export function displayName(
  id: LocaleId,
  kind: DisplayNameKind,
  displayLocale: LocaleInput | undefined,
  detail?: string | true,
): string {
  const { engine } = displayNameEngine;
  if (!engine) throw missingPart(candidatesFor([displayLocale].flat().map(localeText), true)[0]!, 'names');
  return engine(id, kind, displayLocale, detail);
}
