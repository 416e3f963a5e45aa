// Makes text fit for a terminal.

/** Controls, line separators, lone surrogates, and the embeddings and overrides that reorder what follows them. */
const UNSAFE = /[\p{Cc}\p{Cs}\u2028-\u202e\u2066-\u2069]/gu;
/** Marks, format characters, and the vowels and finals of decomposed Hangul. */
const ZERO_WIDTH = /[\p{Mn}\p{Me}\p{Cf}\u1160-\u11ff\ud7b0-\ud7ff]/u;
/** East_Asian_Width W and F, which regular expressions have no property for. https://www.unicode.org/reports/tr11/ */
const WIDE =
  /[\u1100-\u115f\u2e80-\u303e\u3041-\ua4cf\ua960-\ua97f\uac00-\ud7a3\uf900-\ufaff\ufe10-\ufe19\ufe30-\ufe6f\uff01-\uff60\uffe0-\uffe6\u{16fe0}-\u{1b2ff}\u{1f200}-\u{1f2ff}\u{20000}-\u{3fffd}]|(?!\p{RI})\p{EPres}/u;
/** The blocks that Unicode keeps for right-to-left scripts, and the right-to-left mark. */
const RIGHT_TO_LEFT = /[\u0590-\u08ff\u200f\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;
const COLUMN_GAP = 2;

function escape(char: string): string {
  return char < ' ' ? JSON.stringify(char).slice(1, -1) : `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** One line, in which whatever could drive a terminal is spelled as in JSON. */
export function printable(text: string): string {
  return text.replace(UNSAFE, escape);
}

/** As `printable`, but keeps line ends and tabs. */
export function printableLines(text: string): string {
  return text.replace(/[^\n\t]+/g, printable);
}

export function toJson(value: unknown): string {
  return printableLines(JSON.stringify(value, null, 2));
}

/** Keeps right-to-left text from changing places with its neighbours on the line. */
export function isolate(text: string, direction: 'auto' | 'ltr' = 'auto'): string {
  return RIGHT_TO_LEFT.test(text) ? `${direction === 'ltr' ? '\u2066' : '\u2068'}${text}\u2069` : text;
}

/** The cells that a terminal gives to the text, counted as `wcwidth` does. */
function displayWidth(text: string): number {
  let width = 0;
  for (const char of text) width += ZERO_WIDTH.test(char) ? 0 : WIDE.test(char) ? 2 : 1;
  return width;
}

export function table(rows: readonly (readonly string[])[]): string {
  const cells = rows.map((row) => row.map((cell) => isolate(printable(cell))));
  const widths = cells[0]!.map((_, column) => Math.max(...cells.map((row) => displayWidth(row[column] ?? ''))));
  const pad = (cell: string, column: number, row: readonly string[]): string =>
    column === row.length - 1 ? cell : cell + ' '.repeat(widths[column]! - displayWidth(cell) + COLUMN_GAP);
  return cells.map((row) => row.map(pad).join('')).join('\n');
}
