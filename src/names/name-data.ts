import { LocalePart } from '../locale/data/part.js';

/** By code in lower case. A short or stand-alone form has `/short` or `/alone` after its code. */
export type NameTable = Readonly<Record<string, string>>;

export type SubtagKind = 'language' | 'script' | 'region' | 'variant' | 'key';

export interface NameData extends Readonly<Record<SubtagKind, NameTable>> {
  /** The names of each keyword's values. */
  readonly type: Readonly<Record<string, NameTable>>;
  /** Joins a language and its qualifiers. */
  readonly pattern: string;
  /** Joins two qualifiers. */
  readonly separator: string;
  /** Joins a keyword's name and a value that has none. */
  readonly keywordPattern: string;
  /** For each kind of name, the contexts in which the locale capitalizes it. */
  readonly capitals: Readonly<Record<string, number>>;
  /** The regions that took the place of former ones. */
  readonly successors: Readonly<Record<string, string>>;
}

export const namesPart = /* @__PURE__ */ new LocalePart<NameData>('names');
