// Writes and reads localized offsets by patterns that a program has set, whose fields may come in any order.
import { HOUR_MILLIS, MINUTE_MILLIS, SECOND_MILLIS } from '../../core/time.js';
import { gapEnd, skipLiteral } from '../parse/fold.js';
import { afterDigit, codePointsOf, digitAt, type OffsetMatch, type OffsetReader } from '../parse/offset-reader.js';
import { splitGmtPattern, splitOffsetPattern, type GmtNotation, type OffsetItem } from './gmt-notation.js';

const UNITS = [HOUR_MILLIS, MINUTE_MILLIS, SECOND_MILLIS];

/** For one sign, the whole text with hours, with minutes too, and with seconds too. */
function formsOf(notation: GmtNotation, sign: 'positive' | 'negative'): OffsetItem[][] {
  const [before, after] = splitGmtPattern(notation.pattern);
  return (['h', 'hm', 'hms'] as const).map((fields) => {
    const type = `${sign}-${fields}` as const;
    return [before, ...splitOffsetPattern(type, notation[type]), after];
  });
}

export function ownGmtWriter(notation: GmtNotation, long: boolean): (offset: number) => string {
  const [positive, negative] = [formsOf(notation, 'positive'), formsOf(notation, 'negative')];
  const digits = [...notation.digits];
  return (offset) => {
    const values = UNITS.map((unit) => Math.floor(Math.abs(offset) / unit) % 60);
    const smallestField = values[2] ? 2 : Number(long || values[1]! > 0);
    let text = '';
    for (const item of (offset < 0 ? negative : positive)[smallestField]!) {
      if (typeof item === 'string') text += item;
      else {
        const value = values[item]!;
        text += (long || item || value > 9 ? digits[Math.floor(value / 10)]! : '') + digits[value % 10]!;
      }
    }
    return text;
  };
}

/** A reader for each of the six patterns. */
export function ownGmtReaders(notation: GmtNotation): OffsetReader[] {
  const digits = codePointsOf([...notation.digits]);
  const readerOf =
    (items: readonly OffsetItem[], sign: number): OffsetReader =>
    (text, start, lenient) => {
      const readFrom = (step: number, index: number, size: number): OffsetMatch | undefined => {
        const item = items[step];
        if (index < 0) return undefined;
        if (item === undefined) return { end: index, offset: sign * size + 0 };
        if (typeof item === 'string') return readFrom(step + 1, skipLiteral(text, index, item, lenient), size);
        if (lenient && digitAt(text, index, digits) < 0) index = gapEnd(text, index);
        const next = afterDigit(text, index);
        const [first, second] = [digitAt(text, index, digits), digitAt(text, next, digits)];
        if (first < 0) return undefined;
        const both = first * 10 + second;
        const fits = second >= 0 && both < (item ? 60 : 24);
        const match = fits ? readFrom(step + 1, afterDigit(text, next), size + both * UNITS[item]!) : undefined;
        // Only the hours may have a single digit.
        return match ?? (item ? undefined : readFrom(step + 1, next, size + first * HOUR_MILLIS));
      };
      return readFrom(0, start, 0);
    };
  // Where two patterns fit the same digits, as in "+0130", the one with fewer fields is meant.
  return [
    ...formsOf(notation, 'positive').map((items) => readerOf(items, 1)),
    ...formsOf(notation, 'negative').map((items) => readerOf(items, -1)),
  ];
}
