// Evaluates plural rules. https://www.unicode.org/reports/tr35/tr35-numbers.html#Language_Plural_Rules
import type { ResolvedLocale } from '../../locale/negotiation/negotiation.js';
import { LocalePart } from '../../locale/data/part.js';
import type { RoundedNumber } from '../decimal/rounded-number.js';

export const OPERAND_LETTERS = 'nivwfte';
export type PluralOperands = readonly [n: number, i: number, v: number, w: number, f: number, t: number, e: number];

/** The method by which a formatter tells how it shows a number, and a formatted number how it was shown. */
export const OPERANDS: unique symbol = /* @__PURE__ */ Symbol();

const ASCII_ZERO = 48;

export const NEGATED = 1;
/** Fractions between the bounds count too. */
export const WITHIN = 2;

/** `operand` indexes {@link PluralOperands}, a modulus of 0 is none, and the bounds come in pairs. */
export type Relation = readonly [operand: number, modulus: number, flags: number, ...bounds: number[]];
/** The rule holds if all the relations of any alternative do. */
export type PluralRule = readonly [keyword: string, alternatives: readonly (readonly Relation[])[]];

/** The internal part `plurals`. The rule for `other` is left out. */
export interface PluralsData {
  readonly cardinal: readonly PluralRule[];
  readonly ordinal: readonly PluralRule[];
}

/** A text for each plural category. Those that share the text of `other` are left out. */
export type PluralForms = string | Readonly<Record<string, string>>;

export const pluralsPart = /* @__PURE__ */ new LocalePart<PluralsData>('plurals');

export function localePluralRules(locale: ResolvedLocale, type: keyof PluralsData = 'cardinal'): readonly PluralRule[] {
  return pluralsPart.data(locale)[type];
}

/** For a whole number that is not negative. NaN gives operands that select `other`. */
export function integerOperands(value: number): PluralOperands {
  return [value, value, 0, 0, 0, 0, 0];
}

/** A value too large to be exact becomes 10¹⁵ plus its last 15 digits, since rules test only remainders and small values. */
function operandValue(digits: string, end = digits.length): number {
  let value = 0;
  for (let i = 0; i < end; i++) {
    if (value && i === end - 15) value = 1;
    value = value * 10 + (digits.charCodeAt(i) - ASCII_ZERO);
  }
  return value;
}

/** The operands of the digits before and after the decimal separator. `exponent` is only passed on. */
export function digitOperands(integer: string, fraction: string, exponent = 0): PluralOperands {
  let w = fraction.length;
  while (w && fraction[w - 1] === '0') w--;
  const i = operandValue(integer);
  // Rules compare with whole numbers, so in `n` one fraction is as good as another.
  return [w ? i + 0.5 : i, i, fraction.length, w, operandValue(fraction), operandValue(fraction, w), exponent];
}

/** The exponent moves the decimal separator back to where it is in the full number. */
export function roundedOperands({ integer, fraction, exponent }: RoundedNumber): PluralOperands {
  if (exponent > 0) {
    integer += fraction.slice(0, exponent).padEnd(exponent, '0');
    fraction = fraction.slice(exponent);
  } else if (exponent < 0) {
    fraction = integer.slice(exponent).padStart(-exponent, '0') + fraction;
    integer = integer.slice(0, exponent);
  }
  return digitOperands(integer, fraction, exponent);
}

function holds(relation: Relation, operands: PluralOperands): boolean {
  const modulus = relation[1];
  const flags = relation[2];
  let value = operands[relation[0]]!;
  let isListed = false;
  if (flags & WITHIN || Number.isInteger(value)) {
    if (modulus) value %= modulus;
    for (let i = 3; i < relation.length && !isListed; i += 2)
      isListed = value >= relation[i]! && value <= relation[i + 1]!;
  }
  return isListed === !(flags & NEGATED);
}

/** The index of the first rule that holds; `rules.length` for `other`. */
export function pluralIndex(rules: readonly PluralRule[], operands: PluralOperands): number {
  for (let index = 0; index < rules.length && operands[0] >= 0; index++) {
    const alternatives = rules[index]![1];
    for (let i = 0; i < alternatives.length; i++) {
      const relations = alternatives[i]!;
      let held = 0;
      while (held < relations.length && holds(relations[held]!, operands)) held++;
      if (held === relations.length) return index;
    }
  }
  return rules.length;
}

export function selectPlural(rules: readonly PluralRule[], operands: PluralOperands): string {
  const index = pluralIndex(rules, operands);
  return index < rules.length ? rules[index]![0] : 'other';
}

export function pluralForm(forms: PluralForms, category: string): string {
  return typeof forms === 'string' ? forms : (forms[category] ?? forms.other!);
}

export const CATEGORIES: readonly string[] = ['zero', 'one', 'two', 'few', 'many', 'other'];
