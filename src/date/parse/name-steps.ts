// The steps for fields that show names.
import { DATES } from '../../pattern/calendar-data.js';
import { formOf, nameOf } from '../../pattern/name-forms.js';
import type { ByForm, NameForm, NameWidth } from '../../pattern/pack-types.js';
import { DAY_WORD } from '../../pattern/tokens.js';
import type { TextChange } from '../date-writer.js';
import { ADAR, ADAR_II, leapMonthTemplate, nameForm, nameWidth } from '../field-names.js';
import type { Layout } from '../layout.js';
import type { Tolerance } from '../settings.js';
import { NameMatcher, type Name } from './name-matcher.js';
import { DAYS_FROM_TODAY, ERA, LEAP, MONTH, PERIOD, QUARTER, WEEKDAY, YEAR, type Step } from './reading.js';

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

export const MORNING = 0xfff;
export const AFTERNOON = 0xfff000;

function listedNames(forms: ByForm<readonly string[]>, own: NameForm, first: number): (Name & { form: NameForm })[] {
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

function monthNames({ symbols }: Layout, own: NameForm): Name[] {
  return listedNames(symbols.months, own, 0).flatMap((name): Name[] => {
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
): Name[] {
  return WIDTHS.flatMap((width) =>
    keys.map((key) => ({ text: nameFor(width, key) ?? '', value: valueFor(key), isOwn: width === own })),
  );
}

function periodNames({ locale, symbols }: Layout, letter: string, own: NameWidth): Name[] {
  const hours: Record<string, number> = { am: MORNING, pm: AFTERNOON };
  if (letter !== 'a') Object.assign(hours, { midnight: 1, noon: 1 << 12 });
  if (letter === 'B')
    DATES.data(locale).periodOfHour?.forEach((period, hour) => (hours[period] = (hours[period] ?? 0) | (1 << hour)));
  const names = keyedNames(
    Object.keys(hours),
    own,
    (width, key) => nameOf(symbols.dayPeriods, width, key),
    (key) => hours[key]!,
  );
  // Periods that share a name are one period to a reader.
  const merged = (name: Name): number =>
    names.reduce((all, { text, value, isOwn }) => (text === name.text && isOwn === name.isOwn ? all | value : all), 0);
  return names.map((name) => ({ ...name, value: merged(name) }));
}

function namesOf(layout: Layout, letter: string, width: NameWidth): [slot: number, what: string, names: Name[]] {
  const { eras, quarters, weekdays, yearNames = [] } = layout.symbols;
  const form = nameForm(letter, width);
  if (letter === DAY_WORD) {
    const words = Object.entries(DATES.data(layout.locale).relativeDays);
    return [
      DAYS_FROM_TODAY,
      'a day',
      words.map(([days, text]) => ({ text, value: Number(days), isOwn: true, isWhole: true })),
    ];
  }
  if (letter === 'U')
    return [YEAR, 'the name of a year', yearNames.map((text, i) => ({ text, value: i + 1, isOwn: true }))];
  if (letter === 'G') {
    const latestFirst = Object.keys(eras.abbreviated ?? {}).reverse();
    return [ERA, 'an era', keyedNames(latestFirst, width, (each, era) => nameOf(eras, each, era), Number)];
  }
  if ('ML'.includes(letter)) return [MONTH, 'a month', monthNames(layout, form)];
  if ('Qq'.includes(letter)) return [QUARTER, 'a quarter', listedNames(quarters, form, 1)];
  if ('Eec'.includes(letter)) return [WEEKDAY, 'a weekday', listedNames(weekdays, form, 1)];
  return [PERIOD, 'a day period', periodNames(layout, letter, width)];
}

export function nameStep(
  layout: Layout,
  tolerance: Tolerance,
  letter: string,
  count: number,
  shown?: TextChange,
): Step {
  const [slot, what, listed] = namesOf(layout, letter, nameWidth(letter, count) ?? 'wide');
  const names = shown ? listed.map((name) => ({ ...name, text: shown(name.text) })) : listed;
  const matcher = new NameMatcher(names, tolerance, true);
  return {
    slot,
    expected: `${what}, such as "${names.find(({ isOwn, text }) => isOwn && text)?.text ?? ''}"`,
    hasChoices: true,
    read(reading, choice) {
      const { text, index } = reading;
      const plain = matcher.plainMatch(text, index);
      if (plain && !choice) {
        reading.value = plain.value;
        reading.index += plain.text.length;
        return true;
      }
      const match = matcher.matches(text, index)[plain ? choice - 1 : choice];
      if (!match) return false;
      reading.value = match.value;
      reading.index = match.end;
      return true;
    },
  };
}
