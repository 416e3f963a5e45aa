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
  /** The types of `-u-rg-` and `-u-sd-`. */
  readonly subdivision: Readonly<Record<string, string>>;
  /** The types in a `-t-` extension, each after its key, as `m0-names`. */
  readonly transform: Readonly<Record<string, string>>;
  /** The three-letter code for each two-letter one of ISO 639 and of ISO 3166. */
  readonly iso3Languages: Readonly<Record<string, string>>;
  readonly iso3Regions: Readonly<Record<string, string>>;
}

/** The pack `table/likely-subtags`. */
export interface LikelySubtagTable {
  /** For each script and region, as `Latn-DE`, the languages that imply them, separated by spaces. */
  readonly languages: Readonly<Record<string, string>>;
  /** The whole tag for each key that is more than a language, and for `und`. */
  readonly tags: Readonly<Record<string, string>>;
}

/** The pack `table/orientation`. */
export interface OrientationTable {
  /** Separated by spaces, as are the other lists. */
  readonly rightToLeftScripts: string;
  readonly verticalScripts: string;
  /** For each of those scripts, the languages and `language-REGION` pairs for which it is the likely one. */
  readonly users: Readonly<Record<string, string>>;
  /** The pairs that use none of those scripts although their language does. */
  readonly exceptions: string;
}

/** The pack `table/keywords`: for each `-u-` key, ICU's name for it, and ICU's names for each type, the usual first. */
export type KeywordTable = Readonly<
  Record<string, readonly [legacyKey: string, types: Readonly<Record<string, readonly string[]>>]>
>;

/** The pack `table/locales`. */
export interface LocaleTable {
  /** Separated by spaces. */
  readonly available: string;
  /** The CLDR parents that dropping a subtag does not give. */
  readonly parents: Readonly<Record<string, string>>;
  /** CLDR's language matching rules in order, where `*` is any subtag and `$name` or `$!name` a set of regions. */
  readonly distances: readonly (readonly [desired: string, supported: string, distance: number, isOneWay?: true])[];
  /** For each set, the regions wholly inside it and those partly inside it. */
  readonly regionSets: Readonly<Record<string, readonly [inside: readonly string[], partly: readonly string[]]>>;
  /** The locales that win a tie, as they stand for a group of regions. */
  readonly paradigms: readonly string[];
}

/** Objects merge key by key, where `null` removes a key. Every other value replaces the inherited one. */
export interface Difference {
  readonly [key: string]: unknown;
}

/** The pack `locale/<id>/<part>`: what differs from the parent and the parent's id, or else the whole data. */
export type LocalePack = readonly [difference: Difference, parent?: string];
