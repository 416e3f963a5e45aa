// Formats that a caller puts in place of those of a message's top-level arguments.
import { hasMethod, illegal } from '../core/arguments.js';
import type { Format } from '../core/format.js';
import type { ArgumentFormat, MessageSettings } from './message-settings.js';
import { topArguments, type Argument, type ParsedMessage } from './syntax/tree.js';

type CustomFormats = MessageSettings['customFormats'];

/** `choose` gives an argument's new format, `null` for that of the pattern, or `undefined` to leave it alone. */
export function changeFormats(
  message: ParsedMessage,
  formats: CustomFormats,
  choose: (argument: Argument, place: number) => unknown,
): CustomFormats {
  const changed = new Map(formats);
  topArguments(message).forEach((argument, place) => {
    const format = choose(argument, place);
    if (format === null) changed.delete(argument.start);
    else if (format !== undefined) changed.set(argument.start, checkFormat(format)!);
  });
  return changed;
}

export function checkFormat(format: unknown): ArgumentFormat | null {
  if (format === null || hasMethod(format, 'format')) return format as ArgumentFormat | null;
  throw illegal('format', format, 'an object with a format method, or null');
}

export function checkFormats<List>(formats: List): List {
  if (Array.isArray(formats)) return formats;
  throw illegal('formats', formats, 'an array');
}

export function sameFormats(mine: CustomFormats, theirs: CustomFormats): boolean {
  return (
    (mine?.size ?? 0) === (theirs?.size ?? 0) &&
    [...(mine ?? [])].every(([start, format]) => {
      const other = theirs?.get(start);
      return format === other || (format as Partial<Format>).equals?.(other);
    })
  );
}
