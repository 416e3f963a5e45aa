// The steps that write a message's values, and those for simple arguments.
import { hasMethod, illegal } from '../core/arguments.js';
import type { CurrencyAmount } from '../number/currency.js';
import { countWriter, dateWriter, numberWriter, ruleFormat } from './argument-styles.js';
import type { Output } from './output.js';
import type { ArgumentFormat, MessageSettings } from './settings.js';
import type { SimpleArgument } from './tree.js';
import { describe, isDate, toText } from './values.js';

/** Writes a value that is present: returns its text, or gives it to `output` if there is one and returns nothing. */
export type Step = (value: unknown, output: Output | undefined, values: object) => string;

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

function plainStep(argument: SimpleArgument, settings: MessageSettings): Step {
  const { name } = argument;
  let numbers: ArgumentFormat | undefined;
  let dates: ArgumentFormat | undefined;
  return (value, output) => {
    if (typeof value === 'string') return output ? writeValue(name, value, output) : value;
    if (typeof value === 'number' || typeof value === 'bigint') {
      if (settings.hasRawNumbers) return writeValue(name, String(value), output);
      return writeFormatted(name, value, output, (numbers ??= countWriter(settings.locale)));
    }
    if (isDate(value)) return writeFormatted(name, value, output, (dates ??= dateWriter(argument, settings)));
    return writeValue(name, value, output);
  };
}

function numberStep(argument: SimpleArgument, { locale }: MessageSettings): Step {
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

export function simpleStep(argument: SimpleArgument, settings: MessageSettings): Step {
  const { type, name } = argument;
  if (type === 'plain') return plainStep(argument, settings);
  if (type !== 'date' && type !== 'time') return numberStep(argument, settings);
  let format: ArgumentFormat | undefined;
  return (value, output) => writeFormatted(name, value, output, (format ??= dateWriter(argument, settings)));
}
