// Parsers tell where a string is, but not where each of its characters is. This finds them.
import type { PlacedText } from './catalogue.js';

/** How a format writes the characters that it does not write as they are. */
export interface Spelling {
  /** Sticky. */
  readonly escape: RegExp;
  read(escape: string): string;
}

const isBlank = (char: string): boolean => ' \t\r\n'.includes(char);

/** The escapes that formats took from C. One that stands for white space, or for nothing, gives the empty string. */
export function readBackslash(escape: string): string {
  if (!/^\\[^nrt\s]/.test(escape)) return '';
  const code = /^\\[xuU]./.test(escape) ? parseInt(escape.slice(2), 16) : NaN;
  return code <= 0x10ffff ? String.fromCodePoint(code) : escape[1]!;
}

/** For each index of the value, its index in the text. */
function indexesOf(text: string, start: number, end: number, value: string, spelling?: Spelling): number[] {
  const visible: number[] = [];
  for (let at = start; at < end;) {
    if (spelling) spelling.escape.lastIndex = at;
    const escape = spelling?.escape.exec(text)?.[0];
    for (const char of (escape ? spelling!.read(escape) : text[at]!).split('')) if (!isBlank(char)) visible.push(at);
    at += escape?.length ?? 1;
  }
  let count = 0;
  return value.split('').map((char) => visible[isBlank(char) ? count : count++] ?? end);
}

/**
 * `value` was read from the text between `start` and `end`. Folding and indentation change only white space, so the
 * two are matched by counting the other characters.
 */
export function placed(text: string, start: number, end: number, value: string, spelling?: Spelling): PlacedText {
  let indexes: number[] | undefined;
  return {
    value,
    start,
    indexInFile: (index) => (indexes ??= indexesOf(text, start, end, value, spelling))[index] ?? end,
  };
}

/** `parts` is not empty. */
export function joined(parts: readonly PlacedText[]): PlacedText {
  return {
    value: parts.map(({ value }) => value).join(''),
    start: parts[0]!.start,
    indexInFile(index) {
      for (const part of parts.slice(0, -1)) {
        if (index < part.value.length) return part.indexInFile(index);
        index -= part.value.length;
      }
      return parts.at(-1)!.indexInFile(index);
    },
  };
}

/** Text that stands for something else in the file. */
export function standIn(value: string, start: number): PlacedText {
  return { value, start, indexInFile: () => start };
}
