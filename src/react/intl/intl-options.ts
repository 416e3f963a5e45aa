// Intl's options, turned into calls to this package's formatters.
import { checkOneOf, checkString, illegal } from '../../core/arguments.js';
import type { FormatPart } from '../../core/parts.js';
import { localeDigits } from '../../locale/numbering-system.js';
import { ListFormatter } from '../../names/list-formatter.js';
import { LocaleDisplayNames } from '../../names/locale-display-names.js';
import { Currency } from '../../number/currency/currency.js';
import type { NumberInput } from '../../number/decimal/decimal.js';
import { PluralRules } from '../../number/plural/plural-rules.js';
import { DateTimePatternGenerator } from '../../pattern/date-time-pattern-generator.js';
import type { PatternField } from '../../pattern/fields.js';
import { relativePart } from '../../relative/relative-data.js';
import { RelativeDateTimeFormatter } from '../../relative/relative-date-time-formatter.js';
import type { RelativeDateTimeUnit } from '../../relative/relative-enums.js';
import type { ListPart } from './types.js';

/** Looks up an option's value, of which the first is the default. */
function choice<Value>(what: string, given: string | undefined, values: Readonly<Record<string, Value>>): Value {
  const names = Object.keys(values);
  return values[checkOneOf(given ?? names[0], names, what)]!;
}

/** Unlike ICU, Intl leaves out a separator that would have too few digits before it, as in Spanish "1234". */
function withAutoGrouping(locale: string, parts: readonly FormatPart[]): string {
  const [first, ...groups] = parts.filter(({ type }) => type === 'integer');
  const isBare =
    groups.length === 1 && [...first!.value].length < localeDigits(relativePart.resolve(locale)).minGrouping;
  return parts.map(({ type, value }) => (isBare && type === 'group' ? '' : value)).join('');
}

export function relativeTime(
  locale: string,
  value: number,
  unit: string,
  options: Intl.RelativeTimeFormatOptions,
): string {
  const format = RelativeDateTimeFormatter.getInstance(locale, null, options.style);
  const name = checkString(unit, 'unit').replace(/s$/, '') as RelativeDateTimeUnit;
  const isNamed = choice('numeric', options.numeric, { always: false, auto: true });
  if (value === null || Object(value) === value || typeof value === 'symbol')
    throw illegal('relative time', value, 'a number');
  if (Math.abs(Number(value)) >= 1000) return withAutoGrouping(locale, format.formatNumericToValue(value, name).parts);
  const count = typeof value === 'string' && /^-?\d+$/.test(value) ? Number(value) : value;
  return isNamed && Number.isFinite(count) ? format.format(count, name) : format.formatNumeric(value, name);
}

export function pluralCategory(locale: string, value: NumberInput, options?: Intl.PluralRulesOptions): string {
  return PluralRules.forLocale(locale, options?.type).select(value);
}

/** Leaves out what React would not show, such as the `false` of `isNew && 'new'`. */
export function listItems<Item>(given: Iterable<Item>): Item[] {
  if (typeof given !== 'object' || !given?.[Symbol.iterator]) throw illegal('list', given, 'an array');
  return Array.from(given)
    .filter((item) => item != null && typeof item !== 'boolean' && typeof item !== 'symbol')
    .map((item) => (Object(item) === item ? item : (String(item) as Item)));
}

export function listParts<Item>(
  locale: string,
  items: readonly Item[],
  options?: Intl.ListFormatOptions,
): ListPart<Item>[] {
  const type = choice('type', options?.type, { conjunction: 'and', disjunction: 'or', unit: 'units' } as const);
  const width = choice('style', options?.style, { long: 'wide', short: 'short', narrow: 'narrow' } as const);
  // Some languages choose the conjunction by the next word, so only what is not text gets a stand-in.
  const texts = items.map((item) => (typeof item === 'string' && item ? item : '\ufffc'));
  let index = 0;
  return ListFormatter.getInstance(locale, type, width)
    .formatToParts(texts)
    .map((part: FormatPart) =>
      part.type === 'element' ? { type: 'element', value: items[index++]! } : { type: 'literal', value: part.value },
    );
}

const FIELDS: Readonly<Record<string, PatternField>> = {
  era: 'era',
  year: 'year',
  quarter: 'quarter',
  month: 'month',
  weekOfYear: 'week-of-year',
  weekday: 'weekday',
  day: 'day',
  dayPeriod: 'dayperiod',
  hour: 'hour',
  minute: 'minute',
  second: 'second',
  timeZoneName: 'zone',
};

export function displayName(locale: string, code: string, options: Intl.DisplayNamesOptions): string | undefined {
  const { type, style, languageDisplay, fallback } = options ?? {};
  const names = (): LocaleDisplayNames =>
    LocaleDisplayNames.getInstance(
      locale,
      'no-substitute',
      choice('style', style, { long: 'length-full', short: 'length-short', narrow: 'length-short' } as const),
      choice('languageDisplay', languageDisplay, { dialect: 'dialect-names', standard: 'standard-names' } as const),
    );
  const lookUp = choice<() => string | null>('type', checkString(type, 'type'), {
    language: () => names().localeDisplayName(code),
    region: () => names().regionDisplayName(code),
    script: () => names().scriptDisplayName(code),
    calendar: () => names().keyValueDisplayName('calendar', code),
    currency() {
      const currency = Currency.getInstance(checkString(code, 'currency').toUpperCase());
      const name = currency.getName(locale, 'long-name');
      return name === currency.getCurrencyCode() ? null : name;
    },
    dateTimeField() {
      const width = choice('style', style, { long: 'wide', short: 'abbreviated', narrow: 'narrow' } as const);
      return DateTimePatternGenerator.getInstance(locale).getFieldDisplayName(
        choice('field', checkString(code, 'field'), FIELDS),
        width,
      );
    },
  });
  return lookUp() ?? choice('fallback', fallback, { code, none: undefined });
}
