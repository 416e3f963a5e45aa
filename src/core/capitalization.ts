import { checkOneOf } from './arguments.js';
import type { CapitalizationContext } from './display-context.js';

const CONTEXTS: readonly CapitalizationContext[] = [
  'capitalization-none',
  'capitalization-for-middle-of-sentence',
  'capitalization-for-beginning-of-sentence',
  'capitalization-for-ui-list-or-menu',
  'capitalization-for-standalone',
];

/** Bits for one usage in CLDR's context transforms: the contexts in which the locale capitalizes it. */
export const CAPITALIZED_IN_MENUS = 1;
export const CAPITALIZED_STANDING_ALONE = 2;

export function checkCapitalization(context: unknown): CapitalizationContext {
  return checkOneOf(context, CONTEXTS, 'capitalization context');
}

export function needsCapital(context: CapitalizationContext, transformBits = 0): boolean {
  if (context === 'capitalization-for-ui-list-or-menu') return (transformBits & CAPITALIZED_IN_MENUS) > 0;
  if (context === 'capitalization-for-standalone') return (transformBits & CAPITALIZED_STANDING_ALONE) > 0;
  return context === 'capitalization-for-beginning-of-sentence';
}

/** Puts a first lower-case letter into title case. */
export function capitalize(text: string, language: string): string {
  return text.replace(language === 'nl' ? /^(?:ij|\p{Lowercase})/u : /^\p{Lowercase}/u, (first) => {
    if (first === 'i' && (language === 'tr' || language === 'az')) return 'İ';
    // Georgian has upper-case letters, but no title case.
    return /[ა-ჿ]/.test(first) ? first : first.toUpperCase();
  });
}
