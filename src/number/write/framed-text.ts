// Writes a number and the text around it as one string, from its code units. Joining the many short pieces instead
// takes up to twice as long, above all where they mix ASCII with a sign such as "€".
import type { RoundedNumber } from '../decimal/rounded-number.js';
import { writeDigits, type DigitLayout } from './digits.js';

const ASCII_ZERO = 48;
const MAX_LENGTH = 64;

/** Room for the code units of one text, by its length. */
const buffers: (number[] | undefined)[] = [];

export type FramedText = (before: string, rounded: RoundedNumber, after: string) => string;

function copy(text: string, buffer: number[], at: number): number {
  for (let i = 0; i < text.length; i++) buffer[at++] = text.charCodeAt(i);
  return at;
}

export function framedText(layout: DigitLayout): FramedText {
  const { digits = [...'0123456789'], decimal, group, primary, secondary, minGrouping } = layout;
  const joined: FramedText = (before, rounded, after) => before + writeDigits(rounded, layout) + after;
  if (digits.some(({ length }) => length !== 1)) return joined;
  const codes = digits.map((digit) => digit.charCodeAt(0));

  return (before, rounded, after) => {
    const { integer, fraction } = rounded;
    const leading = integer.length - primary;
    const separators = primary && leading >= minGrouping ? Math.ceil(leading / secondary) : 0;
    const digitsLength = integer.length + separators * group.length + (fraction ? decimal.length + fraction.length : 0);
    const length = before.length + digitsLength + after.length;
    if (length > MAX_LENGTH || (!separators && !fraction && !layout.digits)) return joined(before, rounded, after);

    const buffer = (buffers[length] ??= Array.from({ length }, () => 0));
    let at = copy(before, buffer, 0);
    let nextSeparator = separators ? leading - (separators - 1) * secondary : -1;
    for (let i = 0; i < integer.length; i++) {
      if (i === nextSeparator) {
        at = copy(group, buffer, at);
        if (i < leading) nextSeparator += secondary;
      }
      buffer[at++] = codes[integer.charCodeAt(i) - ASCII_ZERO]!;
    }
    if (fraction) at = copy(decimal, buffer, at);
    for (let i = 0; i < fraction.length; i++) buffer[at++] = codes[fraction.charCodeAt(i) - ASCII_ZERO]!;
    copy(after, buffer, at);
    return String.fromCharCode(...buffer);
  };
}
