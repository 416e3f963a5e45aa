// Keeps an interval to the fields and the widths that a single date has with the same skeleton.
import type { Layout } from '../../date/setup/layout.js';
import { DIFFERENCES, LETTERS, textWidth, type Difference } from '../../pattern/letters.js';
import { fieldLetters, fieldTokens, mapFields, type FieldToken } from '../../pattern/tokens.js';
import { reaches } from '../differences.js';
import { EXACT_FIELDS } from '../features.js';
import type { Presentation } from './presentations.js';

/** What a field shows, apart from its width and from the form that the grammar asks of a name. */
function kindOf({ letter, count }: FieldToken): string {
  const { field } = LETTERS[letter];
  return field === 'month' || field === 'weekday' ? `${field} ${!textWidth(letter, count)}` : letter;
}

const kindsOf = (pattern: string): string => [...new Set(fieldTokens(pattern).map(kindOf))].sort().join();

function layoutOf(layout: Layout, skeleton: string): Layout {
  const { recipe, pattern: single } = layout;
  const asked = fieldTokens(skeleton);
  const countOf = ({ letter, count }: FieldToken): number => {
    const { field } = LETTERS[letter];
    // One `E` is a name, but the other letters of a weekday need three for it.
    if (textWidth(letter, count)) return letter === 'E' ? Math.max(count, 3) : count;
    // The best pattern for `hh` has the locale's own length of the hour.
    const isPadded = asked.some((each) => LETTERS[each.letter].field === field && each.count === 2);
    return isPadded && field !== 'year' ? 2 : count;
  };
  const counts = new Map(fieldTokens(single).map((token) => [kindOf(token), countOf(token)]));
  // The single pattern is finished already, so the others must have its letters before they can take its widths.
  const finish = (pattern: string): string =>
    mapFields(recipe.finish?.(pattern) ?? pattern, (token) =>
      token.letter.repeat(counts.get(kindOf(token)) ?? token.count),
    );
  // A style may bring numerals, such as Hebrew letters, which a pattern alone would lose.
  return { ...layout, recipe: { ...recipe, finish }, ownNumbering: layout.numbering };
}

function presentationOf(layout: Layout, difference: Difference, usual: (of: Difference) => Presentation): Presentation {
  const { pattern, recipe } = layout;
  if (!reaches(pattern, difference)) return { kind: 'single' };
  // Ends that differ in a larger field than any that is shown share nothing, as if the largest one differed.
  const told = fieldLetters(pattern).map((letter) => LETTERS[letter].tells ?? LETTERS[letter].rank);
  const largest = DIFFERENCES.findIndex((each) => told.join('').includes(each));
  const found = usual(DIFFERENCES[Math.max(DIFFERENCES.indexOf(difference), largest)]!);
  let shown = '';
  if (found.kind === 'split') shown = found.first + found.second;
  else if (found.kind === 'times') shown = `${found.date} ${found.time}`;
  return kindsOf(recipe.finish!(shown)) === kindsOf(pattern) ? found : { kind: 'whole', pattern };
}

export function installExactFields(): void {
  EXACT_FIELDS.install({ layoutOf, presentationOf });
}
