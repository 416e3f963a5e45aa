// The patterns in which a time may be typed.
import { showsField, withoutTimeField } from '../date/parse/loose-patterns.js';
import { makeLayout, type Layout, type Recipe } from '../date/setup/layout.js';
import { hourPreference, is24HourLetter } from '../pattern/hour-cycle.js';
import { isZoneLetter } from '../pattern/letters.js';
import { mapFields, quote, splitPattern } from '../pattern/tokens.js';
import type { Time } from './pieces.js';

export interface TimePattern {
  readonly layout: Layout;
  /** As in `Piece`. */
  readonly distance: number;
  readonly needs: Time['needs'];
}

/** `b` alone is "noon" or "midnight". */
const IN_EVERY_LOCALE = ['H:mm', 'H:mm:ss', 'H:mm:ss.S', 'b'];
const WITH_PERIOD = ['h a', 'h:mm a', 'h.mm a', 'h:mm:ss a'];
/** Tolerantly, `O` reads any zone, and it needs no names in a bundle that has none. */
const ANY_ZONE = 'O';

const withLetter = (pattern: string, letters: string, by: string): string =>
  mapFields(pattern, ({ letter, source }) => (letters.includes(letter) ? by : source));
const withAnyZone = (pattern: string): string =>
  mapFields(pattern, ({ letter, source }) => (isZoneLetter(letter) ? ANY_ZONE : source));
const withoutZone = (pattern: string): string =>
  withLetter(pattern, ANY_ZONE, '')
    .replace(/\(\)|\[\]/, '')
    .replace(/^[\s,]+|[\s,]+$/g, '');

/** The word after the hour in a pattern without minutes, such as "h" or "Uhr". */
function hourWord(pattern: string): string | undefined {
  const [hour, ...rest] = splitPattern(pattern);
  const word = rest.map(({ text }) => text).join('');
  return hour?.letter === 'H' && rest.every(({ letter }) => !letter) && /\p{L}/u.test(word) ? word.trim() : undefined;
}

export function timePatterns(base: Layout): TimePattern[] {
  const patternFor = (recipe: Recipe): string => withAnyZone(makeLayout({ ...base, recipe }).pattern);
  const skeletons = (list: string): string[] => list.split(' ').map((skeleton) => patternFor({ skeleton }));
  const styles = [3, 2, 1, 0].map((timeStyle) => patternFor({ dateStyle: -1, timeStyle, isRelative: false }));
  const has24Hours = is24HourLetter(hourPreference(base.locale).preferred);

  const found = new Map<string, TimePattern>();
  const add = (pattern: string, distance: number, needs?: Time['needs']): void => {
    // Counts of letters only pad, except for the minute, whose padding is demanded.
    const key = pattern.replace(/([Hh])\1/, '$1').replace(/\s/g, '');
    if (!found.has(key)) found.set(key, { layout: { ...base, pattern }, distance, needs });
  };
  // A number alone is an hour only in company.
  add('H', 1, 'word');
  const shortened = styles.map(withoutZone).flatMap((pattern) => {
    const withMinutes = withoutTimeField(pattern, 'second');
    return [pattern, withMinutes, withoutTimeField(withMinutes, 'minute')];
  });
  const own = [...styles, ...shortened, ...skeletons('Hm Hms hm hms H h'), ...IN_EVERY_LOCALE].filter(
    // Without a day period, a 12-hour pattern would read 12:30 as half past midnight.
    (pattern) => !/[hK]/.test(pattern.replace(/'[^']*'/g, '')) || showsField(pattern, 'dayperiod'),
  );
  for (const pattern of own) add(pattern, 0);
  // Where the 12-hour clock is usual, "3h" is rather a length of time.
  const hourPatterns = has24Hours ? [...own, ...skeletons('Hv').map(withoutZone)] : own;
  for (const word of new Set(hourPatterns.flatMap((pattern) => hourWord(pattern) ?? []).map(quote))) {
    for (const pattern of [`H ${word}`, `H ${word} mm`, `H:mm ${word}`, `H.mm ${word}`]) add(pattern, 0);
  }
  const withPeriod = [...own.filter((pattern) => pattern !== 'b' && showsField(pattern, 'dayperiod')), ...WITH_PERIOD];
  for (const pattern of withPeriod) add(withLetter(pattern, 'K', 'h'), 1);
  const inWords = [...withPeriod, ...skeletons('Bh Bhm Bhms').filter((pattern) => showsField(pattern, 'dayperiod'))];
  for (const pattern of inWords.map((each) => withLetter(each, 'ab', 'B'))) {
    add(pattern, 2);
    add(withLetter(pattern, 'K', 'h'), 2);
  }
  add('H.mm', 1, 'day');

  for (const { layout, distance, needs } of [...found.values()]) {
    if (!needs && !showsField(layout.pattern, 'zone')) add(`${layout.pattern} ${ANY_ZONE}`, distance + 1);
  }
  return [...found.values()];
}
