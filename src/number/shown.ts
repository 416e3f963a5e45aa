// A number after rounding, and the writing of its digits.
import { pushLiteral, type FormatPart } from '../core/parts.js';
import { fractionDigits, integerDigits, type Decimal, type NumberInput } from './decimal.js';
import type { PluralOperands } from './plural-select.js';

/** The ASCII digits that will be shown, padding zeros included. */
export interface Shown {
  readonly negative: boolean;
  readonly integer: string;
  readonly fraction: string;
  /** The power of ten that scientific or compact notation took out. */
  readonly exponent: number;
}

export interface DigitLayout {
  /** `undefined` for ASCII. */
  readonly digits: readonly string[] | undefined;
  readonly decimal: string;
  readonly group: string;
  /** 0 for no grouping. */
  readonly primary: number;
  readonly secondary: number;
  readonly minGrouping: number;
}

/** A compiled number format, without the public class around it. */
export interface NumberWriter {
  format(value: NumberInput): string;
  formatToParts(value: NumberInput): FormatPart[];
  /** The operands of the number as `format` shows it. */
  operands(value: NumberInput): PluralOperands;
}

export function toShown(value: Decimal, minInteger: number, minFraction: number, exponent: number): Shown {
  const integer = integerDigits(value).padStart(minInteger, '0');
  return { negative: value.negative, integer, fraction: fractionDigits(value).padEnd(minFraction, '0'), exponent };
}

export function localizeDigits(text: string, digits: readonly string[] | undefined): string {
  if (!digits) return text;
  let localized = '';
  for (let i = 0; i < text.length; i++) localized += digits[text.charCodeAt(i) - 48]!;
  return localized;
}

const lastDigits: (string | undefined)[] = /* @__PURE__ */ new Array<undefined>(1000);

/** A whole number below a million, in ASCII digits with `group` before the last three. */
export function writeSmallCount(value: number, group: string): string {
  if (value < 1000) return `${value}`;
  const rest = value % 1000;
  return `${(value - rest) / 1000}${group}${(lastDigits[rest] ??= `${rest}`.padStart(3, '0'))}`;
}

export function writeInteger(integer: string, layout: DigitLayout): string {
  const { digits, group, primary, secondary } = layout;
  let end = integer.length - primary;
  if (!primary || end < layout.minGrouping) return localizeDigits(integer, digits);
  let text = localizeDigits(integer.slice(end), digits);
  for (; end > 0; end -= secondary) {
    text = localizeDigits(integer.slice(Math.max(end - secondary, 0), end), digits) + group + text;
  }
  return text;
}

export function writeDigits({ integer, fraction }: Shown, layout: DigitLayout): string {
  const text = writeInteger(integer, layout);
  return fraction ? text + layout.decimal + localizeDigits(fraction, layout.digits) : text;
}

export function digitParts({ integer, fraction }: Shown, layout: DigitLayout): FormatPart[] {
  const { digits } = layout;
  const parts: FormatPart[] = [];
  for (const run of integer ? writeInteger(integer, { ...layout, digits: undefined, group: ',' }).split(',') : []) {
    if (parts.length) parts.push({ type: 'group', value: layout.group });
    parts.push({ type: 'integer', value: localizeDigits(run, digits) });
  }
  if (fraction) {
    parts.push(
      { type: 'decimal', value: layout.decimal },
      { type: 'fraction', value: localizeDigits(fraction, digits) },
    );
  }
  return parts;
}

/** Adds a symbol or a name. As in `Intl`, the spaces and direction marks around it are literal text. */
export function pushField(parts: FormatPart[], type: string, text: string): void {
  const [value = ''] = /[^\s\p{Bidi_C}](?:.*[^\s\p{Bidi_C}])?/su.exec(text) ?? [];
  const start = text.indexOf(value);
  pushLiteral(parts, text.slice(0, start));
  if (value) parts.push({ type, value });
  pushLiteral(parts, text.slice(start + value.length));
}
