import type { GeneratorRules } from './generator-rules.js';
import { nameOf } from './name-forms.js';
import type { NameWidth } from './pack-types.js';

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

interface FieldLabels {
  readonly field: PatternField;
  /** CLDR's key for the field's display name. */
  readonly nameKey: string;
  /** CLDR's key for the field's append item. */
  readonly appendKey: string;
}

const labels = (field: PatternField, appendKey: string = field, nameKey: string = field): FieldLabels => ({
  field,
  nameKey,
  appendKey,
});

/** By field index. */
export const FIELD_LABELS: readonly FieldLabels[] = /* @__PURE__ */ (() => [
  labels('era', 'Era'),
  labels('year', 'Year'),
  labels('quarter', 'Quarter'),
  labels('month', 'Month'),
  labels('week-of-year', 'Week', 'week'),
  labels('week-of-month', undefined, 'weekOfMonth'),
  labels('weekday', 'Day-Of-Week'),
  labels('day-of-year', undefined, 'dayOfYear'),
  labels('day-of-week-in-month', undefined, 'weekdayOfMonth'),
  labels('day', 'Day'),
  labels('dayperiod'),
  labels('hour', 'Hour'),
  labels('minute', 'Minute'),
  labels('second', 'Second'),
  labels('fractional-second'),
  labels('zone', 'Timezone'),
])();

/** What ICU uses for the fields that CLDR has no append item for. */
const PLAIN_APPEND_ITEM = '{0} ├{2}: {1}┤';

export function appendItem(rules: GeneratorRules, index: number): string {
  return rules.appendItems[FIELD_LABELS[index]!.appendKey] ?? PLAIN_APPEND_ITEM;
}

export function fieldName(rules: GeneratorRules, index: number, width: NameWidth): string {
  return nameOf(rules.fieldNames, width, FIELD_LABELS[index]!.nameKey) ?? `F${index}`;
}
