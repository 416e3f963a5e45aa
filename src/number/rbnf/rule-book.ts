// Reads a description: rule sets, and each rule's descriptor and optional text.
import { PatternSyntaxError } from '../../core/errors.js';
import { narrow, remainder, type Whole } from './amount.js';
import { readElements, type BodyScope, type RuleKind } from './rule-body.js';
import type { FractionKey, Operand, Rule, RuleBook, RuleElement, RuleSet, SpecialKey, Step } from './rule.js';

/** A stretch of the description. */
type Excerpt = readonly [text: string, index: number];
type BookScope = Pick<BodyScope, 'sets' | 'defaultSet' | 'patterns' | 'fail'>;

const USUAL_DEFAULTS = ['%spellout-numbering', '%digits-ordinal', '%duration'];
// Unlike `\s`, this leaves out the no-break spaces, which are text.
const LEADING_SPACE = /^\p{Pattern_White_Space}*/u;
const THOUSAND = 1000;
/** A quotient, a plural choice and a remainder. No language's rule has more, but a user's may have any number. */
const MAX_USUAL_STEPS = 3;
const LARGEST_BASE = 2n ** 63n - 1n;

function after([text, index]: Excerpt, length: number): Excerpt {
  const skipped = length + LEADING_SPACE.exec(text.slice(length))![0].length;
  return [text.slice(skipped), index + skipped];
}

function splitRuleSets(description: string, fail: BookScope['fail']): Map<string, Excerpt[]> {
  const sets = new Map<string, Excerpt[]>();
  let current: Excerpt[] | undefined;
  for (const { 0: text, index } of description.matchAll(/[^;]+/g)) {
    let rule = after([text, index], 0);
    if (!rule[0]) continue;
    if (rule[0][0] === '%') {
      const name = /^%[^:]+(?=:)/.exec(rule[0])?.[0] ?? fail('End the name of the rule set with ":"', rule[1]);
      if (sets.has(name)) fail('Two rule sets have this name; rename one', rule[1]);
      current = [];
      sets.set(name, current);
      rule = after(rule, name.length + 1);
      if (!rule[0] || /^%.*:/.test(rule[0])) fail('The rule set needs at least one rule', rule[1]);
    }
    if (!current) {
      current = [];
      sets.set('%default', current);
    }
    current.push(rule);
  }
  // Collation rules, which only ICU's lenient parser reads.
  sets.delete('%%lenient-parse');
  return sets;
}

/** Reads `1000`, `1100/100` or `1,000>`. The divisor is the largest power of the radix that the base reaches. */
function readBase(descriptor: string, index: number, fail: BookScope['fail']): [base: bigint, divisor: Whole] {
  const [, digits, radixDigits = '10', arrows = ''] =
    /^(\d{1,19})(?:\/(\d{1,19}))?(>*)$/.exec(descriptor.replace(/[\s,.]/g, '')) ??
    fail('Expected a number, -x, x.x, 0.x, x.0, Inf or NaN before the colon', index);
  const [base, radix] = [BigInt(digits!), BigInt(radixDigits)];
  if (base > LARGEST_BASE) fail(`A rule's number can be at most ${LARGEST_BASE}`, index);
  if (radix < 2) fail('The radix must be 2 or more', index);
  let exponent = -arrows.length;
  for (let power = radix; power <= base; power *= radix) exponent++;
  if (exponent < 0) fail('The descriptor has more ">" than its number has powers of the radix', index);
  return [base, narrow(radix ** BigInt(exponent))];
}

