// Reads files as editors save them.
import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { show } from '../../../core/errors.js';
import { FileError, positionFinder } from '../findings.js';
import type { FileFormat } from './formats.js';
import { STANDARD_INPUT, withCause } from './system.js';

const DECLARATIONS: Partial<Record<FileFormat, RegExp>> = {
  po: /(?:^|[\r\n])\s*"Content-Type:[^"]*charset=([\w-]+)/i,
  xliff: /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w-]+)/,
};

function declaredEncoding(bytes: Buffer, format: FileFormat): string | undefined {
  const label = DECLARATIONS[format]?.exec(bytes.toString('latin1'))?.[1];
  // A template has the word CHARSET, and text that could be read this far is not UTF-16, whatever it says.
  if (!label || /^(charset|utf-?16.*|(us-)?ascii)$/i.test(label)) return undefined;
  try {
    return new TextDecoder(label).encoding;
  } catch {
    throw new FileError(`The file declares the unknown encoding ${show(label)}. Save it as UTF-8.`);
  }
}

/** Catalogues start with an ASCII character, so without a byte-order mark the place of the zero bytes tells UTF-16. */
function encodingOf(bytes: Buffer, format: FileFormat): string {
  const start = bytes.toString('hex', 0, 4);
  if (/^(fffe0000|0000feff|..000000|000000..)/.test(start) && start !== '00000000') {
    throw new FileError('The file is in UTF-32. Save it as UTF-8.');
  }
  if (/^(504b0304|1f8b)/.test(start)) throw new FileError('The file is an archive or a spreadsheet, not a catalogue.');
  if (/^(fffe|..00)/.test(start)) return 'utf-16le';
  if (/^(feff|00)/.test(start)) return 'utf-16be';
  // Text in a code page is next to never valid UTF-8, while a declaration often outlives a change of encoding.
  if (start.startsWith('efbbbf') || isUtf8(bytes)) return 'utf-8';
  // Java reads a resource bundle that is not UTF-8 as Latin-1.
  return format === 'properties' ? 'latin1' : (declaredEncoding(bytes, format) ?? 'utf-8');
}

/** The text before the first bytes that cannot be decoded. */
function soundStart(bytes: Buffer, encoding: string): string {
  let [text, low, high] = ['', 0, bytes.length + 1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    try {
      text = new TextDecoder(encoding, { fatal: true }).decode(bytes.subarray(0, middle), { stream: true });
      low = middle;
    } catch {
      high = middle;
    }
  }
  return text;
}

function decode(bytes: Buffer, encoding: string): string {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const text = soundStart(bytes, encoding);
    const cause =
      encoding === 'utf-8'
        ? 'The text is not UTF-8; it may be in a code page such as Windows-1252. Save it as UTF-8.'
        : `The ${encoding.toUpperCase()} text is damaged or cut short. Save it again, as UTF-8.`;
    throw new FileError(cause, positionFinder(text)(text.length));
  }
}

/** Every line of the result ends in a line feed alone, which moves no line or column. */
export function readFileText(file: string, format: FileFormat): string {
  const bytes = withCause(() => readFileSync(file === STANDARD_INPUT ? 0 : file));
  // The decoder drops one byte-order mark, and some tools add another.
  const text = decode(bytes, encodingOf(bytes, format))
    .replace(/^\ufeff+/, '')
    .replace(/\r\n?/g, '\n');
  // YAML and properties would take the markers for text.
  const conflict = text.search(/^<{7}(?: |$)/m);
  if (conflict >= 0) throw new FileError('A merge conflict is not resolved.', positionFinder(text)(conflict));
  return text;
}
