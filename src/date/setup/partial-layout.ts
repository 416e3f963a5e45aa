// What a format shows of a value that lacks some of its fields. Styles and skeletons narrow as in Temporal's
// https://tc39.es/proposal-temporal/#sec-adjustdatetimestyleformat
import { memoize } from '../../core/cache.js';
import { IllegalArgumentError, show } from '../../core/errors.js';
import type { PatternField } from '../../pattern/fields.js';
import { LETTERS, type Letter } from '../../pattern/letters.js';
import { fieldsOf } from '../../pattern/skeleton.js';
import { fieldLetters, mapFields } from '../../pattern/tokens.js';
import type { PartialKind } from '../../zone/input/wall-fields.js';
import { makeLayout, type Layout, type Recipe } from './layout.js';
import { NO_STYLE, stylePattern } from './style-patterns.js';

const KNOWN_FIELDS: Readonly<Record<PartialKind, readonly PatternField[]>> = {
  year: ['era', 'year'],
  'year-month': ['era', 'year', 'quarter', 'month'],
  'month-day': ['quarter', 'month', 'day'],
  time: ['dayperiod', 'hour', 'minute', 'second', 'fractional-second'],
};

/** The longest time style without a zone, and the longest date style that may have a number for the month. */
const MEDIUM = 2;

function knows(kind: PartialKind, letter: Letter): boolean {
  // The year of the week and the Julian day need a whole date.
  return letter !== 'Y' && letter !== 'g' && KNOWN_FIELDS[kind].includes(LETTERS[letter].field);
}

/** `undefined` if nothing is left to show. */
function narrowedRecipe(layout: Layout, kind: PartialKind): Recipe | undefined {
  const { recipe } = layout;
  const narrow = (fields: string, matchOptions?: number): Recipe | undefined => {
    // The year of a week gives way to the year that the value has.
    const skeleton = mapFields(fields.replaceAll('Y', 'y'), ({ letter, source }) =>
      knows(kind, letter) ? source : '',
    );
    return /[^G]/.test(skeleton) ? { skeleton, matchOptions, finish: recipe.finish } : undefined;
  };
  if ('skeleton' in recipe) {
    return narrow(recipe.hasDefaultFields && kind === 'time' ? 'jms' : recipe.skeleton, recipe.matchOptions);
  }
  if (!('dateStyle' in recipe)) return undefined;
  const { dateStyle, timeStyle } = recipe;
  if (kind === 'time') {
    if (timeStyle === NO_STYLE) return undefined;
    return { dateStyle: NO_STYLE, timeStyle: Math.max(timeStyle, MEDIUM), isRelative: false };
  }
  const { pattern } = stylePattern(layout, { ...recipe, timeStyle: NO_STYLE });
  const fields = fieldsOf(pattern);
  // Some patterns spell the month out with a number and a word, as in 7月.
  return narrow(dateStyle < MEDIUM || pattern.includes('月') ? fields.replace(/[ML]+/, 'MMMM') : fields);
}

function narrowedLayout(layout: Layout, kind: PartialKind): Layout {
  const lacking = fieldLetters(layout.pattern).find((letter) => !knows(kind, letter));
  if (!lacking) return layout;
  const recipe = narrowedRecipe(layout, kind);
  if (!recipe) {
    const pattern = show(layout.pattern);
    throw new IllegalArgumentError(`A ${kind} alone has nothing for "${lacking}" in ${pattern}. Give a whole date.`);
  }
  return makeLayout({ ...layout, recipe, ownNumbering: layout.numbering });
}

const layoutsOf = /* @__PURE__ */ memoize<Layout, Partial<Record<PartialKind, Layout>>>(() => ({}));

/** The layout with only the fields that a kind of value has. A pattern is fixed, so it must need no others. */
export function partialLayout(layout: Layout, kind: PartialKind): Layout {
  return (layoutsOf(layout)[kind] ??= narrowedLayout(layout, kind));
}
