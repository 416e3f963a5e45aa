import { illegal } from '../core/arguments.js';
import { joinParts } from '../core/parts.js';
import {
  DurationFormat,
  type DurationPart,
  type DurationRounding,
  type DurationStyle,
  type DurationUnit,
} from '../server/index.js';
import type { Command } from './command.js';
import { DATE_HELP, DECIMAL, readDateArgument } from './inputs.js';
import type { Options } from './options.js';
import { inEachLocale, JSON_OPTION, LOCALE_OPTION, ZONE_OPTION } from './results.js';

function durationFormat(locale: string, options: Options): DurationFormat {
  const { smallest, largest, units, rounding, zone } = options;
  let format = DurationFormat.getInstance(locale, options.style as DurationStyle | undefined);
  if (smallest ?? largest) {
    format = format.withUnitRange((smallest ?? 'nanosecond') as DurationUnit, (largest ?? 'year') as DurationUnit);
  }
  if (units) {
    if (!DECIMAL.test(units)) throw illegal('maximum of units', units, 'a number');
    format = format.withMaximumUnits(Number(units));
  }
  if (rounding) format = format.withRounding(rounding as DurationRounding);
  return zone ? format.withTimeZone(zone) : format;
}

function partsOf(format: DurationFormat, first: string, second: string | undefined): DurationPart[] {
  if (second !== undefined) return format.formatBetweenToParts(readDateArgument(first), readDateArgument(second));
  if (DECIMAL.test(first)) return format.formatMillisToParts(first);
  if (/^[-+]?P/i.test(first)) return format.formatToParts(first);
  throw illegal('duration', first, 'ISO 8601 such as PT1H30M, a number of milliseconds, or two dates');
}

export const durationCommand: Command = {
  name: 'duration',
  summary: 'Write a length of time, or the time between two dates',
  operands: ['DURATION|FROM', '[TO]'],
  details: `DURATION is ISO 8601 (PT1H30M, P2Y10D) or a number of milliseconds. Between
two dates, the completed units are counted on the calendar of the zone.

${DATE_HELP}`,
  options: {
    style: 'long (default), short, narrow or digital',
    units: 'The most units to show',
    smallest: 'The smallest unit, such as minute',
    largest: 'The largest unit, such as hour',
    rounding: 'For what is left out: floor (default), round or ceil',
    ...LOCALE_OPTION,
    ...ZONE_OPTION,
    ...JSON_OPTION,
  },
  examples: ['PT1H30M -l en -l de', '3730000 --style digital', '2006-12-14 now --units 2'],
  run: ([first, second], options) =>
    inEachLocale(options, ['text'], (locale) => {
      const parts = partsOf(durationFormat(locale, options), first!, second);
      return { text: joinParts(parts), parts };
    }),
};
