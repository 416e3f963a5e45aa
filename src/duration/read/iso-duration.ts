// Reads an ISO 8601 duration as Temporal does. https://tc39.es/proposal-temporal/#sec-temporal-parsetemporaldurationstring
import { illegal } from '../../core/arguments.js';
import { HOUR, LENGTHS, NO_UNIT, SECOND } from '../duration.js';
import type { GivenFields } from './given-fields.js';

// Only the last number may have a fraction, which is taken out before this is tried.
const WHOLE_UNITS =
  /^[+-]?P(?!$)(?:(\d+)Y)?(?:(\d+)M)?(?:(\d+)W)?(?:(\d+)D)?(?:T(?!$)(?:(\d+)H)?(?:(\d+)M)?(?:(\d+)S)?)?$/i;
const FRACTION = /[.,](\d{1,9})([HMS])$/i;

export function isoFields(text: string): GivenFields {
  const fraction = FRACTION.exec(text);
  const match = WHOLE_UNITS.exec(fraction ? text.slice(0, fraction.index) + fraction[2]! : text);
  const sign = text[0] === '-' ? -1 : 1;
  const fields: (number | undefined)[] = [];
  let last = 0;
  for (let unit = 0; match && unit < NO_UNIT; unit++) {
    const digits = unit <= SECOND ? match[unit + 1] : undefined;
    fields.push(digits === undefined ? undefined : sign * Number(digits));
    if (digits) last = unit;
  }
  if (!match || (fraction && (last < HOUR || !/\d/.test(text[fraction.index - 1]!)))) {
    throw illegal('duration', text, 'ISO 8601, such as "PT1H30M" or "P2Y3M10D"');
  }
  let nanos = fraction ? Number(fraction[1]!.padEnd(9, '0')) * (LENGTHS[last]! / 1e9) : 0;
  for (let unit = last + 1; nanos; unit++) {
    fields[unit] = sign * Math.floor(nanos / LENGTHS[unit]!);
    nanos %= LENGTHS[unit]!;
  }
  return fields;
}
