// All that a DateParser knows of a locale, compiled once.
import { memoize } from '../core/cache.js';
import { compileReader } from '../date/parse/date-reader.js';
import type { ParseStep } from '../date/parse/reading.js';
import type { Layout } from '../date/setup/layout.js';
import { localeDigits } from '../locale/numbering-system.js';
import type { DigitSyntax } from '../number/parse/read-digits.js';
import { hourPreference, is24HourLetter } from '../pattern/hour-cycle.js';
import { dayPatterns, type DayPattern } from './day-patterns.js';
import { joinersOf, type Joiners } from './joiners.js';
import { branchesOf, type Branch } from './pattern-tree.js';
import { relativePhrases, type PhraseIndex } from './phrases.js';
import { timePatterns, type TimePattern } from './time-patterns.js';

export interface Vocabulary {
  readonly days: readonly Branch[];
  readonly times: readonly Branch[];
  readonly has24Hours: boolean;
  readonly phrases: PhraseIndex;
  /** Of the number in a phrase. */
  readonly digitSyntax: DigitSyntax;
  readonly joiners: Joiners;
}

/** Padding is not demanded of a number that stands by itself, so `d` and `dd` can be one branch. */
const unpadded = (pattern: string): string =>
  pattern.replace(/'[^']*'|\b([dMHh])\1\b/g, (found, letter?: string) => letter ?? found);

function treeOf(
  patterns: readonly (Pick<DayPattern, 'layout' | 'distance'> & Partial<DayPattern & TimePattern>)[],
): readonly Branch[] {
  const stepsByNumbering: Record<string, Map<string, ParseStep>> = {};
  return branchesOf(
    patterns.map(({ layout, distance, isFlexible = false, needs }, rank) => {
      const { pattern, numbering } = layout;
      const steps = (stepsByNumbering[JSON.stringify(numbering)] ??= new Map());
      const reader = compileReader({ ...layout, pattern: unpadded(pattern) }, steps);
      return { reader, facts: { rank, pattern, distance, isFlexible, needs } };
    }),
  );
}

function digitSyntaxOf({ locale }: Layout): DigitSyntax {
  const { digits = [], decimal, group, primary, secondary } = localeDigits(locale);
  return {
    digits,
    decimals: [decimal],
    groups: [group],
    groupSizes: [[primary, secondary]],
    groupsZeros: false,
    exponentials: [],
    ignoresCase: true,
  };
}

export const vocabularyOf = /* @__PURE__ */ memoize((base: Layout): Vocabulary => ({
  days: treeOf(dayPatterns(base)),
  times: treeOf(timePatterns({ ...base, numbering: {} })),
  has24Hours: is24HourLetter(hourPreference(base.locale).preferred),
  phrases: relativePhrases(base.locale),
  digitSyntax: digitSyntaxOf(base),
  joiners: joinersOf(base),
}));
