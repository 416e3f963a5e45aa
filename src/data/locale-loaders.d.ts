// The data compiler writes this module into dist/data.
type Loaders<T> = Readonly<Record<string, () => Promise<T>>>;

/** For each language, a module that registers the language's pack and lists a loader for each of its locales. */
export declare const languages: Loaders<{ readonly locales: Loaders<unknown> }>;
