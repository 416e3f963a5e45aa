import { checkOneOf, checkThis, illegal } from '../core/arguments.js';
import { Format } from '../core/format.js';
import { pushLiteral, type FormatPart } from '../core/parts.js';
import type { LocaleInput } from '../locale/ids/locale-input.js';
import type { ULocale } from '../locale/ulocale.js';
import type { FormattedNumber } from '../number/formatted-number.js';
import { NumberFormat } from '../number/number-format.js';
import { PluralRules, type PluralType } from '../number/plural/plural-rules.js';
import { OPERANDS } from '../number/plural/plural-select.js';
import { GIVES_MESSAGE } from './message-settings.js';
import { reduceApostrophes } from './syntax/apostrophes.js';
import { parseBranches } from './syntax/parser.js';
import type { Branch, Branches } from './syntax/tree.js';
import { checkCount, exactIndex, keywordIndex, lessOffset, type Count } from './write/branches.js';

class PluralSettings {
  readonly cases: Branches;
  /** The texts around the `#`s of each case. */
  readonly texts: readonly (readonly string[])[];

  constructor(
    readonly locale: ULocale,
    readonly rules: PluralRules,
    readonly numbers: NumberFormat,
    readonly pattern: string,
  ) {
    this.cases = parseBranches(pattern, 'plural');
    this.texts = this.cases.branches.map((branch) => textsAround(pattern, branch));
  }
}

/** Sorts the arguments of ICU4J's constructors. A pattern always has a brace, and a locale never does. */
function settingsFor(args: readonly unknown[]): PluralSettings {
  const [first] = args;
  const hasLocale = !(first instanceof PluralRules || (typeof first === 'string' && /[{}]/.test(first)));
  const rest = args.slice(hasLocale ? 1 : 0);
  const hasRules = rest[0] instanceof PluralRules || rest[0] === 'cardinal' || rest[0] === 'ordinal';
  const given = hasRules || (hasLocale && rest.length > 1) ? rest.shift() : undefined;
  const [pattern = 'other{#}', trailingLocale] = rest;
  const locale = (hasLocale ? first : trailingLocale) as LocaleInput | undefined;
  const numbers = NumberFormat.getInstance(locale);
  const rules =
    given instanceof PluralRules
      ? given
      : PluralRules.forLocale(locale, checkOneOf(given ?? 'cardinal', PluralRules.PluralType, 'plural type'));
  return new PluralSettings(numbers.getLocale(), rules, numbers, pattern as string);
}

/** The case's source, split at each `#`. */
function textsAround(pattern: string, { nodes, start, end }: Branch): string[] {
  const texts: string[] = [];
  let text = '';
  let index = start;
  for (const node of nodes) {
    if (typeof node === 'string') continue;
    text += pattern.slice(index, node.start);
    index = node.end;
    if (node.type !== '#') text += reduceApostrophes(pattern.slice(node.start, node.end));
    else {
      texts.push(text);
      text = '';
    }
  }
  return [...texts, text + pattern.slice(index, end)];
}

/**
 * Chooses a text by the plural category of a number, and puts the number in place of `#`. As in ICU, the result is
 * still a message pattern, with its quoting and its arguments; {@link MessageFormat} resolves those too.
 *
 * @example
 * ```ts
 * new PluralFormat('pl', 'one {# plik} few {# pliki} other {# plików}').format(22); // "22 pliki"
 * new PluralFormat('en', 'ordinal', 'one {#st} two {#nd} few {#rd} other {#th}').format(22); // "22nd"
 * ```
 */
export class PluralFormat extends Format {
  /** @internal */
  readonly [GIVES_MESSAGE] = true;
  readonly #settings: PluralSettings;

  /** With the locale's cardinal rules. Without a pattern it writes just the number. */
  constructor(locale?: LocaleInput, pattern?: string);
  /** With the locale's rules of a type, or with rules of your own. */
  constructor(locale: LocaleInput | undefined, rules: PluralRules | PluralType, pattern?: string);
  /** With rules of your own, and the default locale's numbers. */
  constructor(rules: PluralRules, pattern?: string);
  /** With the pattern first, as in {@link MessageFormat}. */
  constructor(pattern: string, locale?: LocaleInput);
  constructor(...args: unknown[]) {
    super();
    this.#settings = args[0] instanceof PluralSettings ? args[0] : settingsFor(args);
  }

  /** The text of the number's case. */
  format(number: number | bigint): string {
    checkThis(this);
    const [texts, count] = this.#choose(number);
    return texts.join(texts.length > 1 ? this.#settings.numbers.format(count) : '');
  }

  /** Formats as {@link format} does, with the number in its own parts. */
  formatToParts(number: number | bigint): FormatPart[] {
    checkThis(this);
    const [texts, count] = this.#choose(number);
    const parts: FormatPart[] = [];
    texts.forEach((text, i) => {
      if (i) parts.push(...this.#settings.numbers.formatToParts(count));
      pushLiteral(parts, text);
    });
    return parts;
  }

  /** The pattern, as it was given. */
  toPattern(): string {
    return this.#settings.pattern;
  }

  /** With another pattern. */
  withPattern(pattern: string): PluralFormat {
    return this.#with(this.#settings.numbers, pattern);
  }

  /** With another format for `#`. The category follows the number as that format shows it. */
  withNumberFormat(format: NumberFormat): PluralFormat {
    if (!(format instanceof NumberFormat)) throw illegal('number format', format, 'a NumberFormat');
    return this.#with(format, this.#settings.pattern);
  }

  /** The locale whose data is in use. */
  getLocale(): ULocale {
    return this.#settings.locale;
  }

  /** Whether `other` has the same pattern, locale, rules and number format. */
  equals(other: unknown): boolean {
    if (!(other instanceof PluralFormat)) return false;
    const { pattern, locale, rules, numbers } = other.#settings;
    const mine = this.#settings;
    return (
      pattern === mine.pattern && locale.equals(mine.locale) && rules.equals(mine.rules) && numbers.equals(mine.numbers)
    );
  }

  #choose(number: unknown): [texts: readonly string[], count: Count] {
    const { texts, cases, rules, numbers } = this.#settings;
    const given = checkCount(number, 'count');
    const count = lessOffset(given, cases.offset);
    const shown = { [OPERANDS]: () => numbers[OPERANDS](count) } as FormattedNumber;
    const exact = exactIndex(cases.branches, given);
    const index = exact < 0 ? keywordIndex(cases.branches, rules.select(shown)) : exact;
    return [texts[index]!, count];
  }

  #with(numbers: NumberFormat, pattern: string): PluralFormat {
    const { locale, rules } = this.#settings;
    return new PluralFormat(new PluralSettings(locale, rules, numbers, pattern) as never);
  }
}
