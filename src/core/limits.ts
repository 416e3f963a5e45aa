export const MAX_LOCALE_ID_LENGTH = 256;
/** For date and number patterns and skeletons. */
export const MAX_PATTERN_LENGTH = 10_000;
export const MAX_MESSAGE_LENGTH = 1_000_000;
export const MAX_MESSAGE_DEPTH = 100;
export const MAX_NUMBER_DIGITS = 10_000;
