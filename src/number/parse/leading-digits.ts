// Reads a number that other text may follow. What follows must not be more of the same number.
import { digitValue } from './loose-text.js';
import { matchAny, readDigits, type DigitsRead, type DigitSyntax } from './read-digits.js';

const SEPARATORS = ['.', ',', "'", '٫', '٬'];
const INDIAN_GROUPS = [3, 2] as const;

/** As ICU does, it takes groupings that are not the locale's, but only those that cannot be a fraction. */
export function readLeadingDigits(text: string, start: number, syntax: DigitSyntax): DigitsRead | undefined {
  if (!syntax.groups.length) return readDigits(text, start, syntax);
  const groupSizes = [...syntax.groupSizes, INDIAN_GROUPS];
  const own = readDigits(text, start, { ...syntax, groupSizes });
  const spaced = readDigits(text, start, { ...syntax, groupSizes, groups: [' ', "'"] });
  return own && spaced && spaced.end > own.end ? spaced : own;
}

/** Whether the digits go on after a separator, as in "15,40" or "1.234,5" in English. */
export function stopsMidNumber(text: string, read: DigitsRead, syntax: DigitSyntax, decimal: string): boolean {
  const isAtDecimal = matchAny(text, read.end, [decimal]) >= 0;
  // A format that reads only integers is meant to stop at the fraction.
  if (isAtDecimal && !syntax.decimals.length) return false;
  // "1.5,2.5" is a list. Only three digits could have been meant as a group.
  if (!isAtDecimal && read.hasDecimal && read.fractionLength !== 3) return false;
  const next = matchAny(text, read.end, [decimal, ...SEPARATORS]);
  if (next < 0 || next === text.length) return false;
  return digitValue(text.codePointAt(next)!) >= 0 || matchAny(text, next, syntax.digits) >= 0;
}
