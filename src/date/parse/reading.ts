import type { ZoneReading } from '../../zone/parse/zone-reading.js';
import type { DateSettings } from '../setup/date-settings.js';
import type { ZonedFields } from '../zoned-fields.js';

// The slots that hold what was read. Several pattern letters may fill one.
export const ERA = 0;
export const YEAR = 1;
export const WEEK_YEAR = 2;
export const EXTENDED_YEAR = 3;
export const RELATED_YEAR = 4;
export const QUARTER = 5;
/** ICU's month number, plus `LEAP` for a name that only a leap year or a leap month has. */
export const MONTH = 6;
/** A Hebrew month given as a number, which counts the months that the year has. */
export const ORDINAL_MONTH = 7;
export const WEEK = 8;
export const WEEK_OF_MONTH = 9;
export const DAY = 10;
export const DAY_OF_YEAR = 11;
export const WEEKDAY_IN_MONTH = 12;
export const WEEKDAY = 13;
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
const SLOTS = 23;
export const NO_SLOT = -1;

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

/** The state of one call to `parse`. */
export class DateReading {
  readonly settings: DateSettings;
  readonly text: string;
  index: number;
  /** What the last step read. */
  value = 0;
  /** Set by a step that read a value which its field cannot have. */
  problem: string | undefined;
  readonly values = new Array<number | undefined>(SLOTS);
  /** Where each slot's text begins. */
  readonly starts = new Array<number>(SLOTS);
  /** A bit for each slot whose year had two digits that leave its century open. */
  shortYears = 0;
  /** A zone that was given by its name or id. */
  zone: ZoneReading | undefined;
  /** A zone that was given as an offset. It wins over a name. */
  offset: (ZoneReading & { readonly text: string }) | undefined;
  /** What supplies the fields that the text lacks, if not 1970. */
  readonly reference: ZonedFields | undefined;

  constructor(settings: DateSettings, text: string, index: number, reference: ZonedFields | undefined) {
    this.reference = reference;
    this.settings = settings;
    this.text = text;
    this.index = index;
  }

  failure(slot: number, problem: string): Failure {
    return { problem, index: this.starts[slot] ?? 0 };
  }
}

/** Reads one field or literal. */
export interface ParseStep {
  readonly slot: number;
  /** What the text should have here, for an error message. */
  readonly expected: string;
  readonly isLiteral?: boolean;
  /** Whether `read` may have more than one way to read a text. */
  readonly hasChoices: boolean;
  /** On success it sets `value` and moves `index`. `choice` counts the ways, from 0 for the best. */
  read(reading: DateReading, choice: number): boolean;
}
