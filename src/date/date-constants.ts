import { Format } from '../core/format.js';
import { lockConstants } from '../core/sharing.js';

/**
 * The constants of {@link DateFormat}: its styles, and names for the skeletons in common use.
 *
 * @example
 * ```ts
 * DateFormat.getInstanceForSkeleton(DateFormat.YEAR_ABBR_MONTH, 'en').format('2024-07-14'); // "Jul 2024"
 * ```
 */
export abstract class DateFormatConstants extends Format {
  /** Leaves the date or the time out. */
  static readonly NONE = 'none';
  static readonly FULL = 'full';
  static readonly LONG = 'long';
  static readonly MEDIUM = 'medium';
  static readonly SHORT = 'short';
  static readonly DEFAULT = 'medium';
  static readonly RELATIVE = 'relative-full';
  static readonly RELATIVE_FULL = 'relative-full';
  static readonly RELATIVE_LONG = 'relative-long';
  static readonly RELATIVE_MEDIUM = 'relative-medium';
  static readonly RELATIVE_SHORT = 'relative-short';
  static readonly RELATIVE_DEFAULT = 'relative-medium';

  static readonly YEAR = 'y';
  static readonly QUARTER = 'QQQQ';
  static readonly ABBR_QUARTER = 'QQQ';
  static readonly YEAR_QUARTER = 'yQQQQ';
  static readonly YEAR_ABBR_QUARTER = 'yQQQ';
  static readonly MONTH = 'MMMM';
  static readonly ABBR_MONTH = 'MMM';
  static readonly NUM_MONTH = 'M';
  static readonly YEAR_MONTH = 'yMMMM';
  static readonly YEAR_ABBR_MONTH = 'yMMM';
  static readonly YEAR_NUM_MONTH = 'yM';
  static readonly DAY = 'd';
  static readonly YEAR_MONTH_DAY = 'yMMMMd';
  static readonly YEAR_ABBR_MONTH_DAY = 'yMMMd';
  static readonly YEAR_NUM_MONTH_DAY = 'yMd';
  static readonly WEEKDAY = 'EEEE';
  static readonly ABBR_WEEKDAY = 'E';
  static readonly YEAR_MONTH_WEEKDAY_DAY = 'yMMMMEEEEd';
  static readonly YEAR_ABBR_MONTH_WEEKDAY_DAY = 'yMMMEd';
  static readonly YEAR_NUM_MONTH_WEEKDAY_DAY = 'yMEd';
  static readonly MONTH_DAY = 'MMMMd';
  static readonly ABBR_MONTH_DAY = 'MMMd';
  static readonly NUM_MONTH_DAY = 'Md';
  static readonly MONTH_WEEKDAY_DAY = 'MMMMEEEEd';
  static readonly ABBR_MONTH_WEEKDAY_DAY = 'MMMEd';
  static readonly NUM_MONTH_WEEKDAY_DAY = 'MEd';
  static readonly HOUR = 'j';
  static readonly HOUR24 = 'H';
  static readonly MINUTE = 'm';
  static readonly HOUR_MINUTE = 'jm';
  static readonly HOUR24_MINUTE = 'Hm';
  static readonly SECOND = 's';
  static readonly HOUR_MINUTE_SECOND = 'jms';
  static readonly HOUR24_MINUTE_SECOND = 'Hms';
  static readonly MINUTE_SECOND = 'ms';
  static readonly LOCATION_TZ = 'VVVV';
  static readonly GENERIC_TZ = 'vvvv';
  static readonly ABBR_GENERIC_TZ = 'v';
  static readonly SPECIFIC_TZ = 'zzzz';
  static readonly ABBR_SPECIFIC_TZ = 'z';
  static readonly ABBR_UTC_TZ = 'ZZZZ';

  /** The switches of {@link DateFormat.withBooleanAttribute}. */
  static readonly BooleanAttribute = /* @__PURE__ */ Object.freeze({
    /** Any kind or amount of space, and an abbreviation with or without its dot. */
    PARSE_ALLOW_WHITESPACE: 'parse-allow-whitespace',
    /** A number where the pattern has the name of a month or a quarter. */
    PARSE_ALLOW_NUMERIC: 'parse-allow-numeric',
    /** A name in another width or form, or its first letters. */
    PARSE_MULTIPLE_PATTERNS_FOR_MATCH: 'parse-multiple-patterns-for-match',
    /** Another separator between numbers, and literal words, commas and dots left out. */
    PARSE_PARTIAL_LITERAL_MATCH: 'parse-partial-literal-match',
  } as const);

  /** The results of `DateTimePatternGenerator.getDefaultHourCycle`. */
  static readonly HourCycle = /* @__PURE__ */ Object.freeze({
    HOUR_CYCLE_11: 'hour-cycle-11',
    HOUR_CYCLE_12: 'hour-cycle-12',
    HOUR_CYCLE_23: 'hour-cycle-23',
    HOUR_CYCLE_24: 'hour-cycle-24',
  } as const);
}

lockConstants(DateFormatConstants);
