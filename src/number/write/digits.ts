// Writes the digits of a rounded number, and builds up its parts.
import { pushLiteral, type FormatPart } from '../../core/parts.js';
import type { RoundedNumber } from '../decimal/rounded-number.js';

const ASCII_ZERO = 48;

export interface DigitLayout {
  /** `undefined` for ASCII. */
  readonly digits: readonly string[] | undefined;
  readonly decimal: string;
  readonly group: string;
  /** The size of the last group of digits, or 0 for no grouping. */
  readonly primary: number;
  /** The size of each group before it. */
  readonly secondary: number;
  /** The fewest digits before a lone separator. */
  readonly minGrouping: number;
}

export function localizeDigits(text: string, digits: readonly string[] | undefined): string {
  if (!digits) return text;
  let localized = '';
  for (let i = 0; i < text.length; i++) localized += digits[text.charCodeAt(i) - ASCII_ZERO]!;
  return localized;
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

export function writeDigits({ integer, fraction }: RoundedNumber, layout: DigitLayout): string {
  const text = writeInteger(integer, layout);
  return fraction ? text + layout.decimal + localizeDigits(fraction, layout.digits) : text;
}

export function integerParts(integer: string, layout: DigitLayout): FormatPart[] {
  const { digits, primary, secondary } = layout;
  const parts: FormatPart[] = [];
  const last = integer.length - primary;
  let end = !primary || last < layout.minGrouping ? integer.length : last % secondary || secondary;
  for (let start = 0; start < integer.length; end += end < last ? secondary : primary) {
    if (start) parts.push({ type: 'group', value: layout.group });
    parts.push({ type: 'integer', value: localizeDigits(integer.slice(start, end), digits) });
    start = end;
  }
  return parts;
}

export function digitParts({ integer, fraction }: RoundedNumber, layout: DigitLayout): FormatPart[] {
  const { digits } = layout;
  const parts = integerParts(integer, layout);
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

/** Adds copies, and joins literal text. */
export function pushAll(parts: FormatPart[], added: readonly FormatPart[]): void {
  for (const { type, value } of added) {
    if (type === 'literal') pushLiteral(parts, value);
    else parts.push({ type, value });
  }
}

/** The parts of a number, between copies of those around it. */
export function surrounded(
  before: readonly FormatPart[],
  number: FormatPart[],
  after: readonly FormatPart[],
): FormatPart[] {
  const copy = ({ type, value }: FormatPart): FormatPart => ({ type, value });
  return [...before.map(copy), ...number, ...after.map(copy)];
}
