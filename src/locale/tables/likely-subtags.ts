// https://unicode.org/reports/tr35/#Likely_Subtags
import { own } from '../../core/arguments.js';
import { memoize } from '../../core/cache.js';
import { joinSubtags, type LocaleId } from '../ids/locale-id.js';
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
  const [script, region] = [id.script.replace('Zzzz', ''), id.region.replace('ZZ', '')];
  const rest = languagesOf(table).get(language);
  const likely =
    [joinSubtags(script, region), script, region]
      .map((subtags) => own(table.tags, `${language}-${subtags}`))
      .find(Boolean) ?? (rest ? `${language}-${rest}` : own(table.tags, language));
  if (!likely) return id;
  const [likelyLanguage, likelyScript, likelyRegion] = likely.split('-') as [string, string, string];
  return {
    ...id,
    language: likelyLanguage,
    script: script || likelyScript,
    region: region || likelyRegion,
  };
}

export function installLikelySubtags(): void {
  LIKELY_SUBTAGS.install({ maximize, minimize: (id, keep) => minimize(id, maximize, keep) });
}
