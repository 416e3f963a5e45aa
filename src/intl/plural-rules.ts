// https://tc39.es/ecma402/#pluralrules-objects
import type { ResolvedLocale } from '../locale/negotiation/negotiation.js';
import { isNonFinite, type NumberInput } from '../number/decimal/decimal.js';
import type { Rounding } from '../number/decimal/rounded-number.js';
import {
  categorySelector,
  pluralRounding,
  readPluralSettings,
  type PluralSettings,
} from '../number/options/plural-options.js';
import { rangeCategory } from '../number/plural/plural-ranges.js';
import { CATEGORIES, localePluralRules, pluralsPart, type PluralRule } from '../number/plural/plural-select.js';
import { canonicalizeLocaleList } from './locales/locale-list.js';
import { Service } from './locales/service.js';
import { defineClass } from './spec/define-class.js';
import { resolvedWithDigits, toMathematicalValue, toRange } from './spec/numbers.js';
import { coercedOptions, readLocaleMatcher, SPEC_READER } from './spec/options.js';

const service = /* @__PURE__ */ new Service('plurals');

interface Resolved {
  pluralCategories: string[];
}

/** As in V8, it is the bare language unless the locale has rules of its own, as `pt-PT` does. */
function reportedTag(tag: string): string {
  const [language] = service.supportedLocalesOf(tag.split('-')[0], undefined);
  const rulesOf = (of: string): string => JSON.stringify(pluralsPart.data(pluralsPart.resolve(of)));
  return language && rulesOf(language) === rulesOf(tag) ? language : tag;
}

/** The sign does not count. */
function haveSameDigits(rounding: Rounding, start: NumberInput, end: NumberInput): boolean {
  if (isNonFinite(start) || isNonFinite(end)) return false;
  const first = rounding(start);
  const second = rounding(end);
  return first.integer === second.integer && first.fraction === second.fraction && first.exponent === second.exponent;
}

class OurPluralRules {
  readonly #tag: string;
  readonly #locale: ResolvedLocale;
  readonly #settings: PluralSettings;
  readonly #rules: readonly PluralRule[];
  readonly #rounding: Rounding;
  readonly #select: (value: NumberInput) => string;
  // An object, since under React Native's Babel preset an instance that its user froze could not set a field.
  readonly #known: { resolved?: Resolved } = {};

  constructor(locales: unknown, given: unknown) {
    const requested = canonicalizeLocaleList(locales);
    const options = coercedOptions(given);
    readLocaleMatcher(options);
    this.#settings = readPluralSettings(SPEC_READER, options);
    this.#tag = service.resolve(requested).locale;
    this.#locale = pluralsPart.resolve(this.#tag);
    this.#rules = localePluralRules(this.#locale, this.#settings.type);
    this.#rounding = pluralRounding(this.#locale, this.#settings);
    this.#select = categorySelector(this.#rules, this.#rounding, this.#settings);
  }

  static supportedLocalesOf(locales: unknown, options: unknown = undefined): string[] {
    return service.supportedLocalesOf(locales, options);
  }

  select(value: unknown): string {
    return this.#select(toMathematicalValue(value));
  }

  selectRange(start: unknown, end: unknown): string {
    const rounding = this.#rounding;
    const [from, to] = toRange(start, end);
    const first = this.#select(from);
    const second = this.#select(to);
    return first === second && haveSameDigits(rounding, from, to) ? first : rangeCategory(this.#locale, first, second);
  }

  resolvedOptions(): object {
    const resolved = { ...(this.#known.resolved ??= this.#resolve()) };
    resolved.pluralCategories = resolved.pluralCategories.slice();
    return resolved;
  }

  #resolve(): Resolved {
    const { type, notation, compactDisplay, digits } = this.#settings;
    const pluralCategories = CATEGORIES.filter((name) => name === 'other' || this.#rules.some(([key]) => key === name));
    const locale = reportedTag(this.#tag);
    return resolvedWithDigits({ locale, type, notation, compactDisplay }, digits, { pluralCategories });
  }
}

/**
 * `Intl.PluralRules`.
 *
 * @example
 * ```ts
 * import { PluralRules } from 'icu4ts/intl';
 *
 * new PluralRules('en', { type: 'ordinal' }).select(22); // "two"
 * ```
 */
export const PluralRules: typeof Intl.PluralRules = /* @__PURE__ */ defineClass('PluralRules', OurPluralRules);
export type PluralRules = Intl.PluralRules;
