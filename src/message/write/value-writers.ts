// Writes a message's values, and makes the writers of simple arguments.
import { hasMethod, illegal } from '../../core/arguments.js';
import type { CurrencyAmount } from '../../number/currency/currency.js';
import type { ArgumentFormat, MessageSettings } from '../message-settings.js';
import { dateWriter, numberWriter, plainNumberWriter, ruleFormat } from '../styles/argument-styles.js';
import type { SimpleArgument } from '../syntax/tree.js';
import type { Output } from './output.js';
import { describe, isDate, toText } from './values.js';

/** Writes a value that is present: returns its text, or gives it to `output` if there is one and returns nothing. */
export type ValueWriter = (value: unknown, output: Output | undefined, values: object) => string;

export function writeLiteral(text: string, output: Output | undefined): string {
  if (!output) return text;
  output.literal(text);
  return '';
}

export function writeValue(name: string, value: unknown, output: Output | undefined, type = 'argument'): string {
  if (!output) return toText(value, name);
  output.value(name, value, type);
  return '';
}

export function writeFormatted(
  name: string,
  value: unknown,
  output: Output | undefined,
  format: ArgumentFormat,
): string {
  if (!output) return toText(format.format(value), name);
  output.formatted(name, value, format);
  return '';
}

function plainArgumentWriter(argument: SimpleArgument, settings: MessageSettings): ValueWriter {
  const { name } = argument;
  let numbers: ArgumentFormat | undefined;
  let dates: ArgumentFormat | undefined;
  return (value, output) => {
    if (typeof value === 'string') return output ? writeValue(name, value, output) : value;
    if (typeof value === 'number' || typeof value === 'bigint') {
      return writeFormatted(name, value, output, (numbers ??= plainNumberWriter(settings.locale)));
    }
    if (isDate(value)) return writeFormatted(name, value, output, (dates ??= dateWriter(argument, settings)));
    return writeValue(name, value, output);
  };
}

function numberArgumentWriter(argument: SimpleArgument, { locale }: MessageSettings): ValueWriter {
  const { type, name, style } = argument;
  let format: ArgumentFormat | undefined;
  return (value, output) => {
    if (typeof value === 'number' || typeof value === 'bigint' || typeof value === 'string') {
      format ??= type === 'number' ? numberWriter(locale, style) : ruleFormat(argument, locale);
      return writeFormatted(name, value, output, format);
    }
    if (type !== 'number' || !hasMethod(value, 'getCurrency') || !hasMethod(value, 'getNumber')) {
      throw illegal(describe(name), value, 'a number, a bigint or a decimal string');
    }
    const amount = value as CurrencyAmount;
    const code = amount.getCurrency().getCurrencyCode();
    return writeFormatted(name, amount.getNumber(), output, numberWriter(locale, style, code));
  };
}

export function simpleArgumentWriter(argument: SimpleArgument, settings: MessageSettings): ValueWriter {
  const { type, name } = argument;
  if (type === 'plain') return plainArgumentWriter(argument, settings);
  if (type !== 'date' && type !== 'time') return numberArgumentWriter(argument, settings);
  let format: ArgumentFormat | undefined;
  return (value, output) => writeFormatted(name, value, output, (format ??= dateWriter(argument, settings)));
}
