// Writes the commonest plural without a call to its step: a small whole number, in a case that is text around one `#`.
import { writeSmallCount } from '../number/shown.js';
import { wholePluralIndex, type WholePlurals } from '../number/whole-plurals.js';
import type { CountWriter } from './argument-styles.js';
import type { Sequence } from './sequence.js';

export interface ShortCut {
  /** It serves the counts above this, which is past the exact cases. */
  readonly lowest: number;
  readonly counts: CountWriter;
  readonly wholes: WholePlurals;
  /** By rule. The step adds the cases that qualify as it meets them. */
  readonly cases: (Sequence | undefined)[];
}

/** `undefined` where the step must do the work. */
export function writeShortCut({ lowest, counts, wholes, cases }: ShortCut, count: number): string | undefined {
  const rule = count > lowest && count < counts.asciiLimit ? wholePluralIndex(wholes, count) : -1;
  const chosen = rule < 0 ? undefined : cases[rule];
  if (!chosen) return undefined;
  const text = writeSmallCount(count, counts.group) + chosen.pieces[0]!.after;
  return chosen.before === '' ? text : chosen.before + text;
}
