import { joinSubtags, type LocaleId } from '../locale/ids/locale-id.js';
import { LIKELY_SUBTAGS } from '../locale/features.js';

/** Gives each locale just the subtags that tell it from the others of its language, and from the language's default. */
export function distinguish(ids: readonly LocaleId[]): LocaleId[] {
  const { maximize, minimize } = LIKELY_SUBTAGS.require();
  const byLanguage = new Map<string, Map<string, LocaleId>>();
  for (const id of ids.map(maximize)) {
    const group = byLanguage.get(id.language) ?? new Map<string, LocaleId>();
    const rest = joinSubtags(id.script, id.region, ...id.variants, ...[...id.keywords].flat());
    group.set(rest, id);
    byLanguage.set(id.language, group);
  }
  return [...byLanguage.values()].flatMap((unique) => {
    const group = [...unique.values()];
    if (group.length === 1) return minimize(group[0]!, 'script');
    const usual = maximize({ ...group[0]!, script: '', region: '' });
    const varies = (field: 'script' | 'region'): boolean => group.some((id) => id[field] !== usual[field]);
    const [hasScripts, hasRegions] = [varies('script'), varies('region')];
    return group.map((id) => ({ ...id, script: hasScripts ? id.script : '', region: hasRegions ? id.region : '' }));
  });
}
