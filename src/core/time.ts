export const SECOND_MILLIS = 1000;
export const MINUTE_MILLIS = 60_000;
export const HOUR_MILLIS = 3_600_000;
export const DAY_MILLIS = 86_400_000;

/** The last instant that a `Date` can hold; its negative is the first. */
export const MAX_TIME = 8.64e15;
