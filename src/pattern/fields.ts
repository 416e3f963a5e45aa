/**
 * A field of a date pattern, as the constants of {@link DateTimePatternGenerator} name it.
 *
 * @example
 * ```ts
 * const { DAY, DisplayWidth } = DateTimePatternGenerator;
 * DateTimePatternGenerator.getInstance('de').getFieldDisplayName(DAY, DisplayWidth.WIDE); // "Tag"
 * ```
 */
export type PatternField =
  | 'era'
  | 'year'
  | 'quarter'
  | 'month'
  | 'week-of-year'
  | 'week-of-month'
  | 'weekday'
  | 'day-of-year'
  | 'day-of-week-in-month'
  | 'day'
  | 'dayperiod'
  | 'hour'
  | 'minute'
  | 'second'
  | 'fractional-second'
  | 'zone';

/** The letter that a generator starts with for each field. The order is the canonical one of a skeleton. */
const USUAL_LETTER: Readonly<Record<PatternField, string>> = {
  era: 'G',
  year: 'y',
  quarter: 'Q',
  month: 'M',
  'week-of-year': 'w',
  'week-of-month': 'W',
  weekday: 'E',
  'day-of-year': 'D',
  'day-of-week-in-month': 'F',
  day: 'd',
  dayperiod: 'a',
  hour: 'H',
  minute: 'm',
  second: 's',
  'fractional-second': 'S',
  zone: 'v',
};

export const USUAL_LETTERS = /* @__PURE__ */ Object.values(USUAL_LETTER);

/** A set of fields is a mask with one bit for each index here, as in the generator's `MATCH_…` options. */
export const FIELDS = /* @__PURE__ */ Object.keys(USUAL_LETTER) as readonly PatternField[];

export function fieldBit(field: PatternField): number {
  return 1 << FIELDS.indexOf(field);
}

/** Whether a field belongs to the date. The others are those of the time, and the zone. */
export function isDateField(field: PatternField): boolean {
  return fieldBit(field) < fieldBit('dayperiod');
}
