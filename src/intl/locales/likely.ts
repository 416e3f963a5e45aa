import { own } from '../../core/arguments.js';
import type { LanguagePack } from '../../locale/data/pack-types.js';
import { findPack } from '../../locale/data/registry.js';
import { LIKELY_SUBTAGS } from '../../locale/features.js';
import type { LocaleId } from '../../locale/ids/locale-id.js';
import { minimize } from '../../locale/tables/minimize.js';
import { toLocaleId, toSubtags, type Subtags } from './language-tag.js';

type Likely = Pick<LanguagePack, 'script' | 'scripts' | 'regions'>;

/** An entry has the likely script, unless that is Latin, and region; then `,` before other scripts and `;` before regions. */
function likelyIn(table: string, language: string): Likely | undefined {
  const [, script = 'Latn', region, rest] =
    new RegExp(` ${language}([A-Z][a-z]{3})?([A-Z]{2}|\\d{3})(\\S*)`).exec(table) ?? [];
  if (!region) return undefined;
  const pairs = (form: RegExp): Record<string, string> =>
    Object.fromEntries(Array.from(rest!.matchAll(form), (match) => match.slice(1)));
  return { script, regions: { ...pairs(/,(\w{4})(\w+)/g), [script]: region }, scripts: pairs(/;(\w+)(\w{4})/g) };
}

/**
 * A language that is loaded knows its own likely subtags, and the polyfills know those of every language that CLDR has
 * data for. That spares most bundles the large table of them all.
 */
function maximize(id: LocaleId): LocaleId {
  const needsTable = !id.language || id.script === 'Zzzz' || id.region === 'ZZ';
  if (LIKELY_SUBTAGS.code || needsTable) return LIKELY_SUBTAGS.require().maximize(id);
  const standby = findPack<string>('standby/languages');
  const pack = findPack<Likely>(`language/${id.language}`) ?? likelyIn(standby ?? '', id.language);
  // Libraries maximize a visitor's language, which must not throw. ECMA-402 leaves a tag without likely subtags as it is.
  if (!pack) return standby ? id : LIKELY_SUBTAGS.require().maximize(id);
  const script = id.script || own(pack.scripts, id.region) || pack.script;
  return { ...id, script, region: id.region || own(pack.regions, script) || pack.regions[pack.script]! };
}

export function addLikelySubtags(subtags: Subtags): Subtags {
  return toSubtags(maximize(toLocaleId(subtags)));
}

export function removeLikelySubtags(subtags: Subtags): Subtags {
  return toSubtags(minimize(toLocaleId(subtags), maximize));
}
