// The data compiler writes this module into dist/packs.

/** The import of each language, and of each of its other scripts, as in `zh` and `zh-Hant`. */
export declare const localeLoaders: Readonly<Record<string, () => Promise<unknown>>>;

/** The import of `icu4ts/table/aliases`. */
export declare function loadAliases(): Promise<unknown>;
