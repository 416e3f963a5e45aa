/**
 * The classes and functions of ECMA-402, on this package's data. Importing them changes no global.
 *
 * @module intl
 */
export { DateTimeFormat } from './date-time-format/date-time-format.js';
export { DisplayNames } from './display-names.js';
export { DurationFormat } from './duration-format.js';
export { getCanonicalLocales } from './get-canonical-locales.js';
export { ListFormat } from './list-format.js';
export { Locale } from './locale.js';
export { NumberFormat } from './number-format.js';
export { PluralRules } from './plural-rules.js';
export { RelativeTimeFormat } from './relative-time-format.js';
export { supportedValuesOf } from './supported-values.js';
