// The options of all commands.

export interface OptionSpec {
  readonly short?: string;
  /** What the help calls its value. A flag has none. */
  readonly value?: string;
  /** Whether it may be repeated, and may hold several values between commas. */
  readonly isList?: true;
}

export const OPTIONS = {
  locale: { short: 'l', value: 'ID', isList: true },
  zone: { short: 'z', value: 'ZONE' },
  calendar: { short: 'c', value: 'TYPE' },
  skeleton: { short: 's', value: 'FIELDS' },
  pattern: { short: 'p', value: 'PATTERN' },
  date: { short: 'd', value: 'STYLE' },
  time: { short: 't', value: 'STYLE' },
  style: { value: 'STYLE' },
  now: { value: 'DATE' },
  units: { value: 'COUNT' },
  smallest: { value: 'UNIT' },
  largest: { value: 'UNIT' },
  rounding: { value: 'MODE' },
  values: { value: 'JSON' },
  source: { value: 'PATH' },
  ignore: { value: 'CODE', isList: true },
  format: { value: 'NAME' },
  apostrophes: { value: 'RULE' },
  nested: {},
  numeric: {},
  tags: {},
  'plain-spaces': {},
  json: {},
  help: { short: 'h' },
} as const satisfies Record<string, OptionSpec>;

export type OptionName = keyof typeof OPTIONS;
type ValueOf<Spec> = Spec extends { isList: true } ? string[] : Spec extends { value: string } ? string : true;
export type Options = { readonly [Name in OptionName]?: ValueOf<(typeof OPTIONS)[Name]> };
