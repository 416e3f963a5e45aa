/**
 * ICU4J's formatting classes, computed from CLDR data.
 *
 * @module icu4ts
 */
export { DisplayContext, type CapitalizationContext } from './core/display-context.js';
export {
  IllegalArgumentError,
  MissingResourceError,
  ParseError,
  PatternSyntaxError,
  type ErrorCode,
} from './core/errors.js';
export { Format } from './core/format.js';
export { ParsePosition } from './core/parse-position.js';
export type { FormatPart, FormattedValue } from './core/parts.js';
export type { LocaleInput, SingleLocale } from './locale/locale-input.js';
export { ULocale } from './locale/ulocale.js';
export * from './staging/numbers.js';
export * from './staging/zones.js';
export * from './staging/calendars.js';
export * from './staging/names.js';
export * from './staging/parsing.js';
export * from './staging/messages.js';
export * from './staging/relative.js';
