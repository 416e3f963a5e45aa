// Chooses which units of a duration are shown, and with which digits.
// https://tc39.es/ecma402/#sec-partitiondurationformatpattern
import { integerDigits, toDecimal } from '../../number/decimal/decimal.js';
import { LENGTHS, nanosFrom, NO_UNIT, SECOND, type Duration } from '../duration.js';
import type { Wording } from '../wording.js';

export interface ShownField {
  readonly unit: number;
  /** In ASCII digits. */
  readonly integer: string;
  readonly fraction: string;
  /** A count with its unit's name, or the first or a later number of a clock such as "1:02:10". */
  readonly role: 'named' | 'clock-start' | 'clock-rest';
}

type Count = readonly [integer: string, fraction: string];

function plainDigits(count: number): string {
  return count < 1e21 ? `${count}` : integerDigits(toDecimal(count));
}

/** The count of `unit`, with all smaller units as its fraction, cut or padded to `digits` if those are set. */
function countWithFraction(counts: readonly number[], unit: number, digits: number | undefined): Count {
  const length = LENGTHS[unit]!;
  let integer = plainDigits(counts[unit]!);
  let nanos = 0;
  for (let smaller = unit + 1; smaller < NO_UNIT; smaller++) nanos += counts[smaller]! * LENGTHS[smaller]!;
  if (nanos >= length) {
    const sum = nanosFrom(counts, unit);
    integer = `${sum / BigInt(length)}`;
    nanos = Number(sum % BigInt(length));
  }
  // The 1 of `length` holds the leading zeros in place.
  let fraction = length + nanos;
  if (digits !== undefined) return [integer, `${fraction}`.slice(1, digits + 1).padEnd(digits, '0')];
  while (fraction % 10 === 0) fraction /= 10;
  return [integer, `${fraction}`.slice(1)];
}

export function shownFields({ counts, zeroUnit, first, last }: Duration, wording: Wording): ShownField[] {
  const { styles, isAlwaysShown, clockStart, fractionStart, fractionalDigits } = wording;
  const end = Math.min(Math.max(fractionStart - 1, first), last);
  const hasFraction = end < last;
  const isZero = (unit: number): boolean =>
    !counts[unit] && !(hasFraction && unit === end && counts.some((count, other) => count && other > end));
  const isShown = (unit: number): boolean => isAlwaysShown[unit]! || !isZero(unit);

  const fields: ShownField[] = [];
  const add = (unit: number, role: ShownField['role'], isPadded = false): void => {
    const [integer, fraction] =
      hasFraction && unit === end
        ? countWithFraction(counts, unit, fractionalDigits)
        : [plainDigits(counts[unit]!), ''];
    fields.push({ unit, integer: isPadded && integer.length < 2 ? `0${integer}` : integer, fraction, role });
  };

  for (let unit = first; unit <= end && unit < clockStart; unit++) if (isShown(unit)) add(unit, 'named');

  // A clock has no gaps.
  let [from, to] = [Math.max(clockStart, first), end];
  while (from <= to && !isShown(from)) from++;
  while (to > from && !isShown(to)) to--;
  if (from === to && (first > clockStart || last < SECOND)) {
    // What the limits leave of a clock can be one number, which would not tell its unit.
    if (!isZero(from)) add(from, 'named');
  } else if (from <= to) {
    add(from, 'clock-start', styles[from === first ? clockStart : from] === '2-digit');
    for (let unit = from + 1; unit <= to; unit++) add(unit, 'clock-rest', true);
  }

  if (!fields.length && zeroUnit < NO_UNIT) add(Math.min(Math.max(zeroUnit, first), end), 'named');
  return fields;
}
