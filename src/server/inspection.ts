// What `console.log` shows in Node, Bun and Deno, which do not show private fields. A browser's console does, so its
// bundles do without this.
import { Calendar } from '../calendar/calendar.js';
import { hasMethod } from '../core/arguments.js';
import { Format } from '../core/format.js';
import { ParsePosition } from '../core/parse-position.js';
import { INTERNALS } from '../core/sharing.js';
import { DateFormatSymbols } from '../date/date-format-symbols.js';
import { DateFormat } from '../date/date-format.js';
import { DateParser } from '../date-parser/date-parser.js';
import { DurationFormat } from '../duration/duration-format.js';
import { DateIntervalFormat } from '../interval/date-interval-format.js';
import { DateIntervalInfo } from '../interval/date-interval-info.js';
import { DateInterval } from '../interval/date-interval.js';
import { ULocale } from '../locale/ulocale.js';
import { ListFormatter } from '../names/list-formatter.js';
import { LocaleDisplayNames } from '../names/locale-display-names.js';
import { Currency, CurrencyAmount } from '../number/currency/currency.js';
import { DecimalFormatSymbols } from '../number/decimal-format-symbols.js';
import { LocalizedNumberFormatter, UnlocalizedNumberFormatter } from '../number/number-formatter.js';
import { PluralRules } from '../number/plural/plural-rules.js';
import {
  LocalizedNumberRangeFormatter,
  UnlocalizedNumberRangeFormatter,
} from '../number/range/number-range-formatter.js';
import { RuleBasedNumberFormat } from '../number/rbnf/rule-based-number-format.js';
import { RelativeDateTimeFormatter } from '../relative/relative-date-time-formatter.js';
import { TimeAgoFormat } from '../relative/time-ago/time-ago-format.js';
import { TimeZoneNames } from '../zone/format/time-zone-names.js';
import { TimeZone } from '../zone/time-zone.js';

const INSPECT = Symbol.for('nodejs.util.inspect.custom');

type Inspect = (value: unknown, options: unknown) => string;

/** Makes an instance show as the name of its class, followed by what `describe` gives. */
function showAs<Instance extends object>(
  type: { readonly prototype: Instance },
  describe: (instance: Instance) => unknown,
): void {
  function value(this: Instance, _depth: number, options: unknown, inspect: Inspect): string {
    return `${this.constructor.name} ${inspect(describe(this), options)}`;
  }
  Object.defineProperty(type.prototype, INSPECT, { value, configurable: true, writable: true });
}

const localeOf = (owner: { getLocale(): ULocale }): object => ({ locale: owner.getLocale().toLanguageTag() });
const zoneOf = (owner: { getTimeZone(): TimeZone }): object => ({ timeZone: owner.getTimeZone().getID() });

/** A user's subclass may lack either method, and may have public fields. */
function describeFormat(format: Format & { toPattern?(): string }): object {
  return {
    ...(hasMethod(format, 'getLocale') && localeOf(format)),
    ...(format.toPattern && { pattern: format.toPattern() }),
    ...Object.fromEntries(Object.entries(format)),
  };
}

function describeRange(formatter: UnlocalizedNumberRangeFormatter | LocalizedNumberRangeFormatter): object {
  const { first, second, collapse, identityFallback } = formatter[INTERNALS];
  const skeletons = { skeleton: first.toSkeleton(), ...(second && { secondSkeleton: second.toSkeleton() }) };
  return { ...skeletons, collapse, identityFallback };
}

export function installInspection(): void {
  const values: { readonly prototype: { toJSON(): unknown } }[] = [
    ULocale,
    TimeZone,
    Calendar,
    DateInterval,
    Currency,
    PluralRules,
  ];
  for (const type of values) showAs(type, (value) => value.toJSON());
  showAs(CurrencyAmount, (amount) => ({ ...amount.toJSON(), number: amount.getNumber() }));
  showAs(ParsePosition, (position) => ({ index: position.getIndex(), errorIndex: position.getErrorIndex() }));
  showAs(DateFormatSymbols, localeOf);
  showAs(DecimalFormatSymbols, (symbols) => ({
    ...localeOf(symbols),
    decimalSeparator: symbols.getDecimalSeparator(),
    groupingSeparator: symbols.getGroupingSeparator(),
  }));
  showAs(DateIntervalInfo, (info) => ({ fallbackPattern: info.getFallbackIntervalPattern() }));
  showAs(DateParser, (parser) => ({ ...localeOf(parser), ...zoneOf(parser) }));
  showAs(LocaleDisplayNames, localeOf);
  showAs(TimeZoneNames, localeOf);

  showAs(Format, describeFormat);
  showAs(DateFormat, (format) => ({ ...describeFormat(format), ...zoneOf(format) }));
  showAs(DateIntervalFormat, (format) => ({
    ...localeOf(format),
    pattern: format.getDateFormat().toPattern(),
    ...zoneOf(format),
  }));
  showAs(TimeAgoFormat, (format) => ({ ...localeOf(format), ...zoneOf(format) }));
  showAs(DurationFormat, (format) => ({ ...localeOf(format), sample: format.format('PT1H30M'), ...zoneOf(format) }));
  showAs(RelativeDateTimeFormatter, (format) => ({ ...localeOf(format), style: format.getFormatStyle() }));
  showAs(ListFormatter, (format) => ({ ...localeOf(format), pattern: format.getPatternForNumItems(3) }));
  showAs(RuleBasedNumberFormat, (format) => ({ ...localeOf(format), ruleSet: format.getDefaultRuleSetName() }));
  showAs(UnlocalizedNumberRangeFormatter, describeRange);
  showAs(LocalizedNumberRangeFormatter, (formatter) => ({ ...localeOf(formatter), ...describeRange(formatter) }));
  showAs(UnlocalizedNumberFormatter, (formatter) => ({ skeleton: formatter.toSkeleton() }));
  showAs(LocalizedNumberFormatter, (formatter) => ({ ...localeOf(formatter), skeleton: formatter.toSkeleton() }));
}
