// A server's packs are kept in archives: texts with a line for each pack, compressed with Brotli.

/** What plain dates, numbers and messages need. It is a fifth of a language, so it opens sooner apart from the rest. */
const COMMON_PART = /^language\/|\/(?:basics|dates|gmt|lists|numbers|plurals|relative)$/;

/** A language's packs are kept together, as are the zones of a continent, since they compress well so. */
export function archiveNameOf(key: string): string {
  const language = /^(?:locale|language)\/([a-z]+)/.exec(key)?.[1];
  if (!language) return key.split('/', 2).join('/');
  return `${COMMON_PART.test(key) ? 'common' : 'other'}/${language}`;
}

/** Few enough files for the package's limit, and enough of them that a program reads little beyond what it needs. */
const LANGUAGE_FILES = { common: 19, other: 43 };

/** The file that holds an archive. The tables are large and rarely needed, so they do not share with the zones. */
export function fileNameOf(archive: string): string {
  const [kind, language] = archive.split('/');
  if (kind === 'table') return 'tables';
  if ((kind !== 'common' && kind !== 'other') || language === 'und') return 'shared';
  return `${kind}-${parseInt(language!, 36) % LANGUAGE_FILES[kind]}`;
}

/** What stands before a pack's JSON in its archive. */
export function lineStartOf(key: string): string {
  return `\n${key} `;
}
