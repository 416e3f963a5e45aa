/** The pack `languages`, which every locale's data brings. */
export interface LanguageIndex {
  /** Every language that CLDR has data for, each with a space on both sides. */
  readonly languages: string;
  /** The old codes that platforms still send, such as `iw`. The rest are in `table/aliases`. */
  readonly aliases: Readonly<Record<string, string>>;
}

/** The pack `language/<code>`: what it takes to choose among one language's locales. */
export interface LanguagePack {
  /** The likely script. */
  readonly script: string;
  /** The likely region for each script. */
  readonly regions: Readonly<Record<string, string>>;
  /** The regions where another script is the likely one. */
  readonly scripts?: Readonly<Record<string, string>>;
  /** Every locale with data, and its CLDR parent. */
  readonly parents: Readonly<Record<string, string>>;
  /** Locales without data whose CLDR parent is not found by dropping a subtag. */
  readonly standIns?: Readonly<Record<string, string>>;
}

/** The pack `table/aliases`: CLDR's replacements for outdated subtags, with `-` between subtags. */
export interface AliasTable {
  readonly language: Readonly<Record<string, string>>;
  readonly script: Readonly<Record<string, string>>;
  /** A region that was split has its successors, separated by spaces. */
  readonly region: Readonly<Record<string, string>>;
  readonly variant: Readonly<Record<string, string>>;
}

/** Objects merge key by key, where `null` removes a key. Every other value replaces the inherited one. */
export interface Difference {
  readonly [key: string]: unknown;
}

/** The pack `locale/<id>/<part>`: what differs from the parent, and the parent's id unless this is the root. */
export type LocalePack = readonly [difference: Difference, parent?: string];
