import type { FormatPart } from '../core/parts.js';
import { withPlainSpaces, writeParts, writerOf, writeText, type DateWriter } from '../date/date-writer.js';
import { makeLayout, type Layout } from '../date/layout.js';
import type { Moment } from '../date/moment.js';
import { bestPattern } from '../pattern/best-pattern.js';
import { DATES } from '../pattern/calendar-data.js';
import { localeRules } from '../pattern/generator-rules.js';
import { splitPattern } from '../pattern/tokens.js';
import { presentations, type Presentation } from './interval-patterns.js';
import { DIFFERENCES, isLaterFirst, type IntervalTable } from './interval-table.js';

/**
 * A piece of a formatted interval.
 *
 * @example
 * ```ts
 * DateIntervalFormat.getInstance('MMMd', 'en').formatToParts('2007-01-10', '2007-01-20')[2];
 * // { type: 'day', value: '10', source: 'startRange' }
 * ```
 */
export interface IntervalPart extends FormatPart {
  /** The end of the interval that the piece belongs to, or `shared` if it stands once for both. */
  source: 'startRange' | 'endRange' | 'shared';
}

/** A pattern with the end that it shows, or else literal text. */
type Piece = { readonly pattern: string; readonly isEnd: boolean } | string;

interface Segment {
  readonly writer: DateWriter;
  readonly isEnd: boolean;
}

const MEDIUM = 2;

/** The index in `DIFFERENCES` of the largest field that differs; its length if none does. */
function largestDifference(from: Moment, to: Moment): number {
  if (from.era !== to.era) return 0;
  if (from.year !== to.year) return 1;
  if (from.month !== to.month || from.isLeapMonth !== to.isLeapMonth) return 2;
  if (from.day !== to.day) return 3;
  if (from.hour < 12 !== to.hour < 12) return 4;
  if (from.hour !== to.hour) return 5;
  if (from.minute !== to.minute) return 6;
  if (from.second !== to.second) return 7;
  return from.millisInDay === to.millisInDay ? DIFFERENCES.length : 8;
}

function fill(template: string, places: readonly Piece[][], literal: (text: string) => string): Piece[] {
  return template
    .split(/\{([01])\}/)
    .flatMap((piece, index) => (index % 2 ? places[Number(piece)]! : [literal(piece)]));
}

/** Fields that stand twice, and all between the first and the last of them, belong to one end. */
function markSources(parts: FormatPart[], isEndFirst: boolean): IntervalPart[] {
  const spans = [
    [Infinity, -1],
    [Infinity, -1],
  ] as [number, number][];
  const lastPlaces = new Map<string, number>();
  parts.forEach(({ type }, index) => {
    const twin = lastPlaces.get(type);
    if (type !== 'literal') lastPlaces.set(type, index);
    if (twin === undefined) return;
    [twin, index].forEach((place, i) => (spans[i] = [Math.min(spans[i]![0], place), Math.max(spans[i]![1], place)]));
  });
  return parts.map((part, index) => {
    const span = spans.findIndex(([first, last]) => index >= first && index <= last);
    return { ...part, source: span < 0 ? 'shared' : (span === 1) !== isEndFirst ? 'endRange' : 'startRange' };
  });
}

/** The compiled form of an interval format. Each kind of difference is compiled when it is first met. */
export class IntervalWriter {
  readonly #layout: Layout;
  readonly #table: IntervalTable;
  readonly #dateTimeFormat: string;
  readonly #presentations: readonly Presentation[];
  readonly #segments: (readonly Segment[] | undefined)[] = [];

  constructor(layout: Layout, skeleton: string, table: IntervalTable) {
    const rules = localeRules(layout.locale, layout.system.type);
    const dateTimeFormat = DATES.data(layout.locale).gregorian.dateTimeFormats[MEDIUM]!;
    this.#layout = layout;
    this.#table = table;
    this.#dateTimeFormat = dateTimeFormat;
    this.#presentations = presentations({
      skeleton,
      table,
      dateTimeFormat,
      bestPattern: (of) => bestPattern(rules, of),
    });
  }

  text(from: Moment, to: Moment): string {
    let text = '';
    for (const { writer, isEnd } of this.#segmentsFor(from, to)) text += writeText(writer, isEnd ? to : from);
    return text;
  }

  parts(from: Moment, to: Moment): IntervalPart[] {
    const segments = this.#segmentsFor(from, to);
    const parts: FormatPart[] = [];
    for (const { writer, isEnd } of segments) writeParts(writer, isEnd ? to : from, parts);
    if (!segments.some(({ isEnd }) => isEnd)) return parts.map((part) => ({ ...part, source: 'shared' }));
    const presentation = this.#presentations[largestDifference(from, to)]!;
    return markSources(parts, presentation.kind === 'split' ? presentation.laterFirst : isLaterFirst(this.#table));
  }

  #segmentsFor(from: Moment, to: Moment): readonly Segment[] {
    const difference = largestDifference(from, to);
    return (this.#segments[difference] ??= this.#compile(this.#pieces(this.#presentations[difference])));
  }

  #pieces(presentation: Presentation | undefined): Piece[] {
    const both = (pattern: string): Piece[] =>
      fill(this.#table.intervalFallback, [[{ pattern, isEnd: false }], [{ pattern, isEnd: true }]], (text) => text);
    switch (presentation?.kind) {
      case 'split': {
        const { first, second, laterFirst } = presentation;
        return [
          { pattern: first, isEnd: laterFirst },
          { pattern: second, isEnd: !laterFirst },
        ];
      }
      case 'whole':
        return both(presentation.pattern);
      case 'times': {
        const unquote = (text: string): string =>
          splitPattern(text)
            .map((token) => token.text)
            .join('');
        return fill(
          this.#dateTimeFormat,
          [both(presentation.time), [{ pattern: presentation.date, isEnd: false }]],
          unquote,
        );
      }
      default:
        return [{ pattern: this.#layout.pattern, isEnd: false }];
    }
  }

  #compile(pieces: readonly Piece[]): Segment[] {
    const layout = this.#layout;
    const firstPattern = pieces.find((piece) => typeof piece !== 'string');
    return pieces.filter(Boolean).map((piece) => {
      if (typeof piece === 'string') {
        return {
          writer: { before: layout.plainSpaces ? withPlainSpaces(piece) : piece, fields: [], runs: [] },
          isEnd: false,
        };
      }
      const context = piece === firstPattern ? layout.context : 'capitalization-none';
      return {
        writer: writerOf(makeLayout({ ...layout, recipe: { pattern: piece.pattern }, context })),
        isEnd: piece.isEnd,
      };
    });
  }
}
