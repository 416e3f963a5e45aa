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
function fieldEntries(tokenOf: (field: PatternField) => FieldToken | undefined, asksForEra: boolean): Entry[] {
  const entry = (option: string, field: PatternField, valueOf: (token: FieldToken) => Entry[1] = widthOf): Entry => {
    const token = tokenOf(field);
    return [option, token && valueOf(token)];
  };
  return [
    entry('weekday', 'weekday'),
    // As in V8, the plain `G` that a calendar writes with every year belongs to the year.
    entry('era', 'era', (token) => (asksForEra || token.count > 1 ? widthOf(token) : undefined)),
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

const entriesOf = /* @__PURE__ */ memoize(({ pattern, recipe, locale }: Layout) => {
  const tokens = fieldTokens(pattern);
  const tokenOf = (field: PatternField): FieldToken | undefined =>
    tokens.find(({ letter }) => LETTERS[letter].field === field);
  const hour = tokenOf('hour')?.letter;
  const ofClock: Entry[] = [
    ['hourCycle', HOUR_CYCLES.find((cycle) => HOUR_LETTERS[cycle] === hour)],
    ['hour12', hour && !is24HourLetter(hour)],
  ];
  const asksForEra = 'skeleton' in recipe && recipe.skeleton.includes('G');
  return { numberingSystem: localeDigits(locale).name, ofClock, ofFields: fieldEntries(tokenOf, asksForEra) };
});

export function resolvedOptions({ negotiated, fields, zone }: Setup, layout: Layout): object {
  const { numberingSystem, ofClock, ofFields } = entriesOf(layout);
  const options: Record<string, Entry[1]> = {
    locale: negotiated.locale,
    calendar: layout.system.type,
    numberingSystem,
    timeZone: zone.id,
  };
  const add = ([option, value]: Entry): void => {
    if (value !== undefined) options[option] = value;
  };
  ofClock.forEach(add);
  if (typeof fields === 'string') ofFields.forEach(add);
  else {
    add(['dateStyle', STYLES[fields.dateStyle]]);
    add(['timeStyle', STYLES[fields.timeStyle]]);
  }
  return options;
}
