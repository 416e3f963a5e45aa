// https://unicode.org/reports/tr35/#Likely_Subtags
import type { LocaleId } from '../ids/locale-id.js';

/** Removes the subtags that `maximize` would put back. Where either the script or the region could stay, `keep` says which. */
export function minimize(
  id: LocaleId,
  maximize: (id: LocaleId) => LocaleId,
  keep: 'script' | 'region' = 'region',
): LocaleId {
  const likely = maximize(id);
  const full = { ...likely, language: id.language || likely.language };
  const bare = { ...full, script: '', region: '' };
  const trials = [
    { ...bare, region: full.region },
    { ...bare, script: full.script },
  ];
  const givesFull = (trial: LocaleId): boolean => {
    const { script, region } = maximize(trial);
    return script === full.script && region === full.region;
  };
  return [bare, ...(keep === 'region' ? trials : trials.reverse())].find(givesFull) ?? full;
}
