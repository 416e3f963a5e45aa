// Writes any number by rules: its sign, its fraction, and whole numbers too large to be counts.
import { IllegalArgumentError, show } from '../../core/errors.js';
import { Amount, fromAmount, quotient, remainder, toAmount, wholeAmount, type Whole } from './amount.js';
import {
  aliasOf,
  EFFORT_PER_STEP,
  MAX_TABLES,
  spend,
  writeCount,
  writePlural,
  writeSteps,
  type RuleWriter,
} from './count-writer.js';
import { ASCII_ZERO, chooseRule, nearestWhole, numeratorOf } from './rule-choice.js';
import type { Rule, RuleBook, RuleLocale, RuleSet, Step, Substitution } from './rule.js';

const MAX_SPELLED_DIGITS = 20;

function writeWithSet(writer: RuleWriter, set: RuleSet, amount: Amount): string {
  const { isNegative, whole, fraction } = amount;
  const isCount = !isNegative && !fraction && Number.isSafeInteger(whole);
  return isCount ? writeCount(writer, set, whole as number) : writeWithChosenRule(writer, set, amount);
}

function writeWithChosenRule(writer: RuleWriter, set: RuleSet, amount: Amount): string {
  if (set.isForFractions) writer.effort += EFFORT_PER_STEP * set.rules.length;
  const { locale } = writer;
  const rule = chooseRule(set, amount, locale.decimalSeparator);
  // Where the set has no rule for negative numbers and this rule would lose the sign, it goes in front.
  if (rule && amount.isNegative && !rule.passesSign && !set.special['-x']) {
    return locale.minusSign + writeWithRule(writer, rule, new Amount(false, amount.whole, amount.fraction));
  }
  if (rule) return writeWithRule(writer, rule, amount);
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

function writeWithRule(writer: RuleWriter, rule: Rule, given: Amount): string {
  const amount = given.fraction && rule.divides ? withCarry(given, rule) : given;
  let text = rule.start;
  writer.depth++;
  spend(writer, rule, text.length);
  for (const step of rule.steps) {
    const piece = writeStep(writer, step, rule, amount);
    text = text ? text + piece : piece;
    if (step.after) text += step.after;
    spend(writer, rule, text.length);
  }
  writer.depth--;
  return text;
}

function writeStep(writer: RuleWriter, { element }: Step, rule: Rule, amount: Amount): string {
  const text =
    'forms' in element
      ? writePlural(writer, element, countOf(rule, amount))
      : substitute(writer, element, rule, amount);
  writer.effort += text.length;
  return text;
}

function countOf({ divisor }: Rule, amount: Amount): Whole {
  return amount.whole === 0 && amount.fraction ? numeratorOf(amount, divisor) : quotient(amount.whole, divisor);
}

function shortened(fraction: string): string {
  const units = numeratorOf(new Amount(false, 0, fraction), 10n ** BigInt(MAX_SPELLED_DIGITS));
  const rounded = toAmount(`${units}e-${MAX_SPELLED_DIGITS}`);
  // The whole part has been written, so a fraction that would round up to one is cut off instead.
  return rounded.whole ? fraction.slice(0, MAX_SPELLED_DIGITS) : rounded.fraction;
}

function spellDigits(writer: RuleWriter, set: RuleSet, fraction: string, separator: string): string {
  const digits = (fraction.length > MAX_SPELLED_DIGITS ? shortened(fraction) : fraction) || '0';
  let text = writeCount(writer, set, digits.charCodeAt(0) - ASCII_ZERO);
  for (let i = 1; i < digits.length; i++)
    text += separator + writeCount(writer, set, digits.charCodeAt(i) - ASCII_ZERO);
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

function substitute(writer: RuleWriter, substitution: Substitution, rule: Rule, amount: Amount): string {
  const { operand, target, isTripled } = substitution;
  const value = operandOf(substitution, rule, amount);
  if (typeof target === 'string') return writer.locale.formatDecimal(fromAmount(value), target);
  if ('steps' in target) return writeWithRule(writer, target, value);
  if (operand === 'digits') return spellDigits(writer, target, amount.fraction, isTripled ? '' : ' ');
  let zeros = '';
  if (operand === 'numerator' && isTripled && value.whole) {
    for (let scaled = BigInt(value.whole) * 10n; scaled < rule.base; scaled *= 10n) {
      zeros += `${writeCount(writer, target, 0)} `;
    }
  }
  return zeros + writeWithSet(writer, target, value);
}

/** Most rules for negative numbers only put a word beside what a set writes for the size. */
function writeNegative(writer: RuleWriter, set: RuleSet, size: number): string {
  const rule = set.special['-x'] ?? aliasOf(set)?.special['-x'];
  const step = rule?.steps.length === 1 ? rule.steps[0] : undefined;
  if (step?.set && step.operand === 'absolute') return writeSteps(writer, rule!, rule!.steps, size, size);
  return writeWithChosenRule(writer, set, wholeAmount(size, true));
}

export function ruleWriter(book: RuleBook, locale: RuleLocale): RuleWriter {
  const sets = book.allSets.map(() => undefined);
  return {
    book,
    locale,
    sets,
    room: MAX_TABLES,
    input: wholeAmount(0),
    depth: 0,
    effort: 0,
    writeAmount: writeWithChosenRule,
    writeStep,
  };
}

/** A `number` must be a safe integer. As in ICU, an amount beyond 64 bits is written in digits. */
export function writeNumber(writer: RuleWriter, set: RuleSet, input: Amount | number): string {
  writer.input = input;
  writer.depth = writer.effort = 0;
  if (typeof input === 'number') return input < 0 ? writeNegative(writer, set, -input) : writeCount(writer, set, input);
  if (typeof input.whole === 'bigint' && input.whole >> 63n) return writer.locale.formatDecimal(fromAmount(input));
  return writeWithSet(writer, set, input);
}
