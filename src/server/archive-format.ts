// A server's packs are kept in archives: texts with a line for each pack, compressed with Brotli.

/** A language's packs share an archive, as do the zones of a continent, since they compress well together. */
export function archiveNameOf(key: string): string {
  return /^(?:locale|language)\/([a-z]+)/.exec(key)?.[1] ?? key.split('/', 2).join('/');
}

/** Few enough files for the package's limit, and enough of them that a program reads little beyond what it needs. */
const LANGUAGE_FILES = 61;

/** The file that holds an archive. The tables are large and rarely needed, so they do not share with the zones. */
export function fileNameOf(archive: string): string {
  if (archive.startsWith('table/')) return 'tables';
  if (archive === 'und' || !/^[a-z]{2,3}$/.test(archive)) return 'shared';
  return `languages-${parseInt(archive, 36) % LANGUAGE_FILES}`;
}

/** What stands before a pack's JSON in its archive. */
export function lineStartOf(key: string): string {
  return `\n${key} `;
}
