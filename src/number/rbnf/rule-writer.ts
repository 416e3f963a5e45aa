// Writes any number by rules: its sign, its fraction, and whole numbers too large to be counts.
import { IllegalArgumentError, show } from '../../core/errors.js';
import { Amount, fromAmount, quotient, remainder, toAmount, wholeAmount } from './amount.js';
import {
  aliasOf,
  EFFORT_PER_STEP,
  Job,
  MAX_TABLES,
  spend,
  writeCount,
  writeSteps,
  type RuleWriter,
} from './count-writer.js';
import { ASCII_ZERO, chooseRule, nearestWhole, numeratorOf } from './rule-choice.js';
import type { PluralChoice, Rule, RuleBook, RuleLocale, RuleSet, Step, Substitution } from './rule.js';

const MAX_SPELLED_DIGITS = 20;

function writeWithSet(job: Job, set: RuleSet, amount: Amount): string {
  const { isNegative, whole, fraction } = amount;
  const isCount = !isNegative && !fraction && Number.isSafeInteger(whole);
  return isCount ? writeCount(job, set, whole as number) : writeWithChosenRule(job, set, amount);
}

function writeWithChosenRule(job: Job, set: RuleSet, amount: Amount): string {
  if (set.isForFractions) job.effort += EFFORT_PER_STEP * set.rules.length;
  const { locale } = job.writer;
  const rule = chooseRule(set, amount, locale.decimalSeparator);
  // Where the set has no rule for negative numbers and this rule would lose the sign, it goes in front.
  if (rule && amount.isNegative && !rule.passesSign && !set.special['-x']) {
    return locale.minusSign + writeWithRule(job, rule, new Amount(false, amount.whole, amount.fraction));
  }
  if (rule) return writeWithRule(job, rule, amount);
  if (typeof amount.whole === 'number' && !Number.isFinite(amount.whole)) {
    return locale.formatDecimal(fromAmount(amount));
  }
  throw new IllegalArgumentError(
    `The rule set ${show(set.name)} has no rule for ${show(fromAmount(amount))}. Use another set, or add a rule.`,
  );
}

/** Whole-number rules round a fraction, and that can carry into the quotient: 119.7 seconds are 2:00. */
function withCarry(amount: Amount, { divisor }: Rule): Amount {
  const rounded = nearestWhole(amount);
  return rounded > amount.whole && !remainder(rounded, divisor) ? wholeAmount(rounded, amount.isNegative) : amount;
}

function writeWithRule(job: Job, rule: Rule, given: Amount): string {
  const amount = given.fraction && rule.divides ? withCarry(given, rule) : given;
  let text = rule.start;
  job.depth++;
  spend(job, rule, text.length);
  for (const step of rule.steps) {
    const piece = writeStep(job, step, rule, amount);
    text = text ? text + piece : piece;
    if (step.after) text += step.after;
    spend(job, rule, text.length);
  }
  job.depth--;
  return text;
}

function writeStep(job: Job, { element }: Step, rule: Rule, amount: Amount): string {
  const text =
    'forms' in element ? writePlural(job.writer, element, rule, amount) : substitute(job, element, rule, amount);
  job.effort += text.length;
  return text;
}

function writePlural({ locale }: RuleWriter, choice: PluralChoice, { divisor }: Rule, amount: Amount): string {
  const { type, forms, hasExactForms } = choice;
  const isBelowOne = amount.whole === 0 && amount.fraction;
  const count = isBelowOne ? numeratorOf(amount, divisor) : quotient(amount.whole, divisor);
  const exact = hasExactForms ? forms.get(`=${count}`) : undefined;
  const form = exact ?? forms.get(locale.pluralCategory(count, type)) ?? forms.get('other')!;
  return form.length > 1 ? form.join(locale.formatDecimal(count)) : form[0]!;
}

function shortened(fraction: string): string {
  const units = numeratorOf(new Amount(false, 0, fraction), 10n ** BigInt(MAX_SPELLED_DIGITS));
  const rounded = toAmount(`${units}e-${MAX_SPELLED_DIGITS}`);
  // The whole part has been written, so a fraction that would round up to one is cut off instead.
  return rounded.whole ? fraction.slice(0, MAX_SPELLED_DIGITS) : rounded.fraction;
}

function spellDigits(job: Job, set: RuleSet, fraction: string, separator: string): string {
  const digits = (fraction.length > MAX_SPELLED_DIGITS ? shortened(fraction) : fraction) || '0';
  let text = writeCount(job, set, digits.charCodeAt(0) - ASCII_ZERO);
  for (let i = 1; i < digits.length; i++) text += separator + writeCount(job, set, digits.charCodeAt(i) - ASCII_ZERO);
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
      return new Amount(false, remainder(whole, rule.divisor), fraction);
    case 'absolute':
      return new Amount(false, whole, fraction);
    case 'whole':
      return new Amount(isNegative, whole, '');
    case 'fraction':
      return new Amount(false, 0, fraction);
    case 'numerator':
      return wholeAmount(numeratorOf(amount, rule.base));
    default:
      return amount;
  }
}

function substitute(job: Job, substitution: Substitution, rule: Rule, amount: Amount): string {
  const { operand, target, isTripled } = substitution;
  const value = operandOf(substitution, rule, amount);
  if (typeof target === 'string') return job.writer.locale.formatDecimal(fromAmount(value), target);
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

/** Most rules for negative numbers only put a word beside what a set writes for the size. */
function writeNegative(job: Job, set: RuleSet, size: number): string {
  const rule = set.special['-x'] ?? aliasOf(set)?.special['-x'];
  const step = rule?.steps.length === 1 ? rule.steps[0] : undefined;
  if (step?.set && step.operand === 'absolute') return writeSteps(job, rule!, rule!.steps, size, size);
  return writeWithChosenRule(job, set, wholeAmount(size, true));
}

export function ruleWriter(book: RuleBook, locale: RuleLocale): RuleWriter {
  const sets = book.allSets.map(() => undefined);
  return { book, locale, sets, room: MAX_TABLES, writeAmount: writeWithChosenRule, writeStep };
}

/** A `number` must be a safe integer. As in ICU, an amount beyond 64 bits is written in digits. */
export function writeNumber(writer: RuleWriter, set: RuleSet, input: Amount | number): string {
  const job = new Job(writer, input);
  if (typeof input === 'number') return input < 0 ? writeNegative(job, set, -input) : writeCount(job, set, input);
  if (typeof input.whole === 'bigint' && input.whole >> 63n) return writer.locale.formatDecimal(fromAmount(input));
  return writeWithSet(job, set, input);
}
