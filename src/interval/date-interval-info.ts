import type { CalendarField } from '../calendar/fields.js';
import { calendarTypeFor } from '../calendar/systems.js';
import { checkOneOf, checkString, illegal, own } from '../core/arguments.js';
import { PatternSyntaxError } from '../core/errors.js';
import { MAX_PATTERN_LENGTH } from '../core/limits.js';
import type { LocaleInput } from '../locale/ids/locale-input.js';
import { calendarData, DATES } from '../pattern/packs/calendar-data.js';
import { SKELETON_LETTERS, type Difference } from '../pattern/letters.js';
import { checkPlaces, isField, tokenize } from '../pattern/tokens.js';
import { DATE_INTERVAL_INFO, infoTables, sameTables, tableOf } from './info-tables.js';
import {
  withOrders,
  intervalPattern,
  isLaterFirst,
  readOrder,
  splitInterval,
  type IntervalTable,
} from './patterns/interval-table.js';

/**
 * An interval pattern, split where the second date begins.
 *
 * @example
 * ```ts
 * new DateIntervalInfo('en').getIntervalPattern('yMMMd', Calendar.DATE).getSecondPart(); // "d, y"
 * ```
 */
export interface IntervalPatternInfo {
  /** The pattern up to the first field that it repeats. */
  getFirstPart(): string;
  /** The rest of the pattern, which is empty if the pattern repeats no field. */
  getSecondPart(): string;
  /** Whether the first part shows the end of the interval. */
  firstDateInPtnIsLaterDate(): boolean;
}

/** The differences that each calendar field stands for. The hour of the day covers a change from AM to PM too. */
const DIFFERENCES_BY_FIELD: Readonly<Partial<Record<CalendarField, readonly Difference[]>>> = {
  era: ['G'],
  year: ['y'],
  month: ['M'],
  'day-of-month': ['d'],
  'day-of-week': ['d'],
  'am-pm': ['a'],
  hour: ['h'],
  'hour-of-day': ['h', 'a'],
  minute: ['m'],
  second: ['s'],
  millisecond: ['S'],
};

function differencesOf(field: CalendarField): readonly Difference[] {
  return DIFFERENCES_BY_FIELD[checkOneOf(field, Object.keys(DIFFERENCES_BY_FIELD), 'field') as CalendarField]!;
}

export function infoOf(table: IntervalTable): DateIntervalInfo {
  const info = Object.create(DateIntervalInfo.prototype) as DateIntervalInfo;
  infoTables.set(info, table);
  return info;
}

/**
 * A locale's interval patterns, by skeleton and by the largest field in which two dates differ. Change them here and
 * pass the result to a {@link DateIntervalFormat}.
 *
 * @example
 * ```ts
 * const info = new DateIntervalInfo('en').withIntervalPattern('yMMMd', Calendar.DATE, "d 'to' d MMM y");
 * DateIntervalFormat.getInstance('yMMMd', 'en', info).format('2007-01-10', '2007-01-20'); // "10 to 20 Jan 2007"
 * ```
 */
export class DateIntervalInfo {
  /** The patterns of the locale and its calendar. */
  constructor(locale?: LocaleInput) {
    const resolved = DATES.resolve(locale);
    // Not a copy, since what an interval format compiles is cached by the table's identity.
    infoTables.set(this, calendarData(resolved, calendarTypeFor(resolved)));
  }

  /**
   * An info without patterns, whose fallback is `{0} – {1}`. It is what Java's `new DateIntervalInfo()` gives.
   *
   * @example
   * ```ts
   * const info = DateIntervalInfo.getEmptyInstance().withFallbackIntervalPattern('{0} to {1}');
   * DateIntervalFormat.getInstance('MMMd', 'en', info).format('2007-01-10', '2007-01-20'); // "Jan 10 to Jan 20"
   * ```
   */
  static getEmptyInstance(): DateIntervalInfo {
    return infoOf({ intervalFormats: {}, intervalFallback: '{0} – {1}' });
  }

  /** The pattern for exactly this skeleton and difference, or `null`. */
  getIntervalPattern(skeleton: string, field: CalendarField): IntervalPatternInfo | null {
    const table = tableOf(this);
    const filed = intervalPattern(
      table,
      checkString(skeleton, 'skeleton', MAX_PATTERN_LENGTH),
      differencesOf(field)[0]!,
    );
    if (filed === undefined) return null;
    const { pattern, laterFirst } = readOrder(table, filed);
    const { first, second } = splitInterval(pattern, laterFirst);
    return { getFirstPart: () => first, getSecondPart: () => second, firstDateInPtnIsLaterDate: () => laterFirst };
  }

  /**
   * Sets the pattern for a skeleton and a difference. The second date begins at the first field that the pattern
   * repeats; a pattern that repeats none is written for one end alone. A leading `latestFirst:` or `earliestFirst:` says which end comes first.
   */
  withIntervalPattern(skeleton: string, field: CalendarField, pattern: string): DateIntervalInfo {
    const table = tableOf(this);
    const tokens = tokenize(skeleton, SKELETON_LETTERS);
    if (!tokens.length || !tokens.every(isField)) throw illegal('skeleton', skeleton, 'only pattern letters');
    const unprefixed = readOrder(table, checkString(pattern, 'interval pattern', MAX_PATTERN_LENGTH)).pattern;
    if (!tokenize(unprefixed).length)
      throw new PatternSyntaxError('An interval pattern must not be empty', pattern, pattern.length);
    const added = Object.fromEntries(differencesOf(field).map((difference) => [difference, pattern]));
    const patterns = { ...own(table.intervalFormats, skeleton), ...added };
    return infoOf({ ...table, intervalFormats: { ...table.intervalFormats, [skeleton]: patterns } });
  }

  /** The text that joins two whole dates, `{0}` and `{1}`, where there is no interval pattern. */
  getFallbackIntervalPattern(): string {
    return tableOf(this).intervalFallback;
  }

  /** Sets the fallback. If `{1}` comes first in it, so does the later date in patterns that are set afterwards. */
  withFallbackIntervalPattern(pattern: string): DateIntervalInfo {
    const table = tableOf(this);
    const changed = { ...table, intervalFallback: checkPlaces(pattern, 'fallback interval pattern', 2) };
    if (isLaterFirst(changed) === isLaterFirst(table)) return infoOf(changed);
    // The patterns that are there already keep their order.
    return infoOf({ ...changed, intervalFormats: withOrders(table) });
  }

  /** Whether the later date comes first. */
  getDefaultOrder(): boolean {
    return isLaterFirst(tableOf(this));
  }

  /** Whether `other` has the same patterns. */
  equals(other: unknown): boolean {
    return other instanceof DateIntervalInfo && sameTables(tableOf(other), tableOf(this));
  }
}

export function installDateIntervalInfo(): void {
  DATE_INTERVAL_INFO.install(infoOf);
}

// A program that uses the class needs no import of the feature.
installDateIntervalInfo();
