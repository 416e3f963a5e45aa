export type { ULocaleBuilder } from '../locale/tables/builder.js';
export { ListFormatter, type ListItem, type ListType, type ListWidth } from '../names/list-formatter.js';
export { LocaleDisplayNames, type DisplayContextType, type UiListItem } from '../names/locale-display-names.js';
export { RuleBasedNumberFormat } from '../number/rbnf/rule-based-number-format.js';
export type { RuleGroup } from '../number/rbnf/spellout-data.js';
