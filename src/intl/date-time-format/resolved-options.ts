// https://tc39.es/ecma402/#sec-intl.datetimeformat.prototype.resolvedoptions
import { memoize } from '../../core/cache.js';
import { HOUR_CYCLES, ZONE_LETTERS } from '../../date/setup/intl-options.js';
import type { Layout } from '../../date/setup/layout.js';
import { localeDigits } from '../../locale/numbering-system.js';
import type { PatternField } from '../../pattern/fields.js';
import { HOUR_LETTERS, is24HourLetter } from '../../pattern/hour-cycle.js';
import { LETTERS, textWidth } from '../../pattern/letters.js';
import { STYLES } from '../../pattern/styles.js';
import { fieldTokens, type FieldToken } from '../../pattern/tokens.js';
import type { Setup } from './setup.js';

type Entry = readonly [option: string, value: string | number | boolean | undefined];

const NAME_WIDTHS = { abbreviated: 'short', short: 'short', wide: 'long', narrow: 'narrow' };

function widthOf({ letter, count }: FieldToken): string {
  const width = textWidth(letter, count);
  if (width) return NAME_WIDTHS[width];
  return count === 2 ? '2-digit' : 'numeric';
}

/** The fields that the pattern has, which need not be those that were asked for. */
function fieldEntries(tokenOf: (field: PatternField) => FieldToken | undefined): Entry[] {
  const entry = (option: string, field: PatternField, valueOf: (token: FieldToken) => Entry[1] = widthOf): Entry => {
    const token = tokenOf(field);
    return [option, token && valueOf(token)];
  };
  return [
    entry('weekday', 'weekday'),
    entry('era', 'era'),
    // The name of a year in a cycle has no option of its own.
    entry('year', 'year', ({ count }) => (count === 2 ? '2-digit' : 'numeric')),
    entry('month', 'month'),
    entry('day', 'day'),
    // AM and PM belong to the hour.
    entry('dayPeriod', 'dayperiod', (token) => (token.letter === 'a' ? undefined : widthOf(token))),
    entry('hour', 'hour'),
    entry('minute', 'minute'),
    entry('second', 'second'),
    entry('fractionalSecondDigits', 'fractional-second', ({ count }) => count),
    entry('timeZoneName', 'zone', ({ source }) =>
      Object.keys(ZONE_LETTERS).find((key) => ZONE_LETTERS[key] === source),
    ),
  ];
}

const optionsOf = /* @__PURE__ */ memoize(({ pattern, locale, system }: Layout) => {
  const tokens = fieldTokens(pattern);
  const tokenOf = (field: PatternField): FieldToken | undefined =>
    tokens.find(({ letter }) => LETTERS[letter].field === field);
  const given = (entries: Entry[]): object => Object.fromEntries(entries.filter(([, value]) => value !== undefined));
  const hour = tokenOf('hour')?.letter;
  const shared: Entry[] = [
    ['locale', ''],
    ['calendar', system.type],
    ['numberingSystem', localeDigits(locale).name],
    ['timeZone', ''],
    ['hourCycle', HOUR_CYCLES.find((cycle) => HOUR_LETTERS[cycle] === hour)],
    ['hour12', hour && !is24HourLetter(hour)],
  ];
  return { ofStyles: given(shared), ofSkeleton: given([...shared, ...fieldEntries(tokenOf)]) };
});

export function resolvedOptions({ negotiated, fields, zone }: Setup, layout: Layout): object {
  const { ofStyles, ofSkeleton } = optionsOf(layout);
  const { locale } = negotiated;
  if (typeof fields === 'string') return { ...ofSkeleton, locale, timeZone: zone.id };
  const [dateStyle, timeStyle] = [STYLES[fields.dateStyle], STYLES[fields.timeStyle]];
  return { ...ofStyles, locale, timeZone: zone.id, ...(dateStyle && { dateStyle }), ...(timeStyle && { timeStyle }) };
}
