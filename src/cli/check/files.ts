// Finds files, and reads them as editors save them.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { FileError, positionFinder } from './findings.js';

const STANDARD_INPUT = '-';

const SYSTEM_CAUSES = new Map([
  ['ENOENT', 'There is no such file.'],
  ['ENOTDIR', 'There is no such file.'],
  ['EACCES', 'There is no permission to read it.'],
  ['EISDIR', 'It is a folder, not a file.'],
]);

function withCause<Result>(read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new FileError(SYSTEM_CAUSES.get(code) ?? message);
  }
}

export function isFolder(path: string): boolean {
  return path !== STANDARD_INPUT && withCause(() => statSync(path).isDirectory());
}

function cataloguesBelow(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    if (entry.name.startsWith('.') || entry.name === 'node_modules') return [];
    const path = join(folder, entry.name);
    return entry.isDirectory() ? cataloguesBelow(path) : /\.(json|arb)$/i.test(entry.name) ? path : [];
  });
}

/** The file itself, or the catalogues in a folder. */
export function filesAt(path: string): string[] {
  if (!isFolder(path)) return [path];
  const files = withCause(() => cataloguesBelow(path)).sort();
  if (!files.length) throw new FileError('The folder has no .json or .arb file.');
  return files;
}

/** JSON starts with an ASCII character, so without a byte-order mark the place of the zero bytes tells the encoding. */
function encodingOf(bytes: Buffer): string {
  const start = bytes.toString('hex', 0, 4);
  if (/^(fffe0000|0000feff|..000000|000000..)/.test(start) && start !== '00000000') {
    throw new FileError('The file is in UTF-32. Save it as UTF-8.');
  }
  if (/^(504b0304|1f8b)/.test(start)) throw new FileError('The file is an archive or a spreadsheet, not JSON.');
  return /^(fffe|..00)/.test(start) ? 'utf-16le' : /^(feff|00)/.test(start) ? 'utf-16be' : 'utf-8';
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

export function readFileText(file: string): string {
  const bytes = withCause(() => readFileSync(file === STANDARD_INPUT ? 0 : file));
  const encoding = encodingOf(bytes);
  try {
    // The decoder drops one byte-order mark, and some tools add another.
    return new TextDecoder(encoding, { fatal: true }).decode(bytes).replace(/^\ufeff+/, '');
  } catch {
    const text = soundStart(bytes, encoding);
    const cause =
      encoding === 'utf-8'
        ? 'The text is not UTF-8; it may be in a code page such as Windows-1252. Save it as UTF-8.'
        : 'The UTF-16 text is damaged or cut short. Save it again, as UTF-8.';
    throw new FileError(cause, positionFinder(text)(text.length));
  }
}
