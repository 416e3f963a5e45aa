// The data compiler writes this module into dist/packs.

/** By the first letter of their names, the archives of packs in base 64. Each file is read at its first call. */
export declare const archiveFiles: Readonly<Record<string, () => Readonly<Record<string, string>>>>;
