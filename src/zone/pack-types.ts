/** A yearly transition: the first given weekday (Sunday is 0) from some day on, and the seconds after its UTC start. */
export type YearlyChange = readonly [daysAfterMarch1: number, weekday: number, seconds: number, state: number];

export interface CompiledZone {
  /** Each pair of offsets that the zone has had, in seconds. It starts in the first. */
  readonly states: readonly (readonly [raw: number, saving: number])[];
  /** For each transition, the minutes since the one before, or since 1970; a string counts seconds. */
  readonly gaps: readonly (number | string)[];
  /** For each transition, the index of the state that it leads to, as a digit in base 36. */
  readonly targets: string;
  /** The two transitions of every year from `firstYear` on, in order. They follow those in `gaps`. */
  readonly yearly?: readonly [firstYear: number, first: YearlyChange, second: YearlyChange];
}

/** The pack `zone-rules/<id in lower case>`. A link holds the lower-case id of the zone whose rules it shares. */
export type ZonePack = readonly [id: string, rules: CompiledZone | string];

/** The pack `zone-ids`: every id that has a `ZonePack`, in lower case, each with a space on both sides. */
export type ZoneIdList = string;

/** A metazone (or `''` for none) and the minute since 1970 at which the zone leaves it, or 0 for never. */
export type MetazonePeriod = readonly [metazone: string, until?: number, standardMinutes?: number];

/** The pack `table/zones`. */
export interface ZoneTable {
  readonly version: string;
  /**
   * By CLDR's short id, the zone's ids with spaces between: first the canonical one, and IANA's with `*` before it if
   * that is another.
   */
  readonly ids: Readonly<Record<string, string>>;
  /** The regions that are not the first two letters of the short id. */
  readonly regions: Readonly<Record<string, string>>;
  /** Withdrawn short ids and their successors. */
  readonly renamed: Readonly<Record<string, string>>;
  /** For each zone of the tz database that has links, its id and theirs, with spaces between. */
  readonly links: readonly string[];
}

/** The pack `table/windows-zones`: for each Windows id and region, canonical ids with spaces between. */
export type WindowsZoneTable = Readonly<Record<string, Readonly<Record<string, string>>>>;

/**
 * The years in which a zone has had one abbreviation for one offset. Times and offsets are in seconds, and `null` stands
 * for no bound. Others may interrupt it, as summer does, but none with the same abbreviation or offset.
 */
export type AbbreviationRow = readonly [
  abbreviation: string,
  offset: number,
  isDaylight: 0 | 1,
  from: number | null,
  until?: number,
];

/** The pack `table/zone-abbreviations`: by the id of each zone that is no link. */
export type AbbreviationTable = Readonly<Record<string, readonly AbbreviationRow[]>>;

/** The pack `metazones`. Zones go by their short ids. */
export interface MetazoneTable {
  /** Periods in order, from 1970. `standardMinutes` is given where CLDR's standard time is not the tz database's. */
  readonly periods: Readonly<Record<string, readonly MetazonePeriod[]>>;
  /** For each metazone, the zone that stands for it in the world (`001`) and in some regions. */
  readonly references: Readonly<Record<string, Readonly<Record<string, string>>>>;
  /** The zones that go by the name of their region, being its only or its main one. */
  readonly primary: readonly string[];
}

/** The part `gmt`. */
export interface GmtData {
  /** As `GMT{0}`. */
  readonly format: string;
  /** As `+HH:mm;-HH:mm`. */
  readonly hours: string;
  /** The word for GMT on its own, where that is not `format` without its offset. It is read but never written. */
  readonly zero?: string;
}

/** The part `zones`. */
export interface ZoneNameData {
  /**
   * By metazone, or by a zone's short id: the long generic, standard and daylight names, then the short ones, with `|`
   * between. Names that the locale lacks are empty, or left off the end.
   */
  readonly names: Readonly<Record<string, string>>;
  /** By short id, the exemplar cities that are not the end of the canonical id. */
  readonly cities: Readonly<Record<string, string>>;
  /** The names of the regions that a zone's name can hold. */
  readonly regions: Readonly<Record<string, string>>;
  /** As `{0} Time`. */
  readonly regionFormat: string;
  /** As `{1} ({0})`, for a metazone's name and a place. */
  readonly fallbackFormat: string;
}
