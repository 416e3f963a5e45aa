// What a field is called when it is appended to a pattern that lacks it.
import { FIELDS, type PatternField } from '../fields.js';
import type { GeneratorRules } from './generator-rules.js';
import { nameOf } from '../packs/name-forms.js';
import type { NameWidth } from '../packs/pack-types.js';

/** What ICU uses for the fields that CLDR has no append item for. */
const PLAIN_APPEND_ITEM = '{0} ├{2}: {1}┤';

export function appendItem(rules: GeneratorRules, field: PatternField): string {
  return rules.appendItems[field] ?? PLAIN_APPEND_ITEM;
}

/** As in ICU, a field without a name is called by its number, such as "F14". */
export function fieldName(rules: GeneratorRules, field: PatternField, width: NameWidth): string {
  return nameOf(rules.fieldNames, width, field) ?? `F${FIELDS.indexOf(field)}`;
}
