/**
 * Where a text will be shown, which decides its capitalization, and how display names are chosen.
 *
 * @example
 * ```ts
 * DateFormat.getInstanceForSkeleton('yMMMM', 'fr')
 *   .withContext(DisplayContext.CAPITALIZATION_FOR_BEGINNING_OF_SENTENCE)
 *   .format('2024-07-14'); // "Juillet 2024"
 * ```
 */
export const DisplayContext = /* @__PURE__ */ Object.freeze({
  STANDARD_NAMES: 'standard-names',
  DIALECT_NAMES: 'dialect-names',
  CAPITALIZATION_NONE: 'capitalization-none',
  CAPITALIZATION_FOR_MIDDLE_OF_SENTENCE: 'capitalization-for-middle-of-sentence',
  CAPITALIZATION_FOR_BEGINNING_OF_SENTENCE: 'capitalization-for-beginning-of-sentence',
  CAPITALIZATION_FOR_UI_LIST_OR_MENU: 'capitalization-for-ui-list-or-menu',
  CAPITALIZATION_FOR_STANDALONE: 'capitalization-for-standalone',
  LENGTH_FULL: 'length-full',
  LENGTH_SHORT: 'length-short',
  SUBSTITUTE: 'substitute',
  NO_SUBSTITUTE: 'no-substitute',
} as const);
export type DisplayContext = (typeof DisplayContext)[keyof typeof DisplayContext];

/** The members of {@link DisplayContext} that concern capitalization. */
export type CapitalizationContext = Extract<DisplayContext, `capitalization-${string}`>;
