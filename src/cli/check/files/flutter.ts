// Reads the one setting of a Flutter project that changes what its messages mean.
import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { readFileText } from './text.js';

/** Whether the l10n.yaml of the project that has this file turns on quoting with apostrophes. */
export function usesEscaping(file: string): boolean {
  const folder = dirname(resolve(file));
  const settings = join(folder, 'l10n.yaml');
  if (existsSync(settings)) return /^use-escaping\s*:\s*true\b/im.test(readFileText(settings, 'yaml'));
  return folder !== dirname(folder) && !existsSync(join(folder, 'pubspec.yaml')) && usesEscaping(folder);
}
