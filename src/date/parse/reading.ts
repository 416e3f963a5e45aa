import { lengthOf } from '../../zone/parse/characters.js';
import type { ZoneReading } from '../../zone/parse/zone-reading.js';
import type { DateSettings } from '../setup/date-settings.js';
import type { Tolerance } from '../setup/tolerance.js';
import { ZonedFields } from '../zoned-fields.js';

// The slots that hold what was read, first those of a date. Several pattern letters may fill one.
export const YEAR = 0;
/** ICU's month number, plus `LEAP` for a name that only a leap year or a leap month has. */
export const MONTH = 1;
export const DAY = 2;
export const WEEKDAY = 3;
export const ERA = 4;
export const WEEK_YEAR = 5;
export const EXTENDED_YEAR = 6;
export const RELATED_YEAR = 7;
export const QUARTER = 8;
/** A Hebrew month given as a number, which counts the months that the year has. */
export const ORDINAL_MONTH = 9;
export const WEEK = 10;
export const WEEK_OF_MONTH = 11;
export const DAY_OF_YEAR = 12;
export const WEEKDAY_IN_MONTH = 13;
export const JULIAN_DAY = 14;
export const DAYS_FROM_TODAY = 15;
/** A bit for each hour of the day that the period covers. */
export const PERIOD = 16;
export const HOUR_OF_HALF_DAY = 17;
export const HOUR = 18;
export const MINUTE = 19;
export const SECOND = 20;
export const MILLISECOND = 21;
export const MILLIS_IN_DAY = 22;
/** Where the text of the offset begins. It has no value. */
export const OFFSET = 23;
export const SLOTS = 24;
export const NO_SLOT = -1;

/** In `filled`, the slots from `YEAR` to `DAYS_FROM_TODAY`, which are those of a date. */
export const DATE_SLOTS = (2 << DAYS_FROM_TODAY) - 1;

/** Added to a month's number to mark it as a leap month. It is larger than any number that a text can give. */
export const LEAP = 2 ** 40;

// The values of `PERIOD` that are the same in every language.
export const MORNING = 0xfff;
export const AFTERNOON = 0xfff000;
export const MIDNIGHT = 1;
export const NOON = 1 << 12;

export interface Failure {
  readonly problem: string;
  readonly index: number;
}

/** In `shortYears`, marks a year under the pattern `yy`. */
export const UNDER_YY = 1 << SLOTS;

/** Without holes and of one kind whatever is put in, since V8 is slow to read from arrays of many kinds. */
const NO_VALUES: readonly (number | undefined)[] = /* @__PURE__ */ Array.from({ length: SLOTS });

/** Where a reading keeps what it has read. */
export class Notes {
  readonly values = NO_VALUES.slice();
  /** Where each slot's text begins; and from `SLOTS` on, that of each step which fills none. */
  readonly starts = new Array<number>(SLOTS);
}

/** The state of one attempt to read a text. */
export class DateReading {
  // Only declared, so that each field is set once.
  declare readonly settings: DateSettings;
  declare readonly tolerance: Tolerance;
  declare readonly text: string;
  /** The text's. */
  declare readonly length: number;
  declare readonly start: number;
  declare index: number;
  /** What the last step read. */
  declare value: number;
  /** The code unit after a field in its plain spelling, unless the text ends there. */
  declare stop: number;
  /** Set by a step that read a value which its field cannot have. */
  declare problem: string | undefined;
  declare readonly notes: Notes;
  declare readonly values: Notes['values'];
  /** A bit for each slot that a step has filled. */
  declare filled: number;
  /** A bit for each slot whose year had two digits that leave its century open. */
  declare shortYears: number;
  /** A zone that was given by its name or id. */
  declare zone: ZoneReading | undefined;
  /** A zone that was given as an offset. It wins over a name. */
  declare offset: ZoneReading | undefined;
  /** What supplies the fields that the text lacks, if not 1970. */
  declare readonly reference: ZonedFields | undefined;
  /** The present, once `now` has been asked for it. */
  declare present: ZonedFields | undefined;

  constructor(
    settings: DateSettings,
    tolerance: Tolerance,
    text: string,
    start: number,
    reference: ZonedFields | undefined,
    notes: Notes,
  ) {
    this.settings = settings;
    this.tolerance = tolerance;
    this.text = text;
    this.length = lengthOf(text);
    this.start = this.index = start;
    this.reference = reference;
    this.notes = notes;
    this.values = notes.values;
    this.value = this.stop = this.filled = this.shortYears = 0;
    this.problem = this.zone = this.offset = this.present = undefined;
  }

  now(): ZonedFields {
    const { settings } = this;
    return (this.present ??= new ZonedFields(settings.now(), settings.zone, settings.layout.system));
  }

  has(slot: number): boolean {
    return (this.filled & (1 << slot)) !== 0;
  }

  /** Undoes a step that has filled a slot, or with `NO_SLOT` one that has read a zone. */
  forget(slot: number): void {
    if (slot === NO_SLOT) this.zone = this.offset = undefined;
    else {
      this.values[slot] = undefined;
      this.filled &= ~(1 << slot);
    }
    if (slot === YEAR) this.shortYears &= ~(UNDER_YY | (1 << YEAR));
  }

  /** Moves on by one of a step's ways, if there is one. */
  take(way: Way | undefined): boolean {
    if (!way) return false;
    this.value = way.value;
    this.index = way.end;
    return true;
  }

  failure(slot: number, problem: string): Failure {
    return { problem, index: this.has(slot) ? this.notes.starts[slot]! : 0 };
  }
}

/** One way to read a field or a literal. */
export interface Way {
  readonly value: number;
  readonly end: number;
}

export const NO_WAYS: readonly Way[] = [];

/** Most steps have no way or one, for which this makes no more of an array than is needed. */
export const withWay = (ways: readonly Way[], value: number, end: number): readonly Way[] =>
  ways.length ? [...ways, { value, end }] : [{ value, end }];

/**
 * Reads one field or literal, as tolerantly as the reading asks. There are four classes of step, which is as many as V8
 * calls quickly from one place.
 */
export interface ParseStep {
  readonly slot: number;
  /** Reads in the best way. On success it sets `value` and moves `index`. */
  read(reading: DateReading): boolean;
  /** Whether it may have more than one way to read a text. */
  readonly hasChoices: boolean;
  /** Every way, the best first. It may leave `index` anywhere. */
  ways(reading: DateReading): readonly Way[];
  /**
   * What its text can begin with after any gap, unless a literal may be partial or a number may stand for a name.
   * `following` is the same for what comes after it.
   */
  initials(following: number): number;
  /** What the text should have here, for an error message. */
  expected(tolerance: Tolerance): string;
}
