// From the arguments of the methods to the fields that writers read.
import { MAX_TIME } from '../../core/time.js';
import type { Layout } from '../../date/setup/layout.js';
import { ZonedFields } from '../../date/zoned-fields.js';
import type { TimeZone } from '../../zone/time-zone.js';
import { inSpecTerms } from '../spec/errors.js';
import { rangeError, toNumber } from '../spec/options.js';
import { isTemporal, wallMillisOfPlain, type TemporalObject } from './temporal.js';

export type Formattable = number | TemporalObject;

/** https://tc39.es/proposal-temporal/#sec-todatetimeformattable */
export function toFormattable(value: unknown): Formattable {
  return isTemporal(value) ? value : toNumber(value);
}

function clipped(time: number): number {
  if (Math.abs(time) <= MAX_TIME) return Math.trunc(time) + 0;
  throw rangeError('date', time, 'a valid Date, or a number within 8.64e15 milliseconds of 1970');
}

/** A plain value is shown as it is, even a day beyond the range of a Date. */
function temporalFields(value: TemporalObject, zone: TimeZone, { system }: Layout): ZonedFields {
  const type = value[Symbol.toStringTag];
  if (type === 'Temporal.Instant') return new ZonedFields(clipped(value.epochMilliseconds!), zone, system);
  const fields = new ZonedFields(wallMillisOfPlain(value), zone, system, 0);
  // Month-days have different stand-in years in some calendars, which a range must not take for a difference.
  if (type === 'Temporal.PlainMonthDay') fields.era = fields.year = 0;
  return fields;
}

export function fieldsAt(value: Formattable, zone: TimeZone, layout: Layout): ZonedFields {
  try {
    if (typeof value === 'number') return new ZonedFields(clipped(value), zone, layout.system);
    return temporalFields(value, zone, layout);
  } catch (error) {
    // The astronomical calendars cover only some centuries.
    throw inSpecTerms(error);
  }
}
