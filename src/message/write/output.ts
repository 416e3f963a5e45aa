// Where a message goes when more than its text is wanted.
import type { FormatPart } from '../../core/parts.js';
import type { ArgumentFormat } from '../message-settings.js';
import { toText } from './values.js';

/**
 * A piece of a formatted message. Numbers and dates come in their own parts, such as `integer` and `month`; any other
 * value has the type `argument`, and what a tag's function returned has the type `tag`.
 *
 * @example
 * ```ts
 * new MessageFormat('Hi, {name}', 'en').formatToParts({ name: 'Ana' })[1].argument; // "name"
 * ```
 */
export interface MessagePart extends FormatPart {
  /** The name of the argument or tag that the piece shows. The message's own text has none. */
  argument?: string;
}

export interface Output {
  /** Present where values other than text are kept. */
  readonly chunks?: unknown[];
  literal(text: string): void;
  value(name: string, value: unknown, type: string): void;
  formatted(name: string, value: unknown, format: ArgumentFormat): void;
}

function inArgument(part: FormatPart, argument: string): MessagePart {
  // Copying is slow, so it is left for a part with more to it, as from a relative time.
  for (const key in part) if (key !== 'type' && key !== 'value') return Object.assign({}, part, { argument });
  return { type: part.type, value: part.value, argument };
}

export class PartsOutput implements Output {
  readonly parts: MessagePart[] = [];

  literal(text: string): void {
    const last = this.parts.at(-1);
    if (last && last.argument === undefined) last.value += text;
    else if (text) this.parts.push({ type: 'literal', value: text });
  }

  value(argument: string, given: unknown, type: string): void {
    const value = toText(given, argument);
    if (value) this.parts.push({ type, value, argument });
  }

  formatted(argument: string, value: unknown, format: ArgumentFormat): void {
    const own = format.formatToParts?.(value);
    if (own) for (const part of own) this.parts.push(inArgument(part, argument));
    else this.value(argument, format.format(value), 'argument');
  }
}

export function chunksOutput(chunks: unknown[]): Output {
  const add = (chunk: unknown): void => {
    if (typeof chunk === 'string' && typeof chunks.at(-1) === 'string') chunks[chunks.length - 1] += chunk;
    else if (chunk !== '') chunks.push(chunk);
  };
  return {
    chunks,
    literal: add,
    value: (_, value) => add(value),
    formatted: (name, value, format) => add(toText(format.format(value), name)),
  };
}
