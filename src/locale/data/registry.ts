// The store of compiled data. A pack's key says what it holds, as `locale/de/dates` does.

const packs = new Map<string, unknown>();
const importedTags: string[] = [];
const listeners = new Set<() => void>();
let loader: ((key: string) => unknown) | undefined;

/**
 * What every data module calls when it is imported. A locale's module gives its `tag`, and the tag of the module that it
 * imported for its parent's data, which the program itself did not ask for.
 */
export function register(added: Readonly<Record<string, unknown>>, tag?: string, parentTag?: string): void {
  for (const [key, pack] of Object.entries(added)) if (!packs.has(key)) packs.set(key, pack);
  if (parentTag && importedTags.at(-1) === parentTag) importedTags.pop();
  if (tag) importedTags.push(tag);
  announceChange();
}

/** The locales that the program has imported, in order. */
export function importedLocales(): string[] {
  return [...new Set(importedTags)];
}

/** For caches of choices that a later import, or a new default locale or zone, can outdate. Returns how to stop. */
export function onChange(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function announceChange(): void {
  for (const listener of listeners) listener();
}

/** Sets the function by which a server finds a pack. */
export function setLoader(read: (key: string) => unknown): void {
  loader = read;
}

/** Whether every pack is there without an import, as on a server. */
export function hasEveryPack(): boolean {
  return loader !== undefined;
}

export function findPack<T>(key: string): T | undefined {
  return (packs.get(key) ?? loader?.(key)) as T | undefined;
}
