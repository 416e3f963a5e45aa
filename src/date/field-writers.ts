// https://www.unicode.org/reports/tr35/tr35-dates.html#Date_Field_Symbol_Table
import { quarterOf, isChinese, JULIAN_DAY_OF_EPOCH } from '../calendar/calendar-system.js';
import { dayOfWeekInMonth, localDayOfWeek, weekOfMonth, weekOfYear, yearOfWeek } from '../calendar/week.js';
import { memoize } from '../core/cache.js';
import { dayOfWeek } from '../core/gregorian.js';
import { DATES } from '../pattern/calendar-data.js';
import { formOf, nameOf } from '../pattern/name-forms.js';
import type { NameWidth } from '../pattern/pack-types.js';
import { DAY_WORD, fieldLetters } from '../pattern/tokens.js';
import { compileZoneWriter } from '../zone/write/zone-writer.js';
import { ADAR, ADAR_II, leapMonthTemplate, nameForm, nameWidth } from './field-names.js';
import type { Layout } from './layout.js';
import type { Moment } from './moment.js';
import { integerWriter, isPositional, type IntegerWriter } from './numbering.js';

export type FieldWriter = (moment: Moment) => string;

/** Hebrew numerals leave out the thousands of a year in the present millennium. */
const HEBREW_MILLENNIUM = 5000;

function numberWriter({ locale, numbering }: Layout, letter: string, minDigits: number): IntegerWriter {
  return integerWriter(locale, numbering[letter], minDigits);
}

export function yearWriter(layout: Layout, letter: string, count: number): IntegerWriter {
  const numerals = layout.numbering[letter];
  const write = numberWriter(layout, letter, count);
  if (numerals === 'hebr') {
    return (year) =>
      write(year > HEBREW_MILLENNIUM && year < HEBREW_MILLENNIUM + 1000 ? year - HEBREW_MILLENNIUM : year);
  }
  return count === 2 && isPositional(layout.locale, numerals) ? (year) => write(year % 100) : write;
}

function monthWriter(layout: Layout, letter: string, count: number, width: NameWidth | undefined): FieldWriter {
  const { symbols, system } = layout;
  const form = width && nameForm(letter, width);
  const names = form && formOf(symbols.months, form);
  const number = numberWriter(layout, letter, names ? 1 : count);
  if (system.type === 'hebrew') {
    const isLeap = (moment: Moment): boolean => system.isLeapYear(moment.extendedYear);
    if (names) return (moment) => names[moment.month === ADAR && isLeap(moment) ? ADAR_II : moment.month]!;
    return (moment) => number(moment.month >= ADAR && !isLeap(moment) ? moment.month : moment.month + 1);
  }
  const write: FieldWriter = names ? (moment) => names[moment.month]! : (moment) => number(moment.month + 1);
  const [before, after] = leapMonthTemplate(symbols, form)?.split('{0}') ?? [];
  return after === undefined
    ? write
    : (moment) => (moment.isLeapMonth ? before + write(moment) + after : write(moment));
}

const lettersOf = /* @__PURE__ */ memoize((layout: Layout) => new Set(fieldLetters(layout.pattern)));

/** Each hour has one name, and noon may have its own. Midnight has none, since readers disagree on its day. */
function dayPeriodWriter(layout: Layout, letter: string, width: NameWidth): FieldWriter {
  const { locale, symbols } = layout;
  const { periodOfHour, hasNoon } = DATES.data(locale);
  const name = (period: string | undefined): string | undefined => period && nameOf(symbols.dayPeriods, width, period);
  const names = Array.from(
    { length: 24 },
    (_, hour) => name(letter === 'B' ? periodOfHour?.[hour] : undefined) ?? name(hour < 12 ? 'am' : 'pm')!,
  );
  const noon = letter === 'b' || (letter === 'B' && hasNoon) ? name('noon') : undefined;
  if (!noon) return (moment) => names[moment.hour]!;
  const letters = lettersOf(layout);
  const [showsMinutes, showsSeconds] = [letters.has('m'), letters.has('s')];
  return ({ hour, minute, second }) =>
    hour === 12 && !(showsMinutes && minute) && !(showsSeconds && second) ? noon : names[hour]!;
}

