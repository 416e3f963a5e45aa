import { memoize } from '../../core/cache.js';
import { DATES } from '../../pattern/packs/calendar-data.js';
import { DAY_WORD } from '../../pattern/letters.js';
import type { Layout } from './layout.js';
import { stylePattern } from './style-patterns.js';

export function isRelative({ recipe }: Layout): boolean {
  return 'isRelative' in recipe && recipe.isRelative;
}

/** For a relative style, a layout for each day that the locale has a word for, by the number of days from today. */
export const wordLayoutsOf = /* @__PURE__ */ memoize((layout: Layout): ReadonlyMap<number, Layout> => {
  const { locale, recipe } = layout;
  if (!('isRelative' in recipe && recipe.isRelative)) return new Map();
  const { pattern } = stylePattern(layout, recipe, DAY_WORD);
  const words = Object.entries(DATES.data(locale).relativeDays);
  return new Map(words.map(([days, dayWord]) => [Number(days), { ...layout, pattern, dayWord }]));
});
