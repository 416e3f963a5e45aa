import { checkOneOf, checkString, checkThis, illegal, own } from '../../core/arguments.js';
import { memoize } from '../../core/cache.js';
import { PatternSyntaxError } from '../../core/errors.js';
import { FACTORY, lockConstants, noConstructor } from '../../core/sharing.js';
import { grammarLocaleOf } from '../../locale/negotiation/ancestors.js';
import { parseLocaleId } from '../../locale/ids/locale-id.js';
import type { LocaleInput } from '../../locale/ids/locale-input.js';
import type { ResolvedLocale } from '../../locale/negotiation/negotiation.js';
import type { NumberInput } from '../decimal/decimal.js';
import type { FormattedNumber } from '../formatted-number.js';
import { numbersPart } from '../number-data.js';
import type { FormattedNumberRange } from '../range/formatted-number-range.js';
import { writtenOperands } from './plural-operands.js';
import { RANGE_OPERANDS, rangeCategory } from './plural-ranges.js';
import { listedSamples, probedSamples, type IntegerSamples } from './plural-samples.js';
import { localePluralRules, OPERANDS, pluralsPart, selectPlural, type PluralRule } from './plural-select.js';
import { conditionText, parsePluralDescription } from './plural-syntax.js';
import { wholePluralIndex, wholePlurals } from './whole-plurals.js';

/** Whether plural rules are for counts ("2 days") or for positions ("2nd day"). */
export type PluralType = 'cardinal' | 'ordinal';

/** CLDR has plural rules for these languages, and nothing else. */
const RULES_WITHOUT_LOCALE: Readonly<Record<string, string>> = {
  guw: 'one: n = 0..1',
  nah: 'one: n = 1',
  smi: 'one: n = 1; two: n = 2',
};

interface RuleSource {
  readonly rules: readonly PluralRule[];
  /** Lazy, since a locale's samples are in a larger part than its rules. */
  samples(): ReadonlyMap<string, string>;
  /** The category of a range, from those of its ends. A user's rules have none. */
  ofRange?(start: string, end: string): string;
}

/**
 * Sorts numbers into a language's plural categories: `zero`, `one`, `two`, `few`, `many` and `other`.
 *
 * @example
 * ```ts
 * PluralRules.forLocale('pl').select(22); // "few"
 * PluralRules.forLocale('en').select('1.0'); // "other"
 * PluralRules.forLocale('en', PluralRules.PluralType.ORDINAL).select(22); // "two"
 * ```
 */
export class PluralRules {
  static readonly KEYWORD_ZERO = 'zero';
  static readonly KEYWORD_ONE = 'one';
  static readonly KEYWORD_TWO = 'two';
  static readonly KEYWORD_FEW = 'few';
  static readonly KEYWORD_MANY = 'many';
  static readonly KEYWORD_OTHER = 'other';
  /** What {@link getUniqueKeywordValue} returns for a category without exactly one value. */
  static readonly NO_UNIQUE_VALUE = -0.00123456777;
  static readonly PluralType = /* @__PURE__ */ Object.freeze({ CARDINAL: 'cardinal', ORDINAL: 'ordinal' } as const);
  /** Rules that put every number in `other`. */
  static readonly DEFAULT: PluralRules = /* @__PURE__ */ new PluralRules(FACTORY, {
    rules: [],
    samples: () => new Map(),
  });