function fractionWriter(layout: Layout, count: number): FieldWriter {
  const shown = Math.min(count, 3);
  const divisor = 10 ** (3 - shown);
  const write = numberWriter(layout, 'S', shown);
  const zeros = count > shown ? numberWriter(layout, 'S', count - shown)(0) : '';
  return (moment) => write(((moment.millisInDay % 1000) / divisor) | 0) + zeros;
}

function nameWriter(layout: Layout, letter: string, width: NameWidth): FieldWriter {
  const { symbols, system } = layout;
  if (letter === 'G') {
    if (!isChinese(system.type)) return (moment) => nameOf(symbols.eras, width, moment.era) ?? '';
    const number = numberWriter(layout, letter, 1);
    return (moment) => number(moment.era);
  }
  if ('abB'.includes(letter)) return dayPeriodWriter(layout, letter, width);
  const isQuarter = letter === 'Q' || letter === 'q';
  const names = formOf(isQuarter ? symbols.quarters : symbols.weekdays, nameForm(letter, width));
  return isQuarter ? (moment) => names[quarterOf(moment)]! : (moment) => names[dayOfWeek(moment.epochDay) - 1]!;
}

// Each case has its own closure, so that the engine can inline the field and the number writer into it.
function plainNumberWriter(layout: Layout, letter: string, count: number): FieldWriter {
  const { system, weekRules } = layout;
  const write = numberWriter(layout, letter, letter === 'c' ? 1 : count);
  switch (letter) {
    case 'u':
      return (moment) => write(moment.extendedYear);
    case 'r':
      return (moment) => write(system.relatedYear(moment));
    case 'Q':
    case 'q':
      return (moment) => write(quarterOf(moment) + 1);
    case 'w':
      return (moment) => write(weekOfYear(system, weekRules, moment.epochDay, moment));
    case 'W':
      return (moment) => write(weekOfMonth(weekRules, moment.epochDay, moment.day));
    case 'd':
      return (moment) => write(moment.day);
    case 'D':
      return (moment) => write(moment.dayOfYear);
    case 'F':
      return (moment) => write(dayOfWeekInMonth(moment.day));
    case 'g':
      return (moment) => write(moment.epochDay + JULIAN_DAY_OF_EPOCH);
    case 'e':
    case 'c':
      return (moment) => write(localDayOfWeek(weekRules, moment.epochDay));
    case 'h':
      return (moment) => write(moment.hour % 12 || 12);
    case 'K':
      return (moment) => write(moment.hour % 12);
    case 'H':
      return (moment) => write(moment.hour);
    case 'k':
      return (moment) => write(moment.hour || 24);
    case 'm':
      return (moment) => write(moment.minute);
    case 's':
      return (moment) => write(moment.second);
    default:
      return (moment) => write(moment.millisInDay);
  }
}

/** Resolves all that a field needs from the locale, so that writing it only looks up or spells a value. */
export function fieldWriter(layout: Layout, letter: string, count: number): FieldWriter {
  const width = nameWidth(letter, count);
  if (letter === 'M' || letter === 'L') return monthWriter(layout, letter, count, width);
  if (width) return nameWriter(layout, letter, width);
  if (letter === DAY_WORD) return () => layout.dayWord!;
  if (letter === 'S') return fractionWriter(layout, count);
  if ('zZOvVXx'.includes(letter)) {
    const write = compileZoneWriter(letter, count, layout.locale);
    return (moment) => write(moment.zone, moment.time, moment.offset);
  }
  if (!'yYU'.includes(letter)) return plainNumberWriter(layout, letter, count);

  const { symbols, system, weekRules } = layout;
  const write = yearWriter(layout, letter, count);
  if (letter === 'Y') return (moment) => write(yearOfWeek(system, weekRules, moment.epochDay, moment));
  const yearNames = letter === 'U' ? symbols.yearNames : undefined;
  return yearNames ? (moment) => yearNames[moment.year - 1] ?? write(moment.year) : (moment) => write(moment.year);
}
