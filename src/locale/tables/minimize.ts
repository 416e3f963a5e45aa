// https://unicode.org/reports/tr35/#Likely_Subtags
import type { LocaleId } from '../ids/locale-id.js';

/** Removes the subtags that `maximize` would put back. Where either the script or the region could stay, `keep` says which. */
export function minimize(
  id: LocaleId,
  maximize: (id: LocaleId) => LocaleId,
  keep: 'script' | 'region' = 'region',
): LocaleId {
  const likely = maximize(id);
  const { script, region } = likely;
  const language = id.language || likely.language;
  const { variants, keywords } = id;
  const candidate = (script: string, region: string): LocaleId => ({ language, script, region, variants, keywords });
  const givesFull = (trial: LocaleId): boolean => {
    const full = maximize(trial);
    return full.script === script && full.region === region;
  };
  const bare = candidate('', '');
  if (givesFull(bare)) return bare;
  const [withRegion, withScript] = [candidate('', region), candidate(script, '')];
  const trials = keep === 'region' ? [withRegion, withScript] : [withScript, withRegion];
  return trials.find(givesFull) ?? candidate(script, region);
}
