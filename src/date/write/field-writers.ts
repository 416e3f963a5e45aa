// https://www.unicode.org/reports/tr35/tr35-dates.html#Date_Field_Symbol_Table
import { quarterOf, isChinese, JULIAN_DAY_OF_EPOCH } from '../../calendar/calendar-system.js';
import { dayOfWeek } from '../../core/gregorian.js';
import { dayOfWeekInMonth, localDayOfWeek, weekOfMonth, weekOfYear, yearOfWeek } from '../../calendar/week.js';
import { memoize } from '../../core/cache.js';
import { DATES } from '../../pattern/packs/calendar-data.js';
import { DAY_WORD, textWidth, type Letter, type WrittenLetter } from '../../pattern/letters.js';
import { formOf, nameOf } from '../../pattern/packs/name-forms.js';
import { fieldLetters } from '../../pattern/tokens.js';
import type { ZoneLetter } from '../../zone/notation.js';
import { compileZoneWriter } from '../../zone/write/zone-writer.js';
import { leapMonthTemplate, nameForm } from '../symbols/field-names.js';
import type { Layout } from '../setup/layout.js';
import type { ZonedFields } from '../zoned-fields.js';
import { integerWriter, isPositional, type IntegerWriter } from '../setup/numbering.js';

export type FieldWriter = (date: ZonedFields) => string;

/** Resolves all that a field needs from the locale, so that writing it only looks up or spells a value. */
type WriterMaker<Of extends Letter = Letter> = (layout: Layout, letter: Of, count: number) => FieldWriter;

/** Hebrew numerals leave out the thousands of a year in the present millennium. */
const HEBREW_MILLENNIUM = 5000;

function numberWriter({ locale, numbering }: Layout, letter: Letter, minDigits: number): IntegerWriter {
  return integerWriter(locale, numbering[letter], minDigits);
}

/** The number of an era or of a stand-alone weekday is never padded. */
export function minDigitsOf(letter: Letter, count: number): number {
  return letter === 'G' || letter === 'c' ? 1 : count;
}

export function yearWriter(layout: Layout, letter: Letter, count: number): IntegerWriter {
  const numerals = layout.numbering[letter];
  const write = numberWriter(layout, letter, count);
  if (numerals === 'hebr') {
    return (year) =>
      write(year > HEBREW_MILLENNIUM && year < HEBREW_MILLENNIUM + 1000 ? year - HEBREW_MILLENNIUM : year);
  }
  return count === 2 && isPositional(layout.locale, numerals) ? (year) => write(year % 100) : write;
}

function monthWriter(layout: Layout, letter: Letter, count: number): FieldWriter {
  const { symbols, system } = layout;
  const width = textWidth(letter, count);
  const form = width && nameForm(letter, width);
  const names = form && formOf(symbols.months, form);
  const number = numberWriter(layout, letter, names ? 1 : count);
  const write: FieldWriter = (date) => {
    const month = system.shownMonth?.(date, !!names) ?? date.month;
    return names ? names[month]! : number(month + 1);
  };
  const template = leapMonthTemplate(symbols, form);
  if (!template) return write;
  const [before, after] = template.split('{0}');
  return (date) => (date.isLeapMonth ? before + write(date) + after : write(date));
}

const lettersOf = /* @__PURE__ */ memoize((layout: Layout) => new Set(fieldLetters(layout.pattern)));

/** Each hour has one name, and noon may have its own. As in ICU, "midnight" is never written: its day is unclear. */
function dayPeriodWriter(layout: Layout, letter: Letter, count: number): FieldWriter {
  const { locale, symbols } = layout;
  const width = textWidth(letter, count)!;
  const { periodOfHour, hasNoon } = DATES.data(locale);
  const name = (period: string | undefined): string | undefined => period && nameOf(symbols.dayPeriods, width, period);
  const names = Array.from(
    { length: 24 },
    (_, hour) => name(letter === 'B' ? periodOfHour?.[hour] : undefined) ?? name(hour < 12 ? 'am' : 'pm')!,
  );
  const noon = letter === 'b' || (letter === 'B' && hasNoon) ? name('noon') : undefined;
  if (!noon) return (date) => names[date.hour]!;
  const letters = lettersOf(layout);
  const showsMinutes = letters.has('m');
  const showsSeconds = letters.has('s');
  return ({ hour, minute, second }) =>
    hour === 12 && !(showsMinutes && minute) && !(showsSeconds && second) ? noon : names[hour]!;
}

