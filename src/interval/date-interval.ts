import { INTERNALS } from '../core/sharing.js';
import { isCalendar } from '../date/setup/date-settings.js';
import { readDate, toInstant, type DateInput } from '../zone/date-input.js';
import { checkTime, type WallTime, type WallTimeKind } from '../zone/input/wall-fields.js';
import { TimeZone } from '../zone/time-zone.js';

type End = DateInput | WallTime;
/** Both ends as they were read, and then as they were given, which tells their zones. */
export type Ends = readonly [from: End, to: End, givenFrom: DateInput, givenTo: DateInput];

/** A Date may change later, so its value is copied. A Calendar cannot change, and is kept whole for its zone. */
const keep = (date: DateInput): End => (isCalendar(date) ? date : readDate(date));

/** The place of each kind of wall time in the text of `toISOString`, counted from its end as years vary in length. */
const ISO_SLICES: Readonly<Record<WallTimeKind, readonly [start: number, end: number]>> = {
  'date-time': [0, -1],
  date: [0, -14],
  'year-month': [0, -17],
  year: [0, -20],
  'month-day': [-19, -14],
  time: [-13, -1],
};

function isoText(end: End): string {
  if (isCalendar(end)) return end.toJSON();
  const date = readDate(end);
  if (typeof date === 'number') return new Date(date).toISOString();
  const text = new Date(checkTime(date.wallMillis)).toISOString();
  // As in Temporal, a month of another calendar is told by one of its days.
  const hasOwnMonths = date.kind !== 'date-time' && date.calendar !== 'iso8601';
  return hasOwnMonths
    ? `${text.slice(...ISO_SLICES.date)}[u-ca=${date.calendar}]`
    : text.slice(...ISO_SLICES[date.kind]);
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
  readonly #ends: Ends;

  constructor(from: DateInput, to: DateInput) {
    this.#ends = [keep(from), keep(to), from, to];
  }

  /** @internal */
  get [INTERNALS](): Ends {
    return this.#ends;
  }

  /** The start, in epoch milliseconds. A wall time is taken in the default zone. */
  getFromDate(): number {
    return toInstant(this.#ends[0], TimeZone.getDefault());
  }

  /** The end, in epoch milliseconds. A wall time is taken in the default zone. */
  getToDate(): number {
    return toInstant(this.#ends[1], TimeZone.getDefault());
  }

  /** Whether `other` has the same instants or wall times. */
  equals(other: unknown): boolean {
    // A date is the same wall time as its midnight.
    const describe = (interval: DateInterval): string =>
      JSON.stringify(interval.#ends.slice(0, 2).map(readDate), (_, value: unknown) =>
        value === 'date' ? 'date-time' : value,
      );
    return other instanceof DateInterval && describe(other) === describe(this);
  }

  /** Both ends in epoch milliseconds, with a space between them. */
  toString(): string {
    return `${this.getFromDate()} ${this.getToDate()}`;
  }

  /**
   * Both ends in ISO 8601, for `JSON.stringify`. A wall time stays without an offset.
   *
   * @example
   * ```ts
   * JSON.stringify(new DateInterval('2007-01-10', '2007-01-20')); // '{"from":"2007-01-10","to":"2007-01-20"}'
   * ```
   */
  toJSON(): { from: string; to: string } {
    return { from: isoText(this.#ends[0]), to: isoText(this.#ends[1]) };
  }
}
