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
export { DateTimePatternGenerator } from './pattern/date-time-pattern-generator.js';
export type { PatternField } from './pattern/field-labels.js';
export type { HourCycle } from './pattern/hour-cycle.js';
export type { AddedPatternInfo } from './pattern/pattern-info.js';
export type { DateStyle } from './pattern/styles.js';
export { checkDatePattern, type DatePatternWarning } from './date/check-date-pattern.js';
export { DateFormat, RelativeDateFormat, SimpleDateFormat, type DateFormatOfStyle } from './date/date-format.js';
export { DateFormatSymbols, type SymbolContext, type SymbolWidth } from './date/date-format-symbols.js';
export type { DateFormatConstants } from './date/date-constants.js';
export type { DateFormatStyle, RelativeDateStyle } from './date/factories.js';
export type { BooleanAttribute } from './date/settings.js';
export { DateInterval } from './interval/date-interval.js';
export { DateIntervalFormat } from './interval/date-interval-format.js';
export { DateIntervalInfo, type IntervalPatternInfo } from './interval/date-interval-info.js';
export type { IntervalPart } from './interval/interval-writer.js';
export * from './staging/numbers.js';
export * from './staging/zones.js';
export * from './staging/calendars.js';
export * from './staging/names.js';
export * from './staging/parsing.js';
export * from './staging/messages.js';
export * from './staging/relative.js';