/** A rule with `[a]` or `[a|b]` has two variants: the full one with `a`, and the short one with nothing or `b`. */
function readVariants([text, index]: Excerpt, scope: BodyScope): [full: RuleElement[], short?: RuleElement[]] {
  const read = (start: number, end: number): RuleElement[] =>
    readElements(text.slice(start, end), index + start, scope);
  const start = text[0] === "'" ? 1 : 0;
  const [open, close] = [text.indexOf('['), text.indexOf(']')];
  if (open < 0 || close < open || scope.kind === 'negative' || scope.kind === 'non-finite') {
    return [read(start, text.length)];
  }
  const bar = text.indexOf('|', open);
  const split = bar >= 0 && bar < close ? bar : close;
  const [head, tail] = [read(start, open), read(close + 1, text.length)];
  return [
    [...head, ...read(open + 1, split), ...tail],
    [...head, ...read(split + 1, close), ...tail],
  ];
}

function makeStep(element: Step['element']): Step {
  const { operand, target } = 'operand' in element ? element : { operand: undefined, target: undefined };
  return { element, operand, set: typeof target === 'object' && 'rules' in target ? target : undefined, after: '' };
}

function isSplit(steps: readonly Step[]): boolean {
  const isPlain = ({ element }: Step): boolean =>
    'forms' in element && !element.hasExactForms && [...element.forms.values()].every((form) => form.length === 1);
  const last = steps.at(-1);
  if (steps[0]?.operand !== 'quotient' || last?.operand !== 'remainder' || last.after) return false;
  return steps.length === 2 || (steps.length === MAX_USUAL_STEPS && isPlain(steps[1]!));
}

function makeRule(elements: RuleElement[], index: number, base = 0n, divisor: Whole = 1): Rule {
  let start = '';
  const steps: Step[] = [];
  for (const element of elements) {
    if (typeof element !== 'string') steps.push(makeStep(element));
    else if (steps.length) steps.at(-1)!.after += element;
    else start += element;
  }
  const takes = (operand: Operand): boolean => steps.some((step) => step.operand === operand);
  const hasRemainder = takes('remainder');
  return {
    base: narrow(base),
    divisor,
    start,
    steps,
    hasRemainder,
    yieldsRoundNumbers: hasRemainder && !!remainder(base, divisor),
    divides: hasRemainder || takes('quotient'),
    passesSign: takes('same') || takes('whole'),
    alias: elements.length === 1 && takes('same') ? steps[0]!.set : undefined,
    isSplit: !start && isSplit(steps),
    middles: undefined,
    tail: undefined,
    index,
  };
}

function addSet(rules: Rule[], allSets: RuleSet[]): RuleSet {
  const set = emptySet('', allSets.length);
  set.rules.push(...rules);
  allSets.push(set);
  return set;
}

/** Lets a set of one rule stand for each pattern or `>>>` that takes a part of a count, so that those get tables too. */
function addStandIns({ steps, hasRemainder, index }: Rule, allSets: RuleSet[]): void {
  if (!hasRemainder || steps.length > MAX_USUAL_STEPS) return;
  for (const step of steps) {
    const { element } = step;
    if (step.set || !('target' in element) || element.operand === 'same') continue;
    const rule = makeRule([{ ...element, operand: 'same' }], index);
    // The rule before takes the remainder, whatever that is.
    if (typeof element.target !== 'string') Object.assign(rule, element.target, { base: 0, yieldsRoundNumbers: false });
    step.set = addSet([rule], allSets);
  }
}

/** Its tables join "thousand" to the words that follow, which saves a piece of text in most large numbers. */
function addTail(rule: Rule, allSets: RuleSet[]): void {
  const { isSplit, steps, divisor, index } = rule;
  if (!isSplit || steps.length > 2 || !steps[0]!.after || divisor !== THOUSAND) return;
  const joined = makeRule([steps[0]!.after, { operand: 'same', target: steps[1]!.set!, isTripled: false }], index);
  // The empty rule ends the tables where the remainders end.
  rule.tail = addSet([joined, makeRule([], index, BigInt(THOUSAND))], allSets);
}

function addFractionRules(set: RuleSet, descriptor: string, full: Rule, short: Rule | undefined): void {
  const add = (key: FractionKey, rule: Rule): void => {
    (set.fractional[key] ??= new Map([['', rule]])).set(descriptor[1]!, rule);
  };
  const key = (descriptor[0]! + descriptor[2]) as FractionKey;
  if (!short || key === '0x') return add(key, full);
  add('xx', full);
  add(key === 'xx' ? '0x' : 'x0', short);
}

