// The names that each field can show.
import { DATES } from '../../../pattern/packs/calendar-data.js';
import { DAY_WORD, type NameLetter } from '../../../pattern/letters.js';
import { formOf, nameOf } from '../../../pattern/packs/name-forms.js';
import type { ByForm, NameForm, NameWidth } from '../../../pattern/packs/pack-types.js';
import { ADAR, ADAR_II, leapMonthTemplate, nameForm } from '../../symbols/field-names.js';
import type { Layout } from '../../setup/layout.js';
import type { FieldName } from './name-matcher.js';
import {
  AFTERNOON,
  DAYS_FROM_TODAY,
  ERA,
  LEAP,
  MIDNIGHT,
  MONTH,
  MORNING,
  NOON,
  PERIOD,
  QUARTER,
  WEEKDAY,
  YEAR,
} from '../reading.js';

/** Narrow months and weekdays fit too many values to stand in for the other forms. */
const STAND_IN_FORMS: readonly NameForm[] = [
  'format-wide',
  'standalone-wide',
  'format-abbreviated',
  'standalone-abbreviated',
  'format-short',
  'standalone-short',
];
const WIDTHS: readonly NameWidth[] = ['wide', 'abbreviated', 'narrow'];

interface NameList {
  readonly slot: number;
  /** What to call the field in an error message. */
  readonly what: string;
  names(layout: Layout, letter: NameLetter, width: NameWidth): FieldName[];
}

function listedNames(
  forms: ByForm<readonly string[]>,
  own: NameForm,
  first: number,
): (FieldName & { form: NameForm })[] {
  return [...new Set([own, ...STAND_IN_FORMS])].flatMap((form) =>
    formOf(forms, form).map((text, i) => ({
      text,
      value: first + i,
      isOwn: form === own,
      isWhole: form.endsWith('wide'),
      form,
    })),
  );
}

function monthNames({ symbols }: Layout, letter: NameLetter, width: NameWidth): FieldName[] {
  return listedNames(symbols.months, nameForm(letter, width), 0).flatMap((name): FieldName[] => {
    if (name.value === ADAR_II) return [{ ...name, value: ADAR + LEAP }];
    const template = leapMonthTemplate(symbols, name.form);
    return template
      ? [name, { ...name, text: template.replace('{0}', () => name.text), value: name.value + LEAP }]
      : [name];
  });
}

function keyedNames(
  keys: readonly string[],
  own: NameWidth,
  nameFor: (width: NameWidth, key: string) => string | undefined,
  valueFor: (key: string) => number,
): FieldName[] {
  return WIDTHS.flatMap((width) =>
    keys.map((key) => ({ text: nameFor(width, key) ?? '', value: valueFor(key), isOwn: width === own })),
  );
}

function periodNames({ locale, symbols }: Layout, letter: NameLetter, own: NameWidth): FieldName[] {
  const hours: Record<string, number> = { am: MORNING, pm: AFTERNOON };
  if (letter !== 'a') Object.assign(hours, { midnight: MIDNIGHT, noon: NOON });
  if (letter === 'B') {
    DATES.data(locale).periodOfHour?.forEach((period, hour) => {
      hours[period] = (hours[period] ?? 0) | (1 << hour);
    });
  }
  const names = keyedNames(
    Object.keys(hours),
    own,
    (width, key) => nameOf(symbols.dayPeriods, width, key),
    (key) => hours[key]!,
  );
  // Periods that share a name are one period to a reader.
  const merged = (name: FieldName): number =>
    names.reduce((all, { text, value, isOwn }) => (text === name.text && isOwn === name.isOwn ? all | value : all), 0);
  return names.map((name) => ({ ...name, value: merged(name) }));
}

function eraNames({ symbols: { eras } }: Layout, _letter: NameLetter, own: NameWidth): FieldName[] {
  const latestFirst = Object.keys(eras.abbreviated ?? {}).reverse();
  return keyedNames(latestFirst, own, (width, era) => nameOf(eras, width, era), Number);
}

function yearNames({ symbols }: Layout): FieldName[] {
  return (symbols.yearNames ?? []).map((text, index) => ({ text, value: index + 1, isOwn: true }));
}

function dayWords({ locale }: Layout): FieldName[] {
  const words = Object.entries(DATES.data(locale).relativeDays);
  return words.map(([days, text]) => ({ text, value: Number(days), isOwn: true, isWhole: true }));
}

const QUARTERS: NameList = {
  slot: QUARTER,
  what: 'a quarter',
  names: ({ symbols }, letter, width) => listedNames(symbols.quarters, nameForm(letter, width), 1),
};
const WEEKDAYS: NameList = {
  slot: WEEKDAY,
  what: 'a weekday',
  names: ({ symbols }, letter, width) => listedNames(symbols.weekdays, nameForm(letter, width), 1),
};
const MONTHS: NameList = { slot: MONTH, what: 'a month', names: monthNames };
const PERIODS: NameList = { slot: PERIOD, what: 'a day period', names: periodNames };

export const NAME_LISTS: Readonly<Record<NameLetter, NameList>> = {
  G: { slot: ERA, what: 'an era', names: eraNames },
  U: { slot: YEAR, what: 'the name of a year', names: yearNames },
  Q: QUARTERS,
  q: QUARTERS,
  M: MONTHS,
  L: MONTHS,
  [DAY_WORD]: { slot: DAYS_FROM_TODAY, what: 'a day', names: dayWords },
  E: WEEKDAYS,
  e: WEEKDAYS,
  c: WEEKDAYS,
  a: PERIODS,
  b: PERIODS,
  B: PERIODS,
};
