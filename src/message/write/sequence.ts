// A compiled message or case: text with placeholders. One loop writes them all, which is quicker than nested closures.
import { IllegalArgumentError, show } from '../../core/errors.js';
import type { MessageSettings } from '../message-settings.js';
import type { Count } from './branches.js';
import type { Output } from './output.js';
import { writeLiteral, writeValue, type ValueWriter } from './value-writers.js';
import { valueOf } from './values.js';

/** An argument, a `#` or a tag, with the text that follows it. */
export interface Placeholder {
  /** The argument whose value `write` gets. Empty for `#` and a tag, which get the count. */
  readonly name: string;
  /** Whether a string is written as it is. */
  readonly isPlain: boolean;
  readonly write: ValueWriter;
  /** The text up to the next placeholder. */
  readonly after: string;
  /** Whether `write` writes that text too. */
  readonly writesAfter: boolean;
}

export interface Sequence {
  /** The text before the first placeholder. */
  readonly before: string;
  readonly placeholders: readonly Placeholder[];
  readonly settings: MessageSettings;
}

export function refuseIfStrict(name: string, { isStrict, source }: MessageSettings): void {
  if (isStrict) throw new IllegalArgumentError(`Missing value for ${show(name)}. Pass one for ${show(source)}.`);
}

/** Returns the text, or gives it to `output` if there is one and returns nothing. `count` is what `#` shows. */
export function writeSequence(sequence: Sequence, values: object, output: Output | undefined, count: Count): string {
  const { placeholders } = sequence;
  let text = writeLiteral(sequence.before, output);
  for (let i = 0; i < placeholders.length; i++) {
    const placeholder = placeholders[i]!;
    const { name } = placeholder;
    let { after } = placeholder;
    const value = name === '' ? count : valueOf(values, name);
    let written: string;
    if (typeof value === 'string' && placeholder.isPlain && !output) written = value;
    else if (value === undefined || value === null) {
      if (value === undefined) refuseIfStrict(name, sequence.settings);
      written = writeValue(name, value === null ? value : `{${name}}`, output);
    } else {
      written = placeholder.write(value, output, values);
      if (placeholder.writesAfter) after = '';
    }
    // Joining costs a call even where one side is empty.
    text = text === '' ? written : text + written;
    if (after !== '') text += writeLiteral(after, output);
  }
  return text;
}
