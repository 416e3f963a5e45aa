import { own } from '../core/arguments.js';
import type { ResolvedLocale } from '../locale/negotiation/negotiation.js';
import { findPack } from '../locale/data/registry.js';
import { LETTERS, type Letter } from './letters.js';
import type { HourCyclePack } from './packs/pack-types.js';
import type { LetterRun, Token } from './tokens.js';

/**
 * How hours are numbered: from 0 to 11, 1 to 12, 0 to 23 or 1 to 24.
 *
 * @example
 * ```ts
 * DateTimePatternGenerator.getInstance('de').getDefaultHourCycle() === DateFormat.HourCycle.HOUR_CYCLE_23; // true
 * ```
 */
export type HourCycle = 'hour-cycle-11' | 'hour-cycle-12' | 'hour-cycle-23' | 'hour-cycle-24';

/** By the value of `-u-hc-`. */
export const HOUR_LETTERS: Readonly<Record<string, Letter>> = { h11: 'K', h12: 'h', h23: 'H', h24: 'k' };

export interface HourPreference {
  /** The letter that `j` stands for. The empty generator has none. */
  readonly preferred: Letter | '';
  /** What `C` stands for: an hour letter, and then `b` or `B` if the region prefers that to `a`. */
  readonly allowed: string;
}

export function hourPreference(
  locale: Pick<ResolvedLocale, 'language' | 'preferenceRegion' | 'keywords'>,
): HourPreference {
  const cycles = Object.entries(findPack<HourCyclePack>('hour-cycles')!);
  const cycleOf = (place: string): string | undefined =>
    cycles.find(([, places]) => places.includes(` ${place} `))?.[0];
  const cycle = cycleOf(`${locale.language}-${locale.preferenceRegion}`) ?? cycleOf(locale.preferenceRegion) ?? 'HH';
  const asked = own(HOUR_LETTERS, locale.keywords.get('hc') ?? '');
  return { preferred: asked ?? (cycle[0] as Letter), allowed: cycle.slice(1) };
}

export function is24HourLetter(letter: Letter | ''): boolean {
  return letter !== '' && LETTERS[letter].clock === 24;
}

/** Replaces `j`, `J` and `C`. An even count asks for two digits, and a count above two for a wider day period. */
export function resolveHourLetters(tokens: readonly Token[], { preferred, allowed }: HourPreference): LetterRun[] {
  return tokens.flatMap(({ letter, count }): LetterRun[] => {
    if (letter === 'J') return [{ letter: 'H', count }];
    if (letter !== 'j' && letter !== 'C') return [{ letter, count }];
    const form = letter === 'j' ? preferred || 'H' : allowed;
    const hourLetter = form[0] as Letter;
    const periodLetter = (form[1] ?? 'a') as Letter;
    const hour: LetterRun = { letter: hourLetter, count: count % 2 ? 1 : 2 };
    // Three or four ask for the wide period, and five or six for the narrow one.
    const period: LetterRun = { letter: periodLetter, count: count < 3 ? 1 : 2 + Math.ceil(count / 2) };
    return is24HourLetter(hourLetter) ? [hour] : [period, hour];
  });
}
