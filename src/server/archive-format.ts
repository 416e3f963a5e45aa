// A server's packs are kept in archives: texts with a line for each pack, compressed with Brotli.

/** A language's packs share an archive, as do the zones of a continent, since they compress well together. */
export function archiveNameOf(key: string): string {
  return /^(?:locale|language)\/([a-z]+)/.exec(key)?.[1] ?? key.split('/', 2).join('/');
}

/** What stands before a pack's JSON in its archive. */
export function lineStartOf(key: string): string {
  return `\n${key} `;
}
