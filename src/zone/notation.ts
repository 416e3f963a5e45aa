// What each pattern letter for zones shows: https://www.unicode.org/reports/tr35/tr35-dates.html#dfst-zone

/**
 * - `iso`: an offset such as `-04:00`
 * - `gmt`: a localized offset such as `GMT-4`
 * - `id`: the IANA id
 * - `name`: a name, or the localized offset where the zone has none
 * - `label`: a short id or a city, which every zone has
 */
export type ZoneNotation = 'iso' | 'gmt' | 'id' | 'name' | 'label';

/** By the count of the letter. The last entry holds for any greater count. */
const NOTATIONS = {
  z: ['name'],
  v: ['name'],
  V: ['label', 'id', 'label', 'name', 'label'],
  O: ['gmt'],
  Z: ['iso', 'iso', 'iso', 'gmt', 'iso', 'gmt'],
  X: ['iso'],
  x: ['iso'],
} as const satisfies Record<string, readonly ZoneNotation[]>;

/** The compiler holds these to the zone rows of the table of pattern letters. */
export type ZoneLetter = keyof typeof NOTATIONS;

export function notationOf(letter: ZoneLetter, count: number): ZoneNotation {
  const notations = NOTATIONS[letter];
  return notations[Math.min(count, notations.length) - 1]!;
}
