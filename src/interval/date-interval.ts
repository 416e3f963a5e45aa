import { illegal } from '../core/arguments.js';
import { INTERNALS } from '../core/sharing.js';
import { isCalendar } from '../date/setup/date-settings.js';
import { readDate, toInstant, type DateInput } from '../zone/date-input.js';
import type { WallTime } from '../zone/input/wall-fields.js';
import { TimeZone } from '../zone/time-zone.js';

type End = DateInput | WallTime;

/** A Date may change later, so its value is copied. A Calendar cannot change, and is kept whole for its zone. */
const keep = (date: DateInput): End => (isCalendar(date) ? date : readDate(date));

export function endsOf(interval: unknown): readonly [End, End] {
  if (interval instanceof DateInterval) return interval[INTERNALS];
  throw illegal('interval', interval, 'a DateInterval, or two dates');
}

/**
 * Two dates. One that has no offset, such as `'2007-01-10'`, is wall time in the zone of the format that shows it.
 *
 * @example
 * ```ts
 * DateIntervalFormat.getInstance('yMMMd', 'en').format(new DateInterval('2007-01-10', '2007-01-20')); // "Jan 10 – 20, 2007"
 * ```
 */
export class DateInterval {
  readonly #ends: readonly [End, End];

  constructor(from: DateInput, to: DateInput) {
    this.#ends = [keep(from), keep(to)];
  }

  /** @internal */
  get [INTERNALS](): readonly [End, End] {
    return this.#ends;
  }

  /** The start, in epoch milliseconds. A wall time is taken in the host's zone. */
  getFromDate(): number {
    return toInstant(this.#ends[0], TimeZone.getDefault());
  }

  /** The end, in epoch milliseconds. A wall time is taken in the host's zone. */
  getToDate(): number {
    return toInstant(this.#ends[1], TimeZone.getDefault());
  }

  /** Whether `other` has the same instants or wall times. */
  equals(other: unknown): boolean {
    // A date is the same wall time as its midnight.
    const describe = (interval: DateInterval): string =>
      JSON.stringify(interval.#ends.map(readDate), (_, value: unknown) => (value === 'date' ? 'date-time' : value));
    return other instanceof DateInterval && describe(other) === describe(this);
  }

  /** Both ends in epoch milliseconds, with a space between them. */
  toString(): string {
    return `${this.getFromDate()} ${this.getToDate()}`;
  }
}
