import { checkString, checkThis, illegal } from '../core/arguments.js';
import { Format } from '../core/format.js';
import { literalParts, type FormatPart } from '../core/parts.js';
import { ULocale } from '../locale/ulocale.js';
import { GIVES_MESSAGE } from './message-settings.js';
import { parseBranches } from './syntax/parser.js';
import type { Branch } from './syntax/tree.js';
import { keywordIndex } from './write/branches.js';

/**
 * Chooses a text by a keyword. As in ICU, the result is still a message pattern, with its quoting and its arguments;
 * {@link MessageFormat} resolves those too.
 *
 * @example
 * ```ts
 * new SelectFormat('female {elle} other {il}').format('female'); // "elle"
 * ```
 */
export class SelectFormat extends Format {
  /** @internal */
  readonly [GIVES_MESSAGE] = true;
  readonly #pattern: string;
  readonly #branches: readonly Branch[];

  /** Parses the cases, of which one must be `other`. */
  constructor(pattern: string) {
    super();
    this.#pattern = pattern;
    this.#branches = parseBranches(pattern, 'select').branches;
  }

  /** The text of the keyword's case, or else of `other`. */
  format(keyword: string): string {
    checkThis(this);
    const { selector, start, end } = this.#branches[keywordIndex(this.#branches, keyword)]!;
    // The pattern's own keywords are sound.
    if (keyword !== selector && !/^[^\p{Pat_Syn}\p{Pat_WS}]+$/u.test(checkString(keyword, 'keyword'))) {
      throw illegal('keyword', keyword, 'a word without spaces or punctuation');
    }
    return this.#pattern.slice(start, end);
  }

  /** The whole text as one `literal` part. */
  formatToParts(keyword: string): FormatPart[] {
    checkThis(this);
    return literalParts(this.format(keyword));
  }

  /** The pattern, as it was given. */
  toPattern(): string {
    return this.#pattern;
  }

  /** With another pattern. */
  withPattern(pattern: string): SelectFormat {
    return new SelectFormat(pattern);
  }

  /** The root locale, since no locale data is in use. */
  getLocale(): ULocale {
    return new ULocale('und');
  }

  /** Whether `other` has the same pattern. */
  equals(other: unknown): boolean {
    return other instanceof SelectFormat && other.#pattern === this.#pattern;
  }
}