function readRuleSet(owner: RuleSet, excerpts: readonly Excerpt[], book: BookScope): void {
  const { rules, isForFractions } = owner;
  let nextBase = 0n;
  for (const excerpt of excerpts) {
    const [text, index] = excerpt;
    const colon = text.indexOf(':');
    const descriptor = colon < 0 ? String(nextBase) : text.slice(0, colon);
    const read = (kind: RuleKind): ReturnType<typeof readVariants> =>
      readVariants(after(excerpt, colon + 1), { ...book, kind, owner, previous: rules.at(-1) });

    if (/^(-x|Inf|NaN)$/.test(descriptor)) {
      owner.special[descriptor as SpecialKey] = makeRule(
        read(descriptor === '-x' ? 'negative' : 'non-finite')[0],
        index,
      );
    } else if (/^(x.x|0.x|x.0)$/.test(descriptor)) {
      const [full, short] = read('fractional');
      addFractionRules(owner, descriptor, makeRule(full, index), short && makeRule(short, index));
    } else {
      const [base, divisor] = readBase(descriptor, index, book.fail);
      if (base < nextBase) book.fail(`Rules must be in ascending order, so this one needs ${nextBase} or more`, index);
      if (isForFractions && !base) book.fail('A rule for fractions needs a denominator of 1 or more', index);
      const [full, short] = read(isForFractions ? 'denominator' : 'normal');
      const step = isForFractions ? 0n : 1n;
      nextBase = base;
      // Optional text makes two rules: one for the round number itself, and one for those that follow it.
      if (short && base && !remainder(base, divisor)) {
        rules.push(makeRule(short, index, base, divisor));
        nextBase += step;
      }
      rules.push(makeRule(full, index, nextBase, divisor));
      nextBase += step;
    }
  }
}

function isPublicName(name: string): boolean {
  return !name.startsWith('%%');
}

function emptySet(name: string, place: number): RuleSet {
  const special = { '-x': undefined, Inf: undefined, NaN: undefined };
  const fractional = { xx: undefined, '0x': undefined, x0: undefined };
  return { name, place, rules: [], special, fractional, isForFractions: false };
}

export function readRuleBook(description: string): RuleBook {
  const fail = (problem: string, index: number): never => {
    throw new PatternSyntaxError(problem, description, index);
  };
  const excerpts = splitRuleSets(description, fail);
  const names = [...excerpts.keys()];
  const sets = new Map(names.map((name, place) => [name, emptySet(name, place)]));
  const defaultName =
    names.findLast((name) => USUAL_DEFAULTS.includes(name)) ??
    names.findLast(isPublicName) ??
    fail('The description needs a public rule set, such as "%main: 0: zero;"', 0);
  const publicSets = Object.setPrototypeOf(Object.fromEntries([...sets].filter(([name]) => isPublicName(name))), null);
  const book = {
    description,
    sets,
    publicSets,
    defaultSet: sets.get(defaultName)!,
    patterns: new Map<string, number>(),
  };

  // A set reads differently once a fraction rule names it, and that rule may come later in the description.
  const scope = { ...book, fail };
  const readAsOrdinary = new Set<RuleSet>();
  for (const [name, set] of sets) {
    if (!set.isForFractions) readAsOrdinary.add(set);
    readRuleSet(set, excerpts.get(name)!, scope);
  }
  for (const set of readAsOrdinary) {
    if (!set.isForFractions) continue;
    set.rules.length = 0;
    readRuleSet(set, excerpts.get(set.name)!, scope);
  }
  const allSets = [...sets.values()];
  for (const rule of allSets.flatMap(({ rules }) => rules)) {
    addStandIns(rule, allSets);
    addTail(rule, allSets);
  }
  return { ...book, allSets };
}
