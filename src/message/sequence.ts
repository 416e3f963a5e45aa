// A compiled message or case, and the loop that writes it. As data, it lets the engine inline the common pieces.
import { IllegalArgumentError, show } from '../core/errors.js';
import type { Count } from './branches.js';
import type { Output } from './output.js';
import type { MessageSettings } from './settings.js';
import { writeShortCut, type ShortCut } from './short-cut.js';
import { writeLiteral, writeValue, type Step } from './steps.js';
import { valueOf } from './values.js';

export interface Piece {
  /** The argument whose value the step gets. Empty for `#` and a tag, whose steps get the count. */
  readonly name: string;
  /** Whether a string is written as it is. */
  readonly isPlain: boolean;
  readonly step: Step;
  readonly shortCut?: ShortCut;
  /** The text up to the next piece. */
  readonly after: string;
  /** Whether the step writes that text too. */
  readonly takesAfter: boolean;
}

export interface Sequence {
  /** The text before the first piece. */
  readonly before: string;
  readonly pieces: readonly Piece[];
  /** Whether the only piece is `#`, as in most cases of a plural. */
  readonly isOneCount: boolean;
  readonly settings: MessageSettings;
}

export function refuseIfStrict(name: string, { isStrict, source }: MessageSettings): void {
  if (isStrict) throw new IllegalArgumentError(`Missing value for ${show(name)}. Pass one for ${show(source)}.`);
}

/** Returns the text, or gives it to `output` if there is one and returns nothing. `count` is what `#` shows. */
export function writeSequence(sequence: Sequence, values: object, output: Output | undefined, count: Count): string {
  const { pieces } = sequence;
  let text = writeLiteral(sequence.before, output);
  for (let i = 0; i < pieces.length; i++) {
    const piece = pieces[i]!;
    const { name } = piece;
    let { after } = piece;
    const value = name === '' ? count : valueOf(values, name);
    let written: string | undefined;
    if (!output) {
      if (typeof value === 'string') written = piece.isPlain ? value : undefined;
      else if (typeof value === 'number' && piece.shortCut) written = writeShortCut(piece.shortCut, value);
    }
    if (value === undefined || value === null) {
      if (value === undefined) refuseIfStrict(name, sequence.settings);
      written = writeValue(name, value === null ? value : `{${name}}`, output);
    } else {
      written ??= piece.step(value, output, values);
      if (piece.takesAfter) after = '';
    }
    // Joining costs a call even where one side is empty.
    text = text === '' ? written : text + written;
    if (after !== '') text += writeLiteral(after, output);
  }
  return text;
}
