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

export type { LocaleInput, SingleLocale } from './locale/ids/locale-input.js';
export { LocaleSet, type LocaleMatch } from './locale/locale-set.js';
export type { ULocaleBuilder } from './locale/tables/builder.js';
export { ULocale } from './locale/ulocale.js';

export type { DateInput } from './zone/date-input.js';
export type { TimeZoneStyle } from './zone/features.js';
export type { GMTOffsetPatternType } from './zone/format/gmt-notation.js';
export type { TimeType, TimeZoneFormatStyle, TimeZoneParseOption } from './zone/format/styles.js';
export { TimeZoneFormat, type FormattedTimeZone, type ParsedTimeZone } from './zone/format/time-zone-format.js';
export { TimeZoneNames, type TimeZoneNameMatch, type TimeZoneNameType } from './zone/format/time-zone-names.js';
export { TimeZone, type SystemTimeZoneType, type TimeZoneInput, type ZoneOffsets } from './zone/time-zone.js';
export type { RepeatedWallTime, SkippedWallTime } from './zone/wall-time.js';
export type { TimeZoneRule, TimeZoneTransition } from './zone/rules/zone-rules.js';

export { Calendar } from './calendar/calendar.js';
export type { CalendarField } from './calendar/fields.js';
export type { WeekData } from './calendar/week-data.js';

export { Currency, CurrencyAmount, type CurrencyNameStyle } from './number/currency/currency.js';
export { DecimalFormatSymbols } from './number/decimal-format-symbols.js';
export type { NumberInput } from './number/decimal/decimal.js';
export type { FormattedNumber } from './number/formatted-number.js';
export type { NumberFormatOptions } from './number/skeleton/intl-options.js';
export { DecimalFormat, NumberFormat } from './number/number-format.js';
export {
  NumberFormatter,
  type LocalizedNumberFormatter,
  type UnlocalizedNumberFormatter,
} from './number/number-formatter.js';
export type { PadPosition } from './number/pattern/number-pattern.js';
export { PluralRules, type PluralType } from './number/plural/plural-rules.js';
export type { FormattedNumberRange } from './number/range/formatted-number-range.js';
export type { NumberRangeFormatterSettings } from './number/range/range-settings.js';
export {
  NumberRangeFormatter,
  type LocalizedNumberRangeFormatter,
  type UnlocalizedNumberRangeFormatter,
} from './number/range/number-range-formatter.js';
export type {
  NumberRangePart,
  RangeCollapse,
  RangeIdentityFallback,
  RangeIdentityResult,
} from './number/range/range-types.js';
export { RuleBasedNumberFormat } from './number/rbnf/rule-based-number-format.js';
export type { RuleGroup } from './number/rbnf/spellout-data.js';
export { RoundingMode } from './number/decimal/rounding-mode.js';
export type { CurrencyUsage } from './number/currency/features.js';
export type { NumberStyle } from './number/pattern/styles.js';

export { DateTimePatternGenerator } from './pattern/date-time-pattern-generator.js';
export type { PatternField } from './pattern/fields.js';
export type { HourCycle } from './pattern/hour-cycle.js';
export type { AddedPatternInfo } from './pattern/generator/pattern-info.js';
export type { DateStyle, DateTimeFormatType } from './pattern/styles.js';

export { checkDatePattern, type DatePatternWarning } from './date/check-date-pattern.js';
export type { DateFormatConstants } from './date/date-constants.js';
export { DateFormatSymbols, type SymbolContext, type SymbolWidth } from './date/date-format-symbols.js';
export { DateFormat, RelativeDateFormat, SimpleDateFormat, type DateFormatOfStyle } from './date/date-format.js';
export type { SemanticSkeletonOptions } from './date/semantic/semantic-options.js';
export type { DateFormatStyle, RelativeDateStyle } from './date/setup/factories.js';
export type { BooleanAttribute } from './date/setup/tolerance.js';

export { DateIntervalFormat } from './interval/date-interval-format.js';
export { DateIntervalInfo, type IntervalPatternInfo } from './interval/date-interval-info.js';
export { DateInterval } from './interval/date-interval.js';
export type { IntervalPart } from './interval/interval-parts.js';

export type { RelativeStyle } from './relative/relative-data.js';
export { RelativeDateTimeFormatter } from './relative/relative-date-time-formatter.js';
export {
  AbsoluteUnit,
  Direction,
  RelativeDateTimeUnit,
  RelativeUnit,
  LAST_2,
  LAST,
  THIS,
  NEXT,
  NEXT_2,
  PLAIN,
  SECONDS,
  MINUTES,
  HOURS,
  DAYS,
  WEEKS,
  MONTHS,
  QUARTERS,
  YEARS,
} from './relative/relative-enums.js';
export type { RelativeTimePart } from './relative/relative-writer.js';
export { TimeAgoFormat } from './relative/time-ago/time-ago-format.js';
export type {
  ResolvedTimeAgo,
  TimeAgoForms,
  TimeAgoLabels,
  TimeAgoOptions,
  TimeAgoPart,
  TimeAgoRounding,
  TimeAgoStep,
  TimeAgoStepInput,
  TimeAgoStyle,
  TimeAgoUnit,
  TimeAgoWidth,
} from './relative/time-ago/types.js';

export { DateParser } from './date-parser/date-parser.js';

export { ListFormatter, type ListItem } from './names/list-formatter.js';
export type { ListType, ListWidth } from './names/list-patterns.js';
export { LocaleDisplayNames, type DisplayContextType, type UiListItem } from './names/locale-display-names.js';

export { DurationFormat } from './duration/duration-format.js';
export type {
  DurationFormatOptions,
  DurationInput,
  DurationPart,
  DurationRounding,
  DurationStyle,
  DurationUnit,
} from './duration/types.js';

export type { MessageArguments, TagFunction } from './message/argument-types.js';
export { ChoiceFormat } from './message/choice-format.js';
export { MessageFormat } from './message/message-format.js';
export type { MessagePart } from './message/write/output.js';
export { PluralFormat } from './message/plural-format.js';
export { SelectFormat } from './message/select-format.js';
export type { ArgumentFormat } from './message/message-settings.js';
export type { ApostropheMode } from './message/syntax/tree.js';
