import { own } from '../core/arguments.js';
import type { ResolvedLocale } from '../locale/negotiation.js';
import { findPack } from '../locale/registry.js';
import type { HourCyclePack } from './pack-types.js';
import type { Token } from './tokens.js';

/**
 * How hours are numbered: from 0 to 11, 1 to 12, 0 to 23 or 1 to 24.
 *
 * @example
 * ```ts
 * DateTimePatternGenerator.getInstance('de').getDefaultHourCycle() === DateFormat.HourCycle.HOUR_CYCLE_23; // true
 * ```
 */
export type HourCycle = 'hour-cycle-11' | 'hour-cycle-12' | 'hour-cycle-23' | 'hour-cycle-24';

export const HOUR_LETTERS: Readonly<Record<string, string>> = { h11: 'K', h12: 'h', h23: 'H', h24: 'k' };

export interface HourPreference {
  /** The letter that `j` stands for. */
  readonly preferred: string;
  /** What `C` stands for: an hour letter, and then `b` or `B` if the region prefers that to `a`. */
  readonly allowed: string;
}

export function hourPreference(locale: ResolvedLocale): HourPreference {
  const cycles = Object.entries(findPack<HourCyclePack>('hour-cycles')!);
  const cycleOf = (place: string): string | undefined =>
    cycles.find(([, places]) => places.includes(` ${place} `))?.[0];
  const cycle = cycleOf(`${locale.language}-${locale.preferenceRegion}`) ?? cycleOf(locale.preferenceRegion) ?? 'HH';
  return { preferred: own(HOUR_LETTERS, locale.keywords.get('hc') ?? '') ?? cycle[0]!, allowed: cycle.slice(1) };
}

export function is24HourLetter(letter: string): boolean {
  return letter === 'H' || letter === 'k';
}

/** Replaces `j`, `J` and `C`. An even count asks for two digits, and a count above two for a wider day period. */
export function resolveHourLetters(
  tokens: readonly Token[],
  { preferred, allowed }: HourPreference,
): Pick<Token, 'letter' | 'count'>[] {
  return tokens.flatMap(({ letter, count }) => {
    if (letter === 'J') return [{ letter: 'H', count }];
    if (letter !== 'j' && letter !== 'C') return [{ letter, count }];
    const [hourLetter = 'h', periodLetter = 'a'] = letter === 'j' ? preferred || 'H' : allowed;
    const hour = { letter: hourLetter, count: 2 - (count % 2) };
    const period = { letter: periodLetter, count: count < 3 ? 1 : 3 + ((count - 1) >> 1) };
    return is24HourLetter(hourLetter) ? [hour] : [period, hour];
  });
}
