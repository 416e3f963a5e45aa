import { own } from '../../core/arguments.js';
import type { LanguagePack } from '../../locale/data/pack-types.js';
import { findPack } from '../../locale/data/registry.js';
import { LIKELY_SUBTAGS } from '../../locale/features.js';
import type { LocaleId } from '../../locale/ids/locale-id.js';
import { minimize } from '../../locale/tables/minimize.js';
import { toLocaleId, toSubtags, type Subtags } from './language-tag.js';

/** A language that is loaded knows its own likely subtags, which spares most bundles the large table of them all. */
function maximize(id: LocaleId): LocaleId {
  const pack = !LIKELY_SUBTAGS.code && id.language && findPack<LanguagePack>(`language/${id.language}`);
  if (!pack || id.script === 'Zzzz' || id.region === 'ZZ') return LIKELY_SUBTAGS.require().maximize(id);
  const script = id.script || own(pack.scripts, id.region) || pack.script;
  return { ...id, script, region: id.region || own(pack.regions, script) || pack.regions[pack.script]! };
}

export function addLikelySubtags(subtags: Subtags): Subtags {
  return toSubtags(maximize(toLocaleId(subtags)));
}

export function removeLikelySubtags(subtags: Subtags): Subtags {
  return toSubtags(minimize(toLocaleId(subtags), maximize));
}
