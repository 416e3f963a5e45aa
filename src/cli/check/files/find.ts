// Finds the catalogues in a folder.
import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { FileError } from '../findings.js';
import type { Omission, OmissionKind } from '../left-out.js';
import { ALL_EXTENSIONS, formatOfName } from './formats.js';
import { STANDARD_INPUT, withCause } from './system.js';

/** Tools keep these beside catalogues, in the same formats. */
const SETTINGS =
  /^(?:(?:crowdin|transifex|l10n|pubspec|analysis_options|i18n-tasks|pnpm-lock)\.ya?ml|(?:application(?:-\w+)?|log4j2?|logging|gradle)\.(?:properties|ya?ml))$/;

export function isFolder(path: string): boolean {
  return path !== STANDARD_INPUT && withCause(() => statSync(path).isDirectory());
}

/** `above` has the real paths of the folders that led here. */
function cataloguesBelow(folder: string, above: readonly string[], leftOut: Omission[]): string[] {
  const leaveOut = (file: string, kind: OmissionKind): [] => {
    leftOut.push({ file, kind });
    return [];
  };
  const real = realpathSync(folder);
  if (above.includes(real)) return leaveOut(folder, 'link');
  return readdirSync(folder)
    .sort()
    .flatMap((name) => {
      const path = join(folder, name);
      if (name.startsWith('.') || name === 'node_modules') return leaveOut(path, 'hidden');
      if (SETTINGS.test(name)) return leaveOut(path, 'settings');
      // A broken link with a catalogue's name goes on, to fail as a file that cannot be read.
      if (!existsSync(path)) return formatOfName(name) ? path : leaveOut(path, 'link');
      const stats = statSync(path);
      if (stats.isDirectory()) return cataloguesBelow(path, [...above, real], leftOut);
      return stats.isFile() && formatOfName(name) ? path : leaveOut(path, 'other-format');
    });
}

/** The file itself, or the catalogues in a folder. Whatever else the folder holds is added to `leftOut`. */
export function filesAt(path: string, leftOut: Omission[]): string[] {
  if (!isFolder(path)) return [path];
  const files = withCause(() => cataloguesBelow(path, [], leftOut)).sort();
  if (!files.length) throw new FileError(`The folder has no file that ends in ${ALL_EXTENSIONS.join(', ')}.`);
  return files;
}
