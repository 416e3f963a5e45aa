// https://unicode.org/reports/tr35/#Likely_Subtags
import { own } from '../../core/arguments.js';
import { memoize } from '../../core/cache.js';
import type { LocaleId } from '../ids/locale-id.js';
import type { LikelySubtagTable } from '../data/pack-types.js';
import { requirePack } from '../data/require-pack.js';
import { LIKELY_SUBTAGS } from '../features.js';
import { minimize } from './minimize.js';

const languagesOf = /* @__PURE__ */ memoize(
  ({ languages }: LikelySubtagTable) =>
    new Map(Object.entries(languages).flatMap(([rest, codes]) => codes.split(' ').map((code) => [code, rest]))),
);

/** An id whose language CLDR does not know comes back unchanged. */
export function maximize(id: LocaleId): LocaleId {
  const table = requirePack<LikelySubtagTable>('table/likely-subtags', 'The table "likely-subtags"');
  const language = id.language || 'und';
  const script = id.script === 'Zzzz' ? '' : id.script;
  const region = id.region === 'ZZ' ? '' : id.region;
  const listed = (subtags: string): string | undefined => subtags && own(table.tags, `${language}-${subtags}`);
  const rest = languagesOf(table).get(language);
  const likely =
    (script && region && listed(`${script}-${region}`)) ||
    listed(script) ||
    listed(region) ||
    (rest ? `${language}-${rest}` : own(table.tags, language));
  if (!likely) return id;
  // A script has four letters.
  const end = likely.indexOf('-');
  return {
    language: likely.slice(0, end),
    script: script || likely.slice(end + 1, end + 5),
    region: region || likely.slice(end + 6),
    variants: id.variants,
    keywords: id.keywords,
  };
}

export function installLikelySubtags(): void {
  LIKELY_SUBTAGS.install({ maximize, minimize: (id, keep) => minimize(id, maximize, keep) });
}
