import { IllegalArgumentError, PatternSyntaxError, show } from '../../core/errors.js';
import { MAX_MESSAGE_LENGTH } from '../../core/limits.js';
import { fromAmount, quotient, remainder, toAmount, wholeAmount, type Amount, type Whole } from './amount.js';
import { chooseRule, numeratorOf, ruleForCount } from './rule-choice.js';
import type { PluralChoice, Rule, RuleBook, RuleSet, Step, Substitution } from './rule.js';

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
  readonly input: Amount | number;
  depth: number;
  effort: number;
}

const ASCII_ZERO = 48;
const MAX_DEPTH = 64;
const MAX_EFFORT = 2 * MAX_MESSAGE_LENGTH;
const EFFORT_PER_STEP = 20;
const MAX_SPELLED_DIGITS = 20;

function checkProgress({ depth, effort, input, book }: Job, rule: Rule): void {
  if (depth < MAX_DEPTH && effort <= MAX_EFFORT) return;
  const problem = `The rules do not come to an end for ${show(typeof input === 'number' ? input : fromAmount(input))}`;
  throw new PatternSyntaxError(`${problem}; let this one pass on a smaller number`, book.description, rule.index);
}

/** A count is a safe integer that is not negative. Most of the work on any number is on those, in plain arithmetic. */
function writeCount(job: Job, set: RuleSet, count: number): string {
  const rule = ruleForCount(set, count);
  if (!rule) return writeWithChosenRule(job, set, wholeAmount(count));
  const { steps } = rule;
  let text = rule.start;
  checkProgress(job, rule);
  job.effort += EFFORT_PER_STEP + text.length;
  if (!steps.length) return text;
  // A divisor is no larger than the rule's base.
  const divisor = rule.divisor as number;
  const times = Math.floor(count / divisor);
  for (let i = 0; i < steps.length; i++) {
    const step = steps[i]!;
    const { set: next, operand, after } = step;
    const passed = operand === 'quotient' ? times : operand === 'remainder' ? count - times * divisor : count;
    job.depth++;
    text += next ? writeCount(job, next, passed) : writeStep(job, step, rule, wholeAmount(count));
    job.depth--;
    job.effort += after.length;
    if (after) text += after;
    if (!next) checkProgress(job, rule);
  }
  return text;
}

function writeWithSet(job: Job, set: RuleSet, amount: Amount): string {
  const { isNegative, whole, fraction } = amount;
  const isCount = !isNegative && !fraction && Number.isSafeInteger(whole);
  return isCount ? writeCount(job, set, whole as number) : writeWithChosenRule(job, set, amount);
}

function writeWithChosenRule(job: Job, set: RuleSet, amount: Amount): string {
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
  const rounded = numeratorOf(amount, 1);
  return rounded > amount.whole && !remainder(rounded, divisor) ? wholeAmount(rounded, amount.isNegative) : amount;
}

function writeWithRule(job: Job, rule: Rule, given: Amount): string {
  const amount = given.fraction && rule.divides ? withCarry(given, rule) : given;
  let text = rule.start;
  checkProgress(job, rule);
  job.effort += EFFORT_PER_STEP + text.length;
  for (const step of rule.steps) {
    job.depth++;
    text += writeStep(job, step, rule, amount) + step.after;
    job.depth--;
    job.effort += step.after.length;
    checkProgress(job, rule);
  }
  return text;
}

function writeStep(job: Job, { element }: Step, rule: Rule, amount: Amount): string {
  const text = 'forms' in element ? writePlural(job, element, rule, amount) : substitute(job, element, rule, amount);
  job.effort += EFFORT_PER_STEP + text.length;
  return text;
}

function writePlural({ locale }: Job, choice: PluralChoice, { divisor }: Rule, amount: Amount): string {
  const { type, forms, hasExactForms } = choice;
  const isBelowOne = amount.whole === 0 && amount.fraction;
  const count = isBelowOne ? numeratorOf(amount, divisor) : quotient(amount.whole, divisor);
  const exact = hasExactForms ? forms.get(`=${count}`) : undefined;
  const form = exact ?? forms.get(locale.pluralCategory(count, type)) ?? forms.get('other')!;
  return form.length > 1 ? form.join(locale.formatDecimal(count)) : form[0]!;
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
    text += (i ? separator : '') + writeCount(job, set, digits.charCodeAt(i) - ASCII_ZERO);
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
      return wholeAmount(numeratorOf(amount, rule.base));
    default:
      return amount;
  }
}

function substitute(job: Job, substitution: Substitution, rule: Rule, amount: Amount): string {
  const { operand, target, isTripled } = substitution;
  const value = operandOf(substitution, rule, amount);
  if (typeof target === 'string') return job.locale.formatDecimal(fromAmount(value), target);
  if ('steps' in target) return writeWithRule(job, target, value);
  if (operand === 'digits') return spellDigits(job, target, amount.fraction, isTripled ? '' : ' ');
  let zeros = '';
  if (operand === 'numerator' && isTripled && value.whole) {
    for (let scaled = BigInt(value.whole) * 10n; scaled < rule.base; scaled *= 10n) {
      zeros += `${writeCount(job, target, 0)} `;
    }
  }
  return zeros + writeWithSet(job, target, value);
}

/** A `number` must be a count. As in ICU, an amount beyond 64 bits is written in digits. */
export function writeNumber(book: RuleBook, set: RuleSet, input: Amount | number, locale: RuleLocale): string {
  const job: Job = { book, locale, input, depth: 0, effort: 0 };
  if (typeof input === 'number') return writeCount(job, set, input);
  if (typeof input.whole === 'bigint' && input.whole >> 63n) return locale.formatDecimal(fromAmount(input));
  return writeWithSet(job, set, input);
}
