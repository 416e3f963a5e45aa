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
  const trials = [candidate('', region), candidate(script, '')];
  const givesFull = (trial: LocaleId): boolean => {
    const full = maximize(trial);
    return full.script === script && full.region === region;
  };
  const shortest = [candidate('', ''), ...(keep === 'region' ? trials : trials.reverse())].find(givesFull);
  return shortest ?? candidate(script, region);
}
