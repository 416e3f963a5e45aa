// All that a DateParser knows of a locale, compiled once.
import { BoundedCache, memoize } from '../core/cache.js';
import { compileReader } from '../date/parse/date-reader.js';
import { MINUTE, SECOND, YEAR, type ParseStep } from '../date/parse/reading.js';
import type { Layout } from '../date/setup/layout.js';
import { localeDigits } from '../locale/numbering-system.js';
import type { DigitSyntax } from '../number/parse/read-digits.js';
import { hourPreference, is24HourLetter } from '../pattern/hour-cycle.js';
import { dayPatterns, type DayPattern } from './day-patterns.js';
import { joinersOf, type Joiners } from './joiners.js';
import { branchOf, type Branch } from './pattern-tree.js';
import { relativePhrases, type PhraseIndex } from './phrases.js';
import { timePatterns, type TimePattern } from './time-patterns.js';

export interface Patterns {
  /** Those with the distance 0. */
  readonly own: Branch | undefined;
  readonly all: Branch | undefined;
}

export interface Vocabulary {
  readonly days: Patterns;
  readonly times: Patterns;
  readonly has24Hours: boolean;
  readonly phrases: PhraseIndex;
  /** Of the number in a phrase. */
  readonly digitSyntax: DigitSyntax;
  readonly joiners: Joiners;
}

/** Padding is not demanded of a number that stands by itself, so `d` and `dd` can be one branch. */
const unpadded = (pattern: string): string =>
  pattern.replace(/'[^']*'|\b([dMHh])\1\b/g, (found, letter?: string) => letter ?? found);

const paddedSlots = (pattern: string): number =>
  (+pattern.includes('yy') << YEAR) | (+pattern.includes('mm') << MINUTE) | (+pattern.includes('ss') << SECOND);

function treesOf(
  patterns: readonly (Pick<DayPattern, 'layout' | 'distance'> & Partial<DayPattern & TimePattern>)[],
): Patterns {
  const stepsByNumbering: Record<string, Map<string, ParseStep>> = {};
  const compiled = patterns.map(({ layout, distance, isFlexible = false, needs }, rank) => {
    const { pattern, numbering } = layout;
    const steps = (stepsByNumbering[JSON.stringify(numbering)] ??= new Map());
    const reader = compileReader({ ...layout, pattern: unpadded(pattern) }, steps);
    return { reader, facts: { rank, padded: paddedSlots(pattern), distance, isFlexible, needs } };
  });
  return { own: branchOf(compiled.filter(({ facts }) => !facts.distance)), all: branchOf(compiled) };
}

/** All locales share these, so that they stay in the processor's cache. */
const sharedSyntaxes = /* @__PURE__ */ new BoundedCache<string, DigitSyntax>(64);

function digitSyntaxOf({ locale }: Layout): DigitSyntax {
  const { digits = [], decimal, group, primary, secondary } = localeDigits(locale);
  const syntax: DigitSyntax = {
    digits,
    decimals: [decimal],
    groups: [group],
    groupSizes: [[primary, secondary]],
    groupsZeros: false,
    exponentials: [],
    ignoresCase: true,
  };
  const key = JSON.stringify(syntax);
  return sharedSyntaxes.get(key) ?? sharedSyntaxes.set(key, syntax);
}

export const vocabularyOf = /* @__PURE__ */ memoize((base: Layout): Vocabulary => ({
  days: treesOf(dayPatterns(base)),
  times: treesOf(timePatterns({ ...base, numbering: {} })),
  has24Hours: is24HourLetter(hourPreference(base.locale).preferred),
  phrases: relativePhrases(base.locale),
  digitSyntax: digitSyntaxOf(base),
  joiners: joinersOf(base),
}));
