// Reads the digits, separators and exponent of a number.
import { makeDecimal, type Decimal } from '../decimal/decimal.js';
import { digitValue, matchLoosely, type Looseness } from './loose-text.js';

export interface DigitSyntax {
  /** The locale's digits; those of every script are read too. */
  readonly digits: readonly string[];
  readonly decimals: readonly string[];
  /** Empty without grouping. */
  readonly groups: readonly string[];
  /** The ways to group: the size of the last group, and of those before it. */
  readonly groupSizes: readonly (readonly [primary: number, secondary: number])[];
  /** Whether the format itself writes "0,123". */
  readonly groupsZeros: boolean;
  /** Empty where an exponent is not read. */
  readonly exponentials: readonly string[];
  readonly ignoresCase: boolean;
}

export interface DigitsRead {
  readonly value: Decimal;
  readonly end: number;
  readonly hasDecimal: boolean;
  readonly fractionLength: number;
  /** Reading stopped at a grouping separator that has the wrong number of digits around it. */
  readonly isMisgrouped: boolean;
}

interface Run {
  readonly digits: string;
  readonly end: number;
}

const SEPARATOR: Looseness = { ignoresCase: false, ignoresSpaces: false };

function ownDigitAt(text: string, index: number, digits: readonly string[]): number {
  const first = text.charCodeAt(index);
  for (let value = 0; value < digits.length; value++)
    if (digits[value]!.charCodeAt(0) === first && text.startsWith(digits[value]!, index)) return value;
  return -1;
}

function readRun(text: string, start: number, syntax: DigitSyntax): Run {
  let digits = '';
  let end = start;
  while (end < text.length) {
    const code = text.codePointAt(end)!;
    const own = ownDigitAt(text, end, syntax.digits);
    const value = own < 0 ? digitValue(code) : own;
    if (value < 0) break;
    digits += value;
    end += own < 0 ? (code > 0xffff ? 2 : 1) : syntax.digits[own]!.length;
  }
  return { digits, end };
}

/** Where the first of the texts that is found at `index` ends, or -1. */
export function matchAny(text: string, index: number, texts: readonly string[], looseness = SEPARATOR): number {
  if (index >= text.length) return -1;
  for (const expected of texts) {
    const end = matchLoosely(text, index, expected, looseness);
    if (end > index) return end;
  }
  return -1;
}

/** How many of the runs, from the first, make a number that is grouped correctly. */
function wellGroupedCount(runs: readonly Run[], syntax: DigitSyntax): number {
  const first = runs[0]!.digits;
  if (runs.length === 1) return 1;
  if (first[0] === '0' && !syntax.groupsZeros) return 1;
  let best = 1;
  for (const [primary, secondary] of syntax.groupSizes) {
    for (let index = 1; index < runs.length && first.length <= secondary; index++) {
      const { length } = runs[index]!.digits;
      if (length === primary) best = Math.max(best, index + 1);
      if (length !== secondary) break;
    }
  }
  return best;
}

function readExponent(text: string, start: number, syntax: DigitSyntax): Run {
  const signStart = matchAny(text, start, syntax.exponentials, {
    ignoresCase: syntax.ignoresCase,
    ignoresSpaces: false,
  });
  if (signStart < 0) return { digits: '', end: start };
  const afterMinus = matchAny(text, signStart, ['-']);
  let digitsStart = Math.max(signStart, afterMinus, matchAny(text, signStart, ['+']));
  while (/\p{Bidi_C}/u.test(text.charAt(digitsStart))) digitsStart++;
  const { digits, end } = readRun(text, digitsStart, syntax);
  return digits ? { digits: afterMinus < 0 ? digits : `-${digits}`, end } : { digits, end: start };
}

/** Reads as much as makes a number, without its sign; `undefined` if there is no digit. */
export function readDigits(text: string, start: number, syntax: DigitSyntax): DigitsRead | undefined {
  const runs = [readRun(text, start, syntax)];
  for (let run = runs[0]!; run.digits && matchAny(text, run.end, syntax.decimals) < 0;) {
    const next = matchAny(text, run.end, syntax.groups);
    if (next < 0) break;
    run = readRun(text, next, syntax);
    if (run.digits) runs.push(run);
  }
  const kept = wellGroupedCount(runs, syntax);
  let integer = '';
  for (let index = 0; index < kept; index++) integer += runs[index]!.digits;
  const integerEnd = runs[kept - 1]!.end;

  const fractionStart = matchAny(text, integerEnd, syntax.decimals);
  const fraction = fractionStart < 0 ? { digits: '', end: integerEnd } : readRun(text, fractionStart, syntax);
  if (!integer && !fraction.digits) return undefined;
  const exponent = readExponent(text, fraction.end, syntax);
  return {
    value: makeDecimal(false, integer + fraction.digits, integer.length + Number(exponent.digits)),
    end: exponent.end,
    hasDecimal: fractionStart >= 0,
    fractionLength: fraction.digits.length,
    isMisgrouped: kept < runs.length,
  };
}
