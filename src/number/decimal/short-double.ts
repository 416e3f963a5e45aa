/** A double keeps every decimal of this many digits apart from the others. */
const SAFE_DIGITS = 15;
const SAFE_BITS = 53;
const ASCII_ZERO = 48;
const MAX_NEAR_LENGTH = 40;

/** Reads digits with a sign and a point up to `end`. Past 15 digits, each one can add an error in the last bit. */
function readPlain(text: string, end: number): number {
  const isNegative = text[0] === '-';
  let units = 0;
  let unitsInOne = 0;
  let hasDigit = false;
  for (let index = +isNegative; index < end; index++) {
    const digit = text.charCodeAt(index) - ASCII_ZERO;
    if (digit >= 0 && digit <= 9) {
      units = units * 10 + digit;
      unitsInOne *= 10;
      hasDigit = true;
    } else if (text[index] === '.' && !unitsInOne) unitsInOne = 1;
    else return NaN;
  }
  return hasDigit ? (isNegative ? -units : units) / (unitsInOne || 1) : NaN;
}

/** The double that stands for just this value, if that is a short one without an exponent. NaN for anything else. */
export function shortDouble(value: unknown): number {
  if (typeof value === 'bigint') return BigInt.asIntN(SAFE_BITS, value) === value ? Number(value) : NaN;
  if (typeof value !== 'string') return NaN;
  let end = value.length;
  // A database pads a decimal to the width of its column.
  if (end > SAFE_DIGITS && value[end - 1] === '0' && value.includes('.'))
    while (value.charCodeAt(end - 1) === ASCII_ZERO) end--;
  return end > SAFE_DIGITS ? NaN : readPlain(value, end);
}

/** A double that is off the text by less than one part in 10¹⁴. NaN for a very long text, or one with an exponent. */
export function nearDouble(text: string): number {
  return text.length <= MAX_NEAR_LENGTH ? readPlain(text, text.length) : NaN;
}
