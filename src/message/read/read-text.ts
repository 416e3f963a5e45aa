import { checkString, illegal } from '../../core/arguments.js';
import { ParseError } from '../../core/errors.js';
import { ParsePosition } from '../../core/parse-position.js';

/** `end` is past what was read, or at the fault. */
export type TextRead<Value> = { value: Value; end: number } | { problem: string; end: number };

/** Without a position, reads the whole text or throws. With one, reads what it can or returns `null`. */
export function readText<Value>(
  text: string,
  position: ParsePosition | undefined,
  read: (start: number) => TextRead<Value>,
): Value | null {
  checkString(text, 'text');
  if (position === undefined) {
    const reading = read(0);
    if ('problem' in reading) throw new ParseError(reading.problem, text, reading.end);
    if (reading.end < text.length) throw new ParseError('Unexpected text at the end', text, reading.end);
    return reading.value;
  }
  if (!(position instanceof ParsePosition)) throw illegal('position', position, 'a ParsePosition');
  const reading =
    position.getIndex() > text.length ? { problem: '', end: position.getIndex() } : read(position.getIndex());
  if ('problem' in reading) {
    position.setErrorIndex(reading.end);
    return null;
  }
  position.setIndex(reading.end);
  return reading.value;
}
