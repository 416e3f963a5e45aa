/**
 * A piece of formatted text. The values of all the parts join to what `format` returns.
 *
 * @example
 * ```ts
 * new SimpleDateFormat('d.M.', 'de').formatToParts('2024-07-14')[0]; // { type: 'day', value: '14' }
 * ```
 */
export interface FormatPart {
  /** What the piece shows, under the name that `Intl` gives it where it has one. */
  type: string;
  value: string;
}

/**
 * Formatted text together with its parts and their places in it.
 *
 * @example
 * ```ts
 * const { text, parts } = RelativeDateTimeFormatter.getInstance('en').formatToValue(3, NEXT, DAYS);
 * text.slice(parts[1].start, parts[1].end); // "3"
 * ```
 */
export interface FormattedValue<Part extends FormatPart = FormatPart> {
  readonly text: string;
  /** `start` and `end` count UTF-16 code units, as `slice` does. */
  readonly parts: readonly (Part & { start: number; end: number })[];
  /** Returns {@link text}. */
  toString(): string;
}

export function toFormattedValue<Part extends FormatPart>(parts: readonly Part[]): FormattedValue<Part> {
  let text = '';
  const placed = parts.map((part) => {
    // A spread that is followed by more properties takes V8 ten times as long.
    const copy = Object.assign({}, part) as Part & { start: number; end: number };
    copy.start = text.length;
    copy.end = (text += part.value).length;
    return copy;
  });
  return { text, parts: placed, toString: () => text };
}

/** Adds literal text, joined to a literal that precedes it. */
export function pushLiteral(parts: FormatPart[], value: string): void {
  const last = parts.at(-1);
  if (last?.type === 'literal') last.value += value;
  else if (value) parts.push({ type: 'literal', value });
}

export function literalParts(text: string): FormatPart[] {
  return text ? [{ type: 'literal', value: text }] : [];
}

export function joinParts(parts: readonly FormatPart[]): string {
  let text = '';
  for (const { value } of parts) text += value;
  return text;
}
