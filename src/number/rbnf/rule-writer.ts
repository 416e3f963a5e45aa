import { IllegalArgumentError, PatternSyntaxError, show } from '../../core/errors.js';
import { MAX_MESSAGE_LENGTH } from '../../core/limits.js';
import { fromAmount, narrow, quotient, remainder, toAmount, wholeAmount, type Amount, type Whole } from './amount.js';
import { chooseRule, numeratorOf } from './rule-choice.js';
import type { PluralChoice, Rule, RuleBook, RuleSet, Substitution } from './rule.js';

/** What rules need from a locale. */
export interface RuleLocale {
  readonly decimalSeparator: string;
  readonly minusSign: string;
  /** Without a pattern, the locale's own. */
  formatDecimal(value: number | bigint | string, pattern?: string): string;
  pluralCategory(count: Whole, type: PluralChoice['type']): string;
}

/** One call's state. A user's rules can recurse without end, or double their work at each level. */
interface Job {
  readonly book: RuleBook;
  readonly locale: RuleLocale;
  readonly input: Amount;
  depth: number;
  effort: number;
}

const MAX_DEPTH = 64;
const MAX_EFFORT = 2 * MAX_MESSAGE_LENGTH;
const EFFORT_PER_STEP = 20;
const MAX_SPELLED_DIGITS = 20;

function writeWithSet(job: Job, set: RuleSet, amount: Amount): string {
  if (set.isForFractions) job.effort += EFFORT_PER_STEP * set.rules.length;
  const rule = chooseRule(set, amount, job.locale.decimalSeparator);
  // Where the set has no rule for negative numbers and this rule would lose the sign, it goes in front.
  if (rule && amount.isNegative && !rule.passesSign && !set.special.has('-x')) {
    return job.locale.minusSign + writeWithRule(job, rule, { ...amount, isNegative: false });
  }
  if (rule) return writeWithRule(job, rule, amount);
  if (typeof amount.whole === 'number' && !Number.isFinite(amount.whole)) {
    return job.locale.formatDecimal(fromAmount(amount));
  }
  throw new IllegalArgumentError(
    `The rule set ${show(set.name)} has no rule for ${show(fromAmount(amount))}. Use another set, or add a rule.`,
  );
}

/** Whole-number rules round a fraction, and that can carry into the quotient: 119.7 seconds are 2:00. */
function withCarry(amount: Amount, { divisor }: Rule): Amount {
  const rounded = narrow(numeratorOf(amount, 1));
  return rounded > amount.whole && !remainder(rounded, divisor) ? wholeAmount(rounded, amount.isNegative) : amount;
}

function writeWithRule(job: Job, rule: Rule, given: Amount): string {
  const amount = given.fraction && rule.divides ? withCarry(given, rule) : given;
  let text = '';
  job.depth++;
  for (const element of rule.elements) {
    if (job.depth > MAX_DEPTH || job.effort > MAX_EFFORT) {
      const problem = `The rules do not come to an end for ${show(fromAmount(job.input))}`;
      throw new PatternSyntaxError(
        `${problem}; let this one pass on a smaller number`,
        job.book.description,
        rule.index,
      );
    }
    let written: string;
    if (typeof element === 'string') written = element;
    else
      written = 'forms' in element ? writePlural(job, element, rule, amount) : substitute(job, element, rule, amount);
    job.effort += EFFORT_PER_STEP + written.length;
    text += written;
  }
  job.depth--;
  return text;
}

function writePlural({ locale }: Job, { type, forms }: PluralChoice, { divisor }: Rule, amount: Amount): string {
  const count = amount.whole === 0 ? narrow(numeratorOf(amount, divisor)) : quotient(amount.whole, divisor);
  const form = forms.get(`=${count}`) ?? forms.get(locale.pluralCategory(count, type)) ?? forms.get('other')!;
  return form.includes('#') ? form.replaceAll('#', () => locale.formatDecimal(count)) : form;
}

function shortened(fraction: string): string {
  const units = numeratorOf({ isNegative: false, whole: 0, fraction }, 10n ** BigInt(MAX_SPELLED_DIGITS));
  const rounded = toAmount(`${units}e-${MAX_SPELLED_DIGITS}`);
  // The whole part has been written, so a fraction that would round up to one is cut off instead.
  return rounded.whole ? fraction.slice(0, MAX_SPELLED_DIGITS) : rounded.fraction;
}

function spellDigits(job: Job, set: RuleSet, fraction: string, separator: string): string {
  const digits = (fraction.length > MAX_SPELLED_DIGITS ? shortened(fraction) : fraction) || '0';
  let text = '';
  for (let i = 0; i < digits.length; i++) {
    text += (i ? separator : '') + writeWithSet(job, set, wholeAmount(Number(digits[i])));
  }
  return text;
}

function operandOf({ operand, target }: Substitution, rule: Rule, amount: Amount): Amount {
  const { isNegative, whole, fraction } = amount;
  switch (operand) {
    case 'quotient':
      // A pattern that stands alone shows the fraction too, as in "1.5 thousand".
      if (typeof target !== 'string' || rule.hasRemainder) return wholeAmount(quotient(whole, rule.divisor));
      return toAmount(Number(fromAmount(amount)) / Number(rule.divisor));
    case 'remainder':
      return { isNegative: false, whole: remainder(whole, rule.divisor), fraction };
    case 'absolute':
      return { isNegative: false, whole, fraction };
    case 'whole':
      return { isNegative, whole, fraction: '' };
    case 'fraction':
      return { isNegative: false, whole: 0, fraction };
    case 'numerator':
      return wholeAmount(narrow(numeratorOf(amount, rule.base)));
    default:
      return amount;
  }
}

function substitute(job: Job, substitution: Substitution, rule: Rule, amount: Amount): string {
  const { operand, target, isTripled } = substitution;
  const value = operandOf(substitution, rule, amount);
  if (typeof target === 'string') return job.locale.formatDecimal(fromAmount(value), target);
  if ('elements' in target) return writeWithRule(job, target, value);
  if (operand === 'digits') return spellDigits(job, target, amount.fraction, isTripled ? '' : ' ');
  let zeros = '';
  if (operand === 'numerator' && isTripled && value.whole) {
    for (let scaled = BigInt(value.whole) * 10n; scaled < rule.base; scaled *= 10n) {
      zeros += `${writeWithSet(job, target, wholeAmount(0))} `;
    }
  }
  return zeros + writeWithSet(job, target, value);
}

/** As in ICU, a number beyond 64 bits is written in digits. */
export function writeNumber(book: RuleBook, set: RuleSet, input: Amount, locale: RuleLocale): string {
  if (typeof input.whole === 'bigint' && input.whole >> 63n) return locale.formatDecimal(fromAmount(input));
  return writeWithSet({ book, locale, input, depth: 0, effort: 0 }, set, input);
}
