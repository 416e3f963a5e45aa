// Reads the argument of DurationFormat's `format`, which converts nothing.
import { illegal } from '../../core/arguments.js';
import { IllegalArgumentError } from '../../core/errors.js';
import { UNITS, type Duration } from '../duration.js';
import type { DurationUnit } from '../types.js';
import { objectFields, toDuration } from './given-fields.js';
import { isoFields } from './iso-duration.js';

function wholeNumber(value: unknown, name: string): number {
  if (Number.isInteger(value)) return value as number;
  throw illegal(name, value, 'a whole number. For a fraction, use formatMillis or a string such as "PT1.5H"');
}

/** A field under another name would be left out of the text, and nothing would show it. */
function refuseLostFields(object: { readonly quarters?: unknown }): void {
  for (const key in object) {
    if (!key.endsWith('s') && UNITS.includes(key as DurationUnit)) throw illegal('field', key, `"${key}s"`);
  }
  // Luxon's durations have them.
  if (object.quarters) throw new IllegalArgumentError('A duration has no quarters. Give them as months.');
}

export function readDuration(input: unknown, hidesZero: boolean): Duration {
  if (typeof input === 'string') return toDuration(isoFields(input), hidesZero);
  if (typeof input === 'object' && input) {
    refuseLostFields(input);
    const fields = objectFields(input, wholeNumber);
    if (fields) return toDuration(fields, hidesZero);
  }
  const advice = typeof input === 'number' ? '. For milliseconds, use formatMillis' : '';
  throw illegal('duration', input, `fields such as { hours: 1, minutes: 30 }, or a string such as "PT1H30M"${advice}`);
}
