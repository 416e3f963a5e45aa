import { checkString } from '../../core/arguments.js';
import { MAX_PATTERN_LENGTH } from '../../core/limits.js';

/** Replaces each of the characters `from`, outside quotes, by the one at the same place in `to`. */
export function translatePattern(pattern: string, from: string, to: string): string {
  return checkString(pattern, 'date pattern', MAX_PATTERN_LENGTH).replace(/'[^']*'|[^]/g, (piece) =>
    piece.length > 1 ? piece : (to[from.indexOf(piece)] ?? piece),
  );
}
