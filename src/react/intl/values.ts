// The values that components pass, which are often objects of other libraries.
import { hasMethod, illegal } from '../../core/arguments.js';
import { DateFormat } from '../../date/date-format.js';
import type { CurrencyAmount } from '../../number/currency/currency.js';
import type { NumberInput } from '../../number/decimal/decimal.js';
import { NumberFormatter, type LocalizedNumberFormatter } from '../../number/number-formatter.js';
import type { NumberFormatOptions } from '../../number/skeleton/intl-options.js';
import type { DateInput } from '../../zone/date-input.js';
import { isFieldObject } from '../../zone/input/field-object.js';
import { isNode } from '../messages/nodes.js';
import { dataCache } from './data-cache.js';
import { inZone } from './dates.js';
import { NO_OPTIONS, type Environment } from './environment.js';

const isAmount = (value: unknown): value is CurrencyAmount =>
  typeof value === 'object' && hasMethod(value, 'getCurrency') && hasMethod(value, 'getNumber');

/** An object of decimal.js, big.js or bignumber.js. */
const isDecimal = (value: unknown): boolean => typeof value === 'object' && hasMethod(value, 'toFixed');

function isDate(value: object): boolean {
  if (['getTime', 'getTimeInMillis', 'toDate', 'toJSDate'].some((name) => hasMethod(value, name))) return true;
  return 'epochMilliseconds' in value || isFieldObject(value as Record<string, unknown>);
}

/** The number in an amount or a decimal object. Anything else is left for the formatter to check. */
export function numberOf(value: unknown): NumberInput {
  if (isAmount(value)) return value.getNumber();
  if (!isDecimal(value)) return value as NumberInput;
  const text = String(value);
  return /\d/.test(text) ? text : Number(text);
}

export function currencyOf(value: unknown): string | undefined {
  return isAmount(value) ? value.getCurrency().getCurrencyCode() : undefined;
}

const CACHED_LOCALES = 256;
const plainFormatters = /* @__PURE__ */ dataCache<LocalizedNumberFormatter>(CACHED_LOCALES);

/** An amount is shown in its own currency, whichever the options name. */
export function numberFormatter(
  locale: string,
  options: NumberFormatOptions,
  value: unknown,
): LocalizedNumberFormatter {
  const currency = currencyOf(value);
  if (currency) return NumberFormatter.fromOptions({ ...options, style: 'currency', currency }).locale(locale);
  if (options !== NO_OPTIONS) return NumberFormatter.fromOptions(options).locale(locale);
  // Every `#` in a message comes here.
  return plainFormatters.get(locale) ?? plainFormatters.set(locale, NumberFormatter.fromOptions().locale(locale));
}

/** The text of a value that has one of its own, which "[object Object]" is not. */
export function ownText(value: unknown): string | undefined {
  if (typeof value === 'string') return value;
  if (Object(value) !== value) return String(value);
  const text: unknown = typeof value === 'object' && hasMethod(value, 'toString') && value!.toString();
  return typeof text === 'string' && text !== Object.prototype.toString.call(value) ? text : undefined;
}

/** Makes a value that has no style, such as `{name}` or an item of a list, into something that React can render. */
export function plainValue({ locale, timeZone }: Environment, value: unknown): unknown {
  if (isNode(value)) return value;
  if (isAmount(value)) return numberFormatter(locale, {}, value).format(value.getNumber()).text;
  if (isDate(value as object)) {
    const format = DateFormat.getDateTimeInstance('short', 'short', locale);
    return inZone(format, timeZone).format(value as DateInput);
  }
  const text = ownText(value);
  if (text === undefined) throw illegal('value', value, 'a text, a number, a date or an element');
  return text;
}

/** What stands for a value that could not be formatted. A Date's own text would differ from host to host. */
export function rawText(value: unknown): string {
  if (value instanceof Date) return value.toJSON() ?? 'Invalid Date';
  if (isAmount(value)) return `${currencyOf(value)} ${value.getNumber()}`;
  return isDecimal(value) || ['string', 'number', 'bigint'].includes(typeof value) ? String(value) : '';
}