  static readonly #ofLocale = /* @__PURE__ */ memoize((locale: ResolvedLocale) => {
    const make = (type: PluralType): PluralRules =>
      new PluralRules(FACTORY, {
        rules: localePluralRules(locale, type),
        samples: () => new Map(Object.entries(numbersPart.data(locale).pluralSamples[type])),
        ofRange: (start, end) => rangeCategory(locale, start, end),
      });
    return { cardinal: make('cardinal'), ordinal: make('ordinal') };
  });

  readonly #source: RuleSource;

  private constructor(key: typeof FACTORY, source: RuleSource) {
    if (key !== FACTORY) throw noConstructor('PluralRules.forLocale');
    this.#source = source;
    Object.freeze(this);
  }

  /** The locale's rules, by default for counts. */
  static forLocale(locale?: LocaleInput, type: PluralType = 'cardinal'): PluralRules {
    checkOneOf(type, PluralRules.PluralType, 'plural type');
    const resolved = pluralsPart.resolve(locale);
    const description = resolved.standsInFor && own(RULES_WITHOUT_LOCALE, parseLocaleId(resolved.standsInFor).language);
    if (description) {
      const { rules, samples } = parsePluralDescription(type === 'cardinal' ? description : '');
      return new PluralRules(FACTORY, { rules, samples: () => samples, ofRange: () => 'other' });
    }
    const grammarLocale = grammarLocaleOf(resolved.standsInFor);
    return PluralRules.#ofLocale(grammarLocale ? pluralsPart.resolve(grammarLocale) : resolved)[type];
  }

  /** Reads rules in CLDR's syntax, such as `one: i = 1 and v = 0; few: n % 10 = 2..4`. */
  static parseDescription(description: string): PluralRules {
    const { rules, samples } = parsePluralDescription(description);
    return new PluralRules(FACTORY, { rules, samples: () => samples });
  }

  /** As {@link parseDescription}, but `null` for malformed rules. */
  static createRules(description: string): PluralRules | null {
    try {
      return PluralRules.parseDescription(description);
    } catch (error) {
      if (error instanceof PatternSyntaxError) return null;
      throw error;
    }
  }

  /** The category of a number or a formatted range. Trailing zeros count in a decimal string and in formatted numbers. */
  select(number: NumberInput | FormattedNumber | FormattedNumberRange): string {
    checkThis(this);
    if (typeof number === 'number') {
      const { rules } = this.#source;
      const index = wholePluralIndex(wholePlurals(rules), number);
      if (index >= 0) return index < rules.length ? rules[index]![0] : 'other';
    } else if (typeof number === 'object' && number) {
      if (OPERANDS in number) return selectPlural(this.#source.rules, number[OPERANDS]());
      if (RANGE_OPERANDS in number) {
        const [start, end] = number[RANGE_OPERANDS]();
        return this.#rangeCategory(selectPlural(this.#source.rules, start), selectPlural(this.#source.rules, end));
      }
    }
    return selectPlural(this.#source.rules, writtenOperands(number));
  }

  /** The category of a range such as "1–2 days". Only a locale's rules have ranges. */
  selectRange(start: NumberInput | FormattedNumber, end: NumberInput | FormattedNumber): string {
    checkThis(this);
    return this.#rangeCategory(this.select(start), this.select(end));
  }

  /** The categories, in the order of their rules; `other` is always the last. */
  getKeywords(): Set<string> {
    return new Set([...this.#source.rules.map(([keyword]) => keyword), 'other']);
  }

  /** Some whole numbers in the category, or `null` if the rules lack the keyword. */
  getSamples(keyword: string): number[] | null {
    return this.#integerSamples(keyword)?.values ?? null;
  }

  /** Every whole number in the category, or `null` if there is no end to them or the rules lack the keyword. */
  getAllKeywordValues(keyword: string): number[] | null {
    const samples = this.#integerSamples(keyword);
    return samples?.isComplete ? samples.values : null;
  }

  /** The only whole number in the category, or {@link NO_UNIQUE_VALUE}. */
  getUniqueKeywordValue(keyword: string): number {
    const values = this.getAllKeywordValues(keyword);
    return values?.length === 1 ? values[0]! : PluralRules.NO_UNIQUE_VALUE;
  }

  /** Whether `other` has the same rules, in the same order. Samples do not count. */
  equals(other: unknown): boolean {
    return other instanceof PluralRules && JSON.stringify(other.#source.rules) === JSON.stringify(this.#source.rules);
  }

  /** The rules, as {@link parseDescription} reads them. */
  toString(): string {
    const samples = this.#source.samples();
    const line = (keyword: string, condition?: string): string =>
      [`${keyword}:`, condition, samples.get(keyword)].filter(Boolean).join(' ');
    return [...this.#source.rules.map((rule) => line(rule[0], conditionText(rule))), line('other')].join('; ');
  }

  /**
   * The text of {@link toString}, for `JSON.stringify`.
   *
   * @example
   * ```ts
   * PluralRules.parseDescription('one: n = 1').toJSON(); // "one: n = 1; other:"
   * ```
   */
  toJSON(): string {
    return this.toString();
  }

  #rangeCategory(start: string, end: string): string {
    const category = this.#source.ofRange?.(start, end);
    if (!category) throw illegal('rules for a range', this.toString(), 'rules from PluralRules.forLocale');
    return category;
  }

  #integerSamples(keyword: string): IntegerSamples | undefined {
    if (!this.getKeywords().has(checkString(keyword, 'keyword'))) return undefined;
    const listed = this.#source.samples().get(keyword);
    return listed ? listedSamples(listed) : probedSamples(this.#source.rules, keyword);
  }
}

lockConstants(PluralRules);
