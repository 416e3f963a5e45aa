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
import { addPattern, type Branch } from './pattern-tree.js';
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

function treeOf(
  patterns: readonly (Pick<DayPattern, 'layout' | 'distance'> & Partial<DayPattern & TimePattern>)[],
): Branch[] {
  const branches: Branch[] = [];
  const stepsByNumbering: Record<string, Map<string, ParseStep>> = {};
  patterns.forEach(({ layout, distance, isFlexible = false, needs }, rank) => {
    const reader = compileReader(layout, (stepsByNumbering[JSON.stringify(layout.numbering)] ??= new Map()));
    addPattern(branches, reader, { rank, pattern: layout.pattern, distance, isFlexible, needs });
  });
  return branches;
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
