// The data compiler writes this module into dist/packs.

/** The archives of packs in base 64, by their files. Each file is read at its first call. */
export declare const archiveFiles: Readonly<Record<string, () => Readonly<Record<string, string>>>>;
