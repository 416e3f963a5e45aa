// The libraries that read ICU's syntax do not all read it alike.

export const APOSTROPHE_RULES = ['icu', 'java', 'lingui', 'text'] as const;

export interface Dialect {
  /**
   * When an apostrophe starts a quote: before syntax in `icu`, always in `java`, before syntax and only if another one
   * closes it in `lingui`, and never in `text`.
   */
  readonly apostrophes: (typeof APOSTROPHE_RULES)[number];
  /** Whether `<b>…</b>` is syntax. */
  readonly hasTags: boolean;
  /** Whether `=0`, `=1` and `=2` are other names for `zero`, `one` and `two`, which every language then has. */
  readonly namesCategoriesByNumber: boolean;
  /** Whether a select may lack `other`. */
  readonly hasOptionalOther: boolean;
}

export const ICU_DIALECT: Dialect = {
  apostrophes: 'icu',
  hasTags: false,
  namesCategoriesByNumber: false,
  hasOptionalOther: false,
};
export const FLUTTER_DIALECT: Dialect = { ...ICU_DIALECT, apostrophes: 'text', namesCategoriesByNumber: true };
export const LINGUI_DIALECT: Dialect = { ...ICU_DIALECT, apostrophes: 'lingui', hasOptionalOther: true };
export const ANGULAR_DIALECT: Dialect = { ...ICU_DIALECT, apostrophes: 'text', hasOptionalOther: true };

const NUMBERED_TAG = /<(?=\/?\d+\s*\/?>)/g;
/** Its apostrophes belong to its pattern. */
const STYLED_ARGUMENT = /\{[^{},]*,\s*(?:date|time|number)\s*,[^{}]*\}/.source;
/** These match each apostrophe that is text, and as longer matches, the runs whose apostrophes are not. */
const PLAIN_APOSTROPHES: Partial<Record<Dialect['apostrophes'], RegExp>> = {
  text: new RegExp(`${STYLED_ARGUMENT}|'`, 'g'),
  lingui: new RegExp(`${STYLED_ARGUMENT}|''|'[{}#](?:[^']|'')*'(?!')|'`, 'g'),
};

/** Respells a message so that ICU's parser reads it as the dialect does. Every character keeps its index. */
export function inIcuSyntax(message: string, { apostrophes, hasTags }: Dialect): string {
  const text = hasTags ? message.replace(NUMBERED_TAG, '‹') : message;
  const plain = PLAIN_APOSTROPHES[apostrophes];
  return plain ? text.replace(plain, (match) => (match === "'" ? '’' : match)) : text;
}
