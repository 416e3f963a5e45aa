import { gapEnd, skipLiteral } from '../../../zone/parse/fold.js';
import type { Tolerance } from '../../setup/tolerance.js';
import { NO_SLOT, type ParseStep } from '../reading.js';

/** The words and the single marks of a literal, without its spaces. */
const WORD_OR_MARK = /[\p{L}\p{M}]+|[^\s\p{Cf}]/gu;
const WORD_OR_CHARACTER = /[\p{L}\p{M}]+|[^]/gu;
const WORD = /^\p{L}/u;
const DISPENSABLE = /^[\p{L}\p{M},.،、]/u;

/** `separators` may stand for the literal, where it lies between two numbers. */
export function literalStep(literal: string, tolerance: Tolerance, separators: string): ParseStep {
  const anySpaces = tolerance['parse-allow-whitespace'];
  const isPartial = tolerance['parse-partial-literal-match'];
  const pieces: readonly string[] = literal.match(anySpaces ? WORD_OR_MARK : WORD_OR_CHARACTER) ?? [];
  const marks = pieces.filter((piece) => !WORD.test(piece));
  const afterGap = (text: string, index: number): number => (anySpaces ? gapEnd(text, index) : index);

  const skipPieces = (text: string, index: number, wanted: readonly string[], mayLack: boolean): number => {
    for (const piece of wanted) {
      const start = afterGap(text, index);
      const isFolded = tolerance.spelling && (anySpaces || (WORD.test(piece) && gapEnd(text, start) === start));
      const end = skipLiteral(text, start, piece, isFolded);
      if (end >= 0) index = end;
      else if (!mayLack || !DISPENSABLE.test(piece)) return -1;
    }
    return index;
  };

  /** Where each way of reading the literal ends, the best first. */
  const ends = (text: string, index: number): number[] => {
    const found = [
      text.startsWith(literal, index) ? index + literal.length : -1,
      skipPieces(text, index, pieces, false),
    ];
    if (isPartial) {
      const start = afterGap(text, index);
      if (start < text.length && separators.includes(text[start]!)) found.push(start + 1);
      found.push(skipPieces(text, index, pieces, true));
      // A word of the literal may be the start of the next name instead, as "de" is of "dezembro".
      found.push(skipPieces(text, index, marks, true));
    }
    return [...new Set(found)].filter((end) => end >= 0);
  };

  return {
    slot: NO_SLOT,
    expected: JSON.stringify(literal),
    isLiteral: true,
    hasChoices: true,
    read(reading, choice) {
      const { text, index } = reading;
      const end = !choice && text.startsWith(literal, index) ? index + literal.length : ends(text, index)[choice];
      if (end !== undefined) reading.index = end;
      return end !== undefined;
    },
  };
}
