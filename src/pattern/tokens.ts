// https://www.unicode.org/reports/tr35/tr35-dates.html#Date_Format_Patterns
import { checkString } from '../core/arguments.js';
import { PatternSyntaxError } from '../core/errors.js';
import { MAX_PATTERN_LENGTH } from '../core/limits.js';
import { FORMAT_LETTERS, SKELETON_LETTERS, type Letter } from './letters.js';

/** A run of one pattern letter, or else literal text, which has no letter and a count of 0. */
export interface Token {
  readonly letter: Letter | '';
  readonly count: number;
  /** The token as the pattern spells it. */
  readonly source: string;
  /** What a literal shows, with its quoting undone. */
  readonly text: string;
  readonly index: number;
}

export type LetterRun = Pick<Token, 'letter' | 'count'>;

/** A token that is no literal. */
export interface FieldToken extends Token {
  readonly letter: Letter;
}

const TOKEN = /([A-Za-z])\1*|''|'((?:[^']|'')*)'|[^A-Za-z']+|'/g;

/** Splits a pattern whose letters are known to be pattern letters. A user's pattern goes through `tokenize`. */
export function splitPattern(pattern: string): Token[] {
  return Array.from(pattern.matchAll(TOKEN), ({ 0: source, 1: letter, 2: quoted, index }) => {
    if (letter) return { letter: letter as Letter, count: source.length, source, text: '', index };
    if (source === "'") {
      throw new PatternSyntaxError("A quote is not closed. Close it, or write '' for an apostrophe", pattern, index);
    }
    return { letter: '', count: 0, source, text: (quoted ?? source).replaceAll("''", "'"), index };
  });
}

/** Splits a user's pattern or skeleton, and refuses one that is malformed. */
export function tokenize(pattern: string, letters = FORMAT_LETTERS): Token[] {
  const what = letters === SKELETON_LETTERS ? 'skeleton' : 'date pattern';
  const tokens = splitPattern(checkString(pattern, what, MAX_PATTERN_LENGTH));
  const unknown = tokens.find(({ letter }) => !letters.includes(letter));
  if (unknown) {
    const remedy = SKELETON_LETTERS.includes(unknown.letter)
      ? 'It belongs in a skeleton'
      : "Put literal text in 'quotes'";
    throw new PatternSyntaxError(`"${unknown.letter}" is not a ${what} letter. ${remedy}`, pattern, unknown.index);
  }
  return tokens;
}

export function isField(token: Token): token is FieldToken {
  return token.letter !== '';
}

/** The fields of a pattern or skeleton, without its literal text. */
export function fieldTokens(pattern: string): FieldToken[] {
  return splitPattern(pattern).filter(isField);
}

/** Rewrites each field of a pattern and leaves the rest as it is spelled. */
export function mapFields(pattern: string, rewrite: (field: FieldToken) => string): string {
  let result = '';
  for (const token of splitPattern(pattern)) result += isField(token) ? rewrite(token) : token.source;
  return result;
}

/** The letter of each field, in order. */
export function fieldLetters(pattern: string): Letter[] {
  return fieldTokens(pattern).map(({ letter }) => letter);
}

export function quote(text: string): string {
  return text && `'${text.replaceAll("'", "''")}'`;
}

/** Accepts a user's template if it has the places from `{0}` to `{required - 1}` and none from `{allowed}` up. */
export function checkPlaces(template: string, what: string, required: number, allowed = required): string {
  checkString(template, what, MAX_PATTERN_LENGTH);
  for (let place = 0; place < required; place++) {
    if (!template.includes(`{${place}}`)) throw new PatternSyntaxError(`The ${what} lacks {${place}}`, template, 0);
  }
  const extra = [...template.matchAll(/\{(\d+)\}/g)].find(([, place]) => Number(place) >= allowed || place!.length > 1);
  if (extra) throw new PatternSyntaxError(`The ${what} has nothing to put in ${extra[0]}`, template, extra.index);
  return template;
}
