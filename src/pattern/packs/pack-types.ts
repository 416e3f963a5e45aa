export type NameWidth = 'abbreviated' | 'wide' | 'narrow' | 'short';
export type NameContext = 'format' | 'standalone';
export type NameForm = `${NameContext}-${NameWidth}`;

/** A form is left out where it equals the one that CLDR falls back to; `formOf` finds it. */
export type ByForm<T> = Readonly<Partial<Record<NameForm, T>>>;

type Table<T = string> = Readonly<Record<string, T>>;

/** Names by key in the three widths. A wide or narrow name is left out where it equals the abbreviated one. */
export type ByWidth = Readonly<Partial<Record<NameWidth, Table>>>;

/** A pattern, and the numbering that goes with it where it has one, such as `d=hanidays`. */
export type StylePattern = string | readonly [pattern: string, numbering: string];

/** Lists of patterns run from the full style to the short one. */
export interface CalendarPatterns {
  readonly dateFormats: readonly StylePattern[];
  readonly timeFormats: readonly StylePattern[];
  readonly dateTimeFormats: readonly string[];
  readonly atTimeFormats?: readonly string[];
  /** By field. */
  readonly appendItems: Table;
  /**
   * Patterns by skeleton, in one layer for each ancestor that adds any, numbered from the root. The layers stay apart
   * because of two equally good patterns the one from the nearer ancestor wins.
   */
  readonly availableFormats: Table<Table>;
  /** By skeleton, then by the letter of the largest field that differs. */
  readonly intervalFormats: Table<Table>;
  readonly intervalFallback: string;
}

export interface CalendarNames {
  /** By era number. */
  readonly eras: ByWidth;
  /** Hebrew has a fourteenth, for Adar in a leap year. */
  readonly months: ByForm<readonly string[]>;
  /** Only where the calendar has other names for them than the Gregorian one. */
  readonly weekdays?: ByForm<readonly string[]>;
  readonly leapMonths?: ByForm<string> & { readonly numeric?: string };
  readonly yearNames?: readonly string[];
  readonly zodiacs?: readonly string[];
}

export type CalendarData = CalendarPatterns & CalendarNames;

/** The part of one calendar: what it does not take from the part `generic` or, for names, from the Gregorian one. */
export type CalendarPack = Partial<CalendarData>;

export interface DatesPack {
  readonly gregorian: CalendarData;
  /** From Sunday. */
  readonly weekdays: ByForm<readonly string[]>;
  readonly quarters: ByForm<readonly string[]>;
  /** By `am`, `pm`, `noon`, `morning1` and so on. */
  readonly dayPeriods: ByWidth;
  /** The period of each hour of the day, where the language has flexible periods. */
  readonly periodOfHour?: readonly string[];
  /** Whether the language's rules set noon apart from the periods around it. */
  readonly hasNoon?: true;
  /** By field. */
  readonly fieldNames: ByWidth;
  /** "yesterday" and its like, by the number of days from today. */
  readonly relativeDays: Table;
  /** For parsing: each ordinal form, such as `#st`, with a bit for each day of the month that takes it. */
  readonly ordinalDays?: readonly (readonly [form: string, days: number])[];
  /** Bits for `needsCapital`, by CLDR's name for the usage. */
  readonly capitalization: Table<number>;
  /** The region whose conventions the time formats follow. */
  readonly region: string;
}

/**
 * The pack `hour-cycles`. A key is the preferred hour letter followed by the first allowed form, such as `hhB`. Its value
 * lists regions and language-region pairs, each with a space on both sides. Regions that use `H` for both
 * are left out, and so are pairs that agree with their region.
 */
export type HourCyclePack = Table;
