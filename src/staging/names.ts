export type { ULocaleBuilder } from '../locale/tables/builder.js';
export { ListFormatter, type ListItem, type ListType, type ListWidth } from '../names/list-formatter.js';
export { LocaleDisplayNames, type DisplayContextType, type UiListItem } from '../names/locale-display-names.js';
