// All that a DateParser knows of a locale, compiled once.
import { memoize } from '../core/cache.js';
import { compileReader, type DateReader } from '../date/parse/date-reader.js';
import type { ParseStep } from '../date/parse/reading.js';
import type { Layout } from '../date/setup/layout.js';
import { uniformTolerance, type Tolerance } from '../date/setup/tolerance.js';
import { dayPatterns } from './day-patterns.js';
import { joinersOf, type Joiners } from './joiners.js';
import { relativePhrases, type RelativePhrase } from './phrases.js';
import type { Time } from './pieces.js';
import { timePatterns } from './time-patterns.js';

export interface PatternReader {
  readonly layout: Layout;
  readonly reader: DateReader;
  /** As in `Piece`. */
  readonly distance: number;
  readonly needs?: Time['needs'];
}

export interface Vocabulary {
  readonly days: readonly PatternReader[];
  readonly times: readonly PatternReader[];
  readonly phrases: readonly RelativePhrase[];
  readonly joiners: Joiners;
}

export const vocabularyOf = /* @__PURE__ */ memoize((base: Layout): Vocabulary => {
  // A number never stands for a month's name here, since that would let it be read in another order.
  const flexible: Tolerance = { ...uniformTolerance(true), 'parse-allow-numeric': false };
  const exact: Tolerance = { ...flexible, 'parse-partial-literal-match': false };
  // The two differ only in their literals, so they share the steps of their fields.
  const stepsByNumbering: Record<string, Record<string, ParseStep>> = {};
  const compile = (layout: Layout, tolerance: Tolerance): DateReader =>
    compileReader(layout, tolerance, (stepsByNumbering[JSON.stringify(layout.numbering)] ??= {}));
  return {
    days: dayPatterns(base).flatMap(({ layout, distance, isFlexible }) => [
      { layout, distance, reader: compile(layout, exact) },
      ...(isFlexible ? [{ layout, distance: distance + 1, reader: compile(layout, flexible) }] : []),
    ]),
    times: timePatterns({ ...base, numbering: {} }).map((time) => ({ ...time, reader: compile(time.layout, exact) })),
    phrases: relativePhrases(base.locale),
    joiners: joinersOf(base),
  };
});
