// The step for the text between two fields.
import { unitsOf } from '../../../zone/parse/characters.js';
import { gapEnd, skipLiteral } from '../../../zone/parse/fold.js';
import type { Tolerance } from '../../setup/tolerance.js';
import { takeUnits } from '../plain-spelling.js';
import { NO_SLOT, NO_WAYS, withWay, type DateReading, type ParseStep, type Way } from '../reading.js';
import { initialsOfLiteral } from './key-index.js';

/** The value of a way that has only some of the literal, or a separator in its place. Any other has 0. */
export const PARTIAL = 1;

/** The words and the single marks of a literal, without its spaces. */
const WORD_OR_MARK = /[\p{L}\p{M}]+|[^\s\p{Cf}]/gu;
const WORD_OR_CHARACTER = /[\p{L}\p{M}]+|[^]/gu;
const WORD = /^\p{L}/u;
const DISPENSABLE = /^[\p{L}\p{M},.،、]/u;

interface Piece {
  readonly text: string;
  readonly isWord: boolean;
  readonly isDispensable: boolean;
}

type Demand = 'all' | 'some' | 'some-marks';

const isWord = (piece: Piece): boolean => piece.isWord;

function piecesOf(literal: string, piece: RegExp): Piece[] {
  return Array.from(literal.match(piece) ?? [], (text) => ({
    text,
    isWord: WORD.test(text),
    isDispensable: DISPENSABLE.test(text),
  }));
}

/** The index after the pieces, or -1. */
function skipPieces(
  text: string,
  index: number,
  pieces: readonly Piece[],
  tolerance: Tolerance,
  demand: Demand,
): number {
  const anySpaces = tolerance['parse-allow-whitespace'];
  for (const piece of pieces) {
    if (piece.isWord && demand === 'some-marks') continue;
    const start = anySpaces ? gapEnd(text, index) : index;
    const isFolded = tolerance.spelling && (anySpaces || (piece.isWord && gapEnd(text, start) === start));
    const end = skipLiteral(text, start, piece.text, isFolded);
    if (end >= 0) index = end;
    else if (demand === 'all' || !piece.isDispensable) return -1;
  }
  return index;
}

/** Where the next field skips spaces, ways that differ only in those are one. */
function withNewWay(ways: readonly Way[], { text, tolerance }: DateReading, end: number): readonly Way[] {
  if (end < 0) return ways;
  for (const way of ways) {
    if (way.end === end || (tolerance['parse-allow-whitespace'] && gapEnd(text, way.end) === gapEnd(text, end)))
      return ways;
  }
  return withWay(ways, PARTIAL, end);
}

export class LiteralStep implements ParseStep {
  readonly slot = NO_SLOT;
  readonly hasChoices = true;
  readonly units: readonly number[];
  /** Those after the first. */
  readonly rest: readonly number[];
  readonly #literal: string;
  readonly #separators: string;
  #withoutSpaces: readonly Piece[] | undefined;
  #withSpaces: readonly Piece[] | undefined;

  /** Any of `separators` may stand for the literal. */
  constructor(literal: string, separators: string) {
    this.units = unitsOf(literal);
    this.rest = this.units.slice(1);
    this.#literal = literal;
    this.#separators = separators;
  }

  read(reading: DateReading): boolean {
    return reading.take(this.ways(reading)[0]);
  }

  ways(reading: DateReading): readonly Way[] {
    const { text, index, tolerance } = reading;
    const anySpaces = tolerance['parse-allow-whitespace'];
    const pieces = anySpaces
      ? (this.#withoutSpaces ??= piecesOf(this.#literal, WORD_OR_MARK))
      : (this.#withSpaces ??= piecesOf(this.#literal, WORD_OR_CHARACTER));
    let end = takeUnits(reading, index, this.units);
    if (end < 0) end = skipPieces(text, index, pieces, tolerance, 'all');
    let ways = end < 0 ? NO_WAYS : withWay(NO_WAYS, 0, end);
    if (!tolerance['parse-partial-literal-match']) return ways;

    const start = anySpaces ? gapEnd(text, index) : index;
    if (start < text.length && this.#separators.includes(text[start]!)) ways = withNewWay(ways, reading, start + 1);
    if (end < 0) ways = withNewWay(ways, reading, skipPieces(text, index, pieces, tolerance, 'some'));
    // A word of the literal may be the start of the next name instead, as "de" is of "dezembro".
    return pieces.some(isWord)
      ? withNewWay(ways, reading, skipPieces(text, index, pieces, tolerance, 'some-marks'))
      : ways;
  }

  initials(following: number): number {
    return initialsOfLiteral(this.#literal, following);
  }

  expected(): string {
    return JSON.stringify(this.#literal);
  }
}
