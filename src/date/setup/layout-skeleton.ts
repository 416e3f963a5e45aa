import { formOf } from '../../pattern/packs/name-forms.js';
import { fieldsOf } from '../../pattern/skeleton.js';
import type { Layout } from './layout.js';

/** A month's number with a word attached, as in `M月` and `M월`. */
const MONTH_WITH_WORD = /M[^\P{L}A-Za-z]/u;

/** A layout's skeleton. One that was made from styles or options takes the fields of its pattern. */
export function skeletonOfLayout({ recipe, pattern, symbols }: Layout): string {
  if ('skeleton' in recipe && !recipe.matchOptions) return recipe.skeleton;
  const skeleton = fieldsOf(pattern);
  const asksForNumber = 'skeleton' in recipe && !recipe.skeleton.includes('MMM');
  if (asksForNumber) return skeleton;
  // Where the name of a month is 1月, a pattern may spell it as `M月`. A skeleton with `M` would give 2024/01/10.
  const spellsName = MONTH_WITH_WORD.test(pattern) && /\d/.test(formOf(symbols.months, 'format-abbreviated')[0]!);
  return spellsName && !skeleton.includes('MMM') ? skeleton.replace(/M+/, 'MMM') : skeleton;
}
