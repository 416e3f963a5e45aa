import { FileError } from '../findings.js';

export const STANDARD_INPUT = '-';

const SYSTEM_CAUSES = new Map([
  ['ENOENT', 'There is no such file.'],
  ['ENOTDIR', 'There is no such file.'],
  ['EACCES', 'There is no permission to read it.'],
  ['EISDIR', 'It is a folder, not a file.'],
]);

/** Turns an error of the file system into one that names the cause in plain words. */
export function withCause<Result>(read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new FileError(SYSTEM_CAUSES.get(code) ?? message);
  }
}
