// The store of compiled data. A pack's key is its path below dist/data, such as `locale/de/dates`.
// It imports nothing, as it is the one module that the data shares with the library's build for Node.

const packs = new Map<string, unknown>();
const listeners: (() => void)[] = [];
let loader: ((key: string) => unknown) | undefined;

/** What every data module calls when it is imported. */
export function register(key: string, data: unknown): void {
  if (packs.has(key)) return;
  packs.set(key, data);
  for (const listener of listeners) listener();
}

/** For caches of choices among the loaded packs, which a later import can outdate. */
export function onRegister(listener: () => void): void {
  listeners.push(listener);
}

/** Sets the function that reads a pack at its first use, in runtimes that can. */
export function setLoader(read: (key: string) => unknown): void {
  loader = read;
}

/** The key must be built from names that the data itself lists, never from a user's text. */
export function findPack<T>(key: string): T | undefined {
  let pack = packs.get(key);
  if (pack === undefined && (pack = loader?.(key)) !== undefined) packs.set(key, pack);
  return pack as T | undefined;
}
