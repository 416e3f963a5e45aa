// A text is a day, a time, or one of each. These are the ways in which a stretch of it can be one.
import type { Failure } from '../date/parse/reading.js';
import type { ZoneReading } from '../zone/parse/zone-reading.js';

export interface Day {
  readonly kind: 'day';
  readonly epochDay: number;
  /** Not so for a month, a quarter or a year, which cannot have a time. */
  readonly takesTime: boolean;
  /** Whether it is in words, such as "tomorrow", so that a number beside it cannot be its year. */
  readonly isRelative: boolean;
}

export interface Time {
  readonly kind: 'time';
  readonly millis: number;
  readonly zone: ZoneReading | undefined;
  /** What else the text needs before this can be a time: "14.30" needs a day, and "14" also a word such as "at". */
  readonly needs?: 'day' | 'word';
}

/** "now" or "in 3 hours", which stands alone. */
export interface Moment {
  readonly kind: 'moment';
  readonly time: number;
}

/** Text of the right shape whose values do not fit, such as 31 February. */
export interface Flaw extends Failure {
  readonly kind: 'flaw';
  readonly needs?: Time['needs'];
}

export interface Piece<Meaning> {
  readonly end: number;
  /** 0 for what the locale writes, and more the further the text is from that. */
  readonly distance: number;
  /** Of pieces that are equally near, the one with the lowest comes first. */
  readonly rank: number;
  readonly meaning: Meaning | Flaw;
}

export type DayPiece = Piece<Day | Moment>;
export type TimePiece = Piece<Time>;

export const flaw = ({ problem, index }: Failure, needs?: Time['needs']): Flaw => ({
  kind: 'flaw',
  problem,
  index,
  needs,
});