function fractionWriter(layout: Layout, letter: Letter, count: number): FieldWriter {
  const shown = Math.min(count, 3);
  const divisor = 10 ** (3 - shown);
  const write = numberWriter(layout, letter, shown);
  const zeros = count > shown ? numberWriter(layout, letter, count - shown)(0) : '';
  return (date) => write(((date.millisInDay % 1000) / divisor) | 0) + zeros;
}

function eraWriter(layout: Layout, letter: Letter, count: number): FieldWriter {
  const { symbols, system } = layout;
  const width = textWidth(letter, count)!;
  if (!isChinese(system.type)) return (date) => nameOf(symbols.eras, width, date.era) ?? '';
  const number = numberWriter(layout, letter, 1);
  return (date) => number(date.era);
}

function quarterWriter(layout: Layout, letter: Letter, count: number): FieldWriter {
  const width = textWidth(letter, count);
  if (width) {
    const names = formOf(layout.symbols.quarters, nameForm(letter, width));
    return (date) => names[quarterOf(date)]!;
  }
  const number = numberWriter(layout, letter, count);
  return (date) => number(quarterOf(date) + 1);
}

function weekdayWriter(layout: Layout, letter: Letter, count: number): FieldWriter {
  const width = textWidth(letter, count);
  if (width) {
    const names = formOf(layout.symbols.weekdays, nameForm(letter, width));
    return (date) => names[dayOfWeek(date.epochDay) - 1]!;
  }
  const number = numberWriter(layout, letter, minDigitsOf(letter, count));
  return (date) => number(localDayOfWeek(layout.weekRules, date.epochDay));
}

function zoneWriter({ locale, zoneFormat }: Layout, letter: ZoneLetter, count: number): FieldWriter {
  const write = zoneFormat?.writer(letter, count) ?? compileZoneWriter(letter, count, locale);
  return (date) => write(date.zone, date.time, date.offset);
}

/** For a field that shows the number that `valueOf` gives. */
function numeric(valueOf: (date: ZonedFields, layout: Layout) => number, writerFor = numberWriter): WriterMaker {
  return (layout, letter, count) => {
    const write = writerFor(layout, letter, count);
    return (date) => write(valueOf(date, layout));
  };
}

function yearNameWriter(layout: Layout, letter: Letter, count: number): FieldWriter {
  const { yearNames } = layout.symbols;
  const number = yearWriter(layout, letter, count);
  return ({ year }) => yearNames?.[year - 1] ?? number(year);
}

const WRITERS: { readonly [Each in WrittenLetter]: WriterMaker<Each> } = {
  G: eraWriter,
  y: numeric(({ year }) => year, yearWriter),
  Y: numeric((date, { system, weekRules }) => yearOfWeek(system, weekRules, date.epochDay, date), yearWriter),
  u: numeric(({ extendedYear }) => extendedYear),
  U: yearNameWriter,
  r: numeric((date, { system }) => system.relatedYear(date)),
  Q: quarterWriter,
  q: quarterWriter,
  M: monthWriter,
  L: monthWriter,
  w: numeric((date, { system, weekRules }) => weekOfYear(system, weekRules, date.epochDay, date)),
  W: numeric(({ epochDay, day }, { weekRules }) => weekOfMonth(weekRules, epochDay, day)),
  d: numeric(({ day }) => day),
  D: numeric(({ dayOfYear }) => dayOfYear),
  F: numeric(({ day }) => dayOfWeekInMonth(day)),
  g: numeric(({ epochDay }) => epochDay + JULIAN_DAY_OF_EPOCH),
  [DAY_WORD]: (layout) => () => layout.dayWord!,
  E: weekdayWriter,
  e: weekdayWriter,
  c: weekdayWriter,
  a: dayPeriodWriter,
  b: dayPeriodWriter,
  B: dayPeriodWriter,
  h: numeric(({ hour }) => hour % 12 || 12),
  K: numeric(({ hour }) => hour % 12),
  H: numeric(({ hour }) => hour),
  k: numeric(({ hour }) => hour || 24),
  m: numeric(({ minute }) => minute),
  s: numeric(({ second }) => second),
  S: fractionWriter,
  A: numeric(({ millisInDay }) => millisInDay),
  z: zoneWriter,
  v: zoneWriter,
  V: zoneWriter,
  O: zoneWriter,
  Z: zoneWriter,
  X: zoneWriter,
  x: zoneWriter,
};

export function fieldWriter<Of extends WrittenLetter>(layout: Layout, letter: Of, count: number): FieldWriter {
  return WRITERS[letter](layout, letter, count);
}
