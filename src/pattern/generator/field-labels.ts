// What a field is called when it is appended to a pattern that lacks it.
import { FIELDS, type PatternField } from '../fields.js';
import type { GeneratorRules } from './generator-rules.js';
import { nameOf } from '../packs/name-forms.js';
import type { NameWidth } from '../packs/pack-types.js';

/** CLDR's keys for the append items. A field without one is filed under its own name. */
const APPEND_KEYS: Readonly<Partial<Record<PatternField, string>>> = {
  era: 'Era',
  year: 'Year',
  quarter: 'Quarter',
  month: 'Month',
  'week-of-year': 'Week',
  weekday: 'Day-Of-Week',
  day: 'Day',
  hour: 'Hour',
  minute: 'Minute',
  second: 'Second',
  zone: 'Timezone',
};

/** CLDR's keys for the display names, where they differ from the field's own name. */
const NAME_KEYS: Readonly<Partial<Record<PatternField, string>>> = {
  'week-of-year': 'week',
  'week-of-month': 'weekOfMonth',
  'day-of-year': 'dayOfYear',
  'day-of-week-in-month': 'weekdayOfMonth',
};

/** What ICU uses for the fields that CLDR has no append item for. */
const PLAIN_APPEND_ITEM = '{0} ├{2}: {1}┤';

export const appendKeyOf = (field: PatternField): string => APPEND_KEYS[field] ?? field;
export const nameKeyOf = (field: PatternField): string => NAME_KEYS[field] ?? field;

export function appendItem(rules: GeneratorRules, field: PatternField): string {
  return rules.appendItems[appendKeyOf(field)] ?? PLAIN_APPEND_ITEM;
}

/** As in ICU, a field without a name is called by its number, such as "F14". */
export function fieldName(rules: GeneratorRules, field: PatternField, width: NameWidth): string {
  return nameOf(rules.fieldNames, width, nameKeyOf(field)) ?? `F${FIELDS.indexOf(field)}`;
}
