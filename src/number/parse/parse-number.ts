// What the parsing methods of DecimalFormat do.
import { checkString, illegal } from '../../core/arguments.js';
import { ParseError } from '../../core/errors.js';
import { ParsePosition } from '../../core/parse-position.js';
import { CURRENCIES, currencyStyle, type CurrencyStyle } from '../currency/features.js';
import { decimalText } from '../decimal/decimal.js';
import type { Symbols } from '../number-data.js';
import { currencyOf, propertiesPlan, type Properties } from '../pattern/properties.js';
import { skipBlanks } from './loose-text.js';
import { compileReader, type CurrencyNames, type NumberRead, type NumberReader } from './read-number.js';

function namesOf(currency: CurrencyStyle): CurrencyNames {
  return currency.names().map((name) => [name, currency.code]);
}

export function numberReader(properties: Properties, symbols: Symbols): NumberReader {
  const currency = currencyOf(properties, symbols);
  return compileReader(properties, propertiesPlan(properties, symbols), currency ? namesOf(currency) : []);
}

/** Reads an amount of any currency that the locale has a name for. A narrow symbol is only ever the format's own. */
export function amountReader(properties: Properties, symbols: Symbols): NumberReader {
  const own = currencyStyle(symbols, properties.currency);
  const others = CURRENCIES.require(symbols.locale).uniqueNames(symbols.locale);
  const isOwn = ([, code]: CurrencyNames[number]): boolean => code === own.code;
  const custom = [symbols.currencySymbol, symbols.isoSymbol].flatMap((name) =>
    name ? [[name, own.code] as const] : [],
  );
  const names = [...custom, ...others.filter(isOwn), ...others, ...namesOf(own)];
  const read = compileReader(properties, propertiesPlan({ ...properties, currency: own.code }, symbols), names);
  return (text, start, isLeading) => {
    const result = read(text, start, isLeading);
    return result.value === undefined || result.currency ? result : { end: start, problem: 'Expected a currency' };
  };
}

export function readAsNumber({ value }: NumberRead): number | undefined {
  if (typeof value === 'number') return value;
  const number = Number(decimalText(value));
  return Number.isFinite(number) ? number : undefined;
}

export function readAsDecimal({ value }: NumberRead): string | undefined {
  return typeof value === 'number' ? undefined : decimalText(value);
}

/**
 * Without a position, reads the whole text or throws. With one, reads what it can or returns `null`. `convert` gives
 * `undefined` for a value that the result's type cannot hold.
 */
export function parseWith<T>(
  reader: NumberReader,
  convert: (read: NumberRead) => T | undefined,
  text: string,
  position: ParsePosition | undefined,
): T | null {
  checkString(text, 'text');
  if (position !== undefined && !(position instanceof ParsePosition))
    throw illegal('position', position, 'a ParsePosition');
  const start = position?.getIndex() ?? 0;
  const fail = (problem: string, index: number): null => {
    if (!position) throw new ParseError(problem, text, index);
    position.setErrorIndex(index);
    return null;
  };
  const read = reader(text, start, !!position);
  if (read.value === undefined) return fail(read.problem, read.end);
  if (!position && skipBlanks(text, read.end, true) < text.length) {
    return fail(read.problem ?? 'Unexpected text after the number', read.end);
  }
  const value = convert(read);
  if (value === undefined) return fail('The number is out of range', start);
  position?.setIndex(read.end);
  return value;
}
