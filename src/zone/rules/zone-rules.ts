import { DAY_MILLIS, SECOND_MILLIS } from '../../core/time.js';

/** The offsets that hold on one side of a {@link TimeZoneTransition}. */
export interface TimeZoneRule {
  /** The offset of standard time from UTC, in milliseconds. */
  getRawOffset(): number;
  /** What daylight time adds to the raw offset, in milliseconds; 0 in standard time. */
  getDSTSavings(): number;
}

/** A change of a zone's raw offset, of its daylight saving, or of both. */
export interface TimeZoneTransition {
  /** The first instant of the new offsets, in epoch milliseconds. */
  getTime(): number;
  /** The offsets before the change. */
  getFrom(): TimeZoneRule;
  /** The offsets after the change. */
  getTo(): TimeZoneRule;
}

/** A source of offsets. Times are epoch milliseconds, unchecked, and may lie a little outside the range of `Date`. */
export interface ZoneRules {
  offsetAt(time: number): number;
  /** The part of the offset that is daylight saving. Never negative. */
  savingAt(time: number): number;
  /** Absent where the host supplies the offsets. */
  readonly history?: ZoneHistory;
}

export interface ZoneHistory {
  /** The first transition after `time`. */
  after(time: number): TimeZoneTransition | null;
  /** The last transition at or before `time`. */
  atOrBefore(time: number): TimeZoneTransition | null;
}

const NO_HISTORY: ZoneHistory = { after: () => null, atOrBefore: () => null };

export class FixedRules implements ZoneRules {
  readonly history = NO_HISTORY;
  readonly #offset: number;

  constructor(offset: number) {
    this.#offset = offset;
  }

  offsetAt(): number {
    return this.#offset;
  }

  savingAt(): number {
    return 0;
  }
}

/** The first whole second in (`start`, `end`] with another offset than `start`. Both are whole seconds. */
export function findChange(offsetAt: (time: number) => number, start: number, end: number): number {
  const offset = offsetAt(start);
  while (end - start > SECOND_MILLIS) {
    const middle = start + Math.floor((end - start) / (2 * SECOND_MILLIS)) * SECOND_MILLIS;
    if (offsetAt(middle) === offset) start = middle;
    else end = middle;
  }
  return end;
}

/** The largest saving in a span of time. No daylight time has been shorter than the step. */
export function largestSaving(rules: ZoneRules, start: number, end: number): number {
  let saving = 0;
  for (let time = start; time < end; time += 6 * DAY_MILLIS) saving = Math.max(saving, rules.savingAt(time));
  return saving;
}
