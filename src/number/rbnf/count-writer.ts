// Writes counts: safe integers that are not negative. Most of the work on any number is on those. So a set is linked at its
// first use, and once it is in steady use its rules for small numbers are expanded into tables.
import { PatternSyntaxError, show } from '../../core/errors.js';
import { MAX_MESSAGE_LENGTH } from '../../core/limits.js';
import { CATEGORIES } from '../plural/plural-select.js';
import { fromAmount, wholeAmount, type Amount, type Whole } from './amount.js';
import { basesReached } from './rule-choice.js';
import type { PluralChoice, Rule, RuleBook, RuleLocale, RuleSet, Step, Substitution } from './rule.js';

/** The rules of a book in one locale. */
export interface RuleWriter {
  readonly book: RuleBook;
  readonly locale: RuleLocale;
  /** By the place of a set in the book. */
  readonly sets: (LinkedSet | undefined)[];
  /** How many more tables it may make. */
  room: number;
  // The state of the call in hand. A user's rules can recurse without end, or double their work at each level.
  input: Amount | number;
  depth: number;
  effort: number;
  // For what takes more than plain arithmetic. They are handed in, since their module imports this one.
  readonly writeAmount: (writer: RuleWriter, set: RuleSet, amount: Amount) => string;
  readonly writeStep: (writer: RuleWriter, step: Step, rule: Rule, amount: Amount) => string;
}

/** Where it has no entry, the rules are followed. */
type Table<Entry> = (Entry | undefined)[];

/** The counts from 1,201 to 1,299 are "one thousand two hundred ", and then what some set writes for 1 to 99. */
interface Block {
  readonly start: string;
  readonly ends: Table<string>;
}

interface LinkedSet {
  readonly source: RuleSet;
  /** Those of the source, or the ones of other sets that they lead straight to. */
  readonly rules: readonly Rule[];
  /** The bases of its rules, and then infinity. */
  readonly bases: Float64Array;
  /** By a count's length in bits, how many bases it is sure to reach, up to 33 bits. */
  readonly reached: readonly number[];
  readonly texts: Table<string>;
  /** Made when the set has its texts, and then takes a count that is in a block. */
  blocks: Table<Block> | undefined;
  /** How many counts a block has: 100, or 60 where the rules count in minutes. */
  readonly blockSize: number;
  /** Its tables have nothing for the counts from here on. It is 0 until the set is expanded. */
  limit: number;
  /** How many counts it has taken until then. */
  uses: number;
}

const MAX_DEPTH = 64;
const MAX_EFFORT = 2 * MAX_MESSAGE_LENGTH;
export const EFFORT_PER_STEP = 20;
const INDEXED_BITS = 32;
/** Below this, the engine can divide in integers. */
const SMALL_LIMIT = 2 ** 30;
/** The length of a table. */
const HUNDRED = 100;
const SIXTY = 60;
/** By then a set has done about as much work as a table takes, so a format that is used only once pays for none. */
const USES_BEFORE_TABLES = 100;
/** These bound the tables of a user's rules. */
const MAX_ENTRY_LENGTH = 100;
export const MAX_TABLES = 256;
const MAX_TABLE_EFFORT = 400 * HUNDRED;

function endless({ input, book }: RuleWriter, rule: Rule): Error {
  const problem = `The rules do not come to an end for ${show(typeof input === 'number' ? input : fromAmount(input))}`;
  return new PatternSyntaxError(`${problem}; let this one pass on a smaller number`, book.description, rule.index);
}

/** Counts a step of the rule, whose text has this length so far. */
export function spend(writer: RuleWriter, rule: Rule, length: number): void {
  writer.effort += EFFORT_PER_STEP;
  if (writer.depth > MAX_DEPTH || writer.effort + length > MAX_EFFORT) throw endless(writer, rule);
}

/** A text to keep, unless it is too long. `+` gives a tree of pieces, which every use would have to walk. */
function asEntry(text: string): string | undefined {
  return text.length > MAX_ENTRY_LENGTH ? undefined : text.split('').join('');
}

/** A table has an allowance of its own, and the call in hand goes on as it was. */
function fill<Entry>(
  writer: RuleWriter,
  table: Table<Entry>,
  make: (index: number) => Entry | undefined,
): Table<Entry> {
  if (writer.room-- <= 0) return table;
  const { depth, effort } = writer;
  writer.depth++;
  writer.effort = MAX_EFFORT - MAX_TABLE_EFFORT;
  try {
    while (table.length < HUNDRED) table.push(make(table.length));
  } catch {
    // The rest is left to the rules, which report their fault if such a number ever comes.
  }
  writer.depth = depth;
  writer.effort = effort;
  return table;
}

/** The set to which this one hands every count. */
export function aliasOf({ rules, isForFractions }: RuleSet): RuleSet | undefined {
  return rules.length === 1 && rules[0]!.base === 0 && !isForFractions ? rules[0]!.alias : undefined;
}

/** In place of a rule that hands its counts to another set, the rule of that set that takes them all, if there is one. */
function takingRule(rule: Rule, limit: Whole = Infinity): Rule {
  if (!rule.alias || rule.alias.isForFractions) return rule;
  const { rules } = rule.alias;
  const reached = basesReached(rules, rule.base);
  const taker = rules[reached - 1];
  return taker && !taker.yieldsRoundNumbers && limit <= (rules[reached]?.base ?? Infinity) ? taker : rule;
}

function link(writer: RuleWriter, source: RuleSet): LinkedSet {
  // An alias needs no tables of its own.
  const other = aliasOf(source);
  if (other && writer.depth < MAX_DEPTH) {
    writer.depth++;
    const set = linked(writer, other);
    writer.depth--;
    return (writer.sets[source.place] = set);
  }
  const own = source.isForFractions ? [] : source.rules;
  const rules = own.map((rule, index) => takingRule(rule, own[index + 1]?.base));
  const blockSize = rules[basesReached(own, HUNDRED) - 1]?.divisor === SIXTY ? SIXTY : HUNDRED;
  return (writer.sets[source.place] = {
    source,
    rules,
    bases: Float64Array.from([...own.map(({ base }) => Number(base)), Infinity]),
    reached: Array.from({ length: INDEXED_BITS + 2 }, (_, bits) => basesReached(own, bits && 2 ** (bits - 1))),
    texts: [],
    blocks: undefined,
    blockSize,
    limit: 0,
    uses: 0,
  });
}

function expand(writer: RuleWriter, set: LinkedSet): void {
  // Its rules can lead back to it, and then find the texts of the smaller counts.
  set.limit = set.blockSize * HUNDRED;
  fill(writer, set.texts, (count) => (count < set.bases[0]! ? undefined : asEntry(writeByRule(writer, set, count))));
}

function linked(writer: RuleWriter, set: RuleSet): LinkedSet {
  return writer.sets[set.place] ?? link(writer, set);
}

function reachedBy({ bases, reached }: LinkedSet, count: number): number {
  let index = reached[count < 2 ** INDEXED_BITS ? INDEXED_BITS - Math.clz32(count) : INDEXED_BITS + 1]!;
  while (bases[index]! <= count) index++;
  return index;
}

/** Follows the rules for all the counts after `first` in its block at once, for as long as they write the same. */
function findBlock(writer: RuleWriter, set: LinkedSet, first: number): Block | undefined {
  const { blockSize } = set;
  let start = '';
  while (first) {
    const reached = reachedBy(set, first + 1);
    const rule = set.rules[reached - 1];
    const last = rule?.steps.at(-1);
    if (!rule || set.bases[reached]! < first + blockSize) return;
    if (!last?.set || last.after || last.operand === 'quotient') return;
    const others = rule.steps.slice(0, -1);
    const divisor = rule.divisor as number;
    if ((rule.divides || others.length) && divisor % blockSize) return;
    if (!others.every(({ operand, set }) => !operand || (operand === 'quotient' && set))) return;
    start += writeSteps(writer, rule, others, first, timesIn(first, rule));
    spend(writer, rule, start.length);
    set = linked(writer, last.set);
    if (last.operand === 'remainder') first %= divisor;
  }
  if (!set.limit) expand(writer, set);
  const entry = asEntry(start);
  return entry === undefined ? undefined : { start: entry, ends: set.texts };
}

function makeBlocks(writer: RuleWriter, set: LinkedSet): Table<Block> {
  const blocks = fill(writer, (set.blocks = []), (index) => findBlock(writer, set, index * set.blockSize));
  set.limit = Math.max(set.blockSize * (blocks.findLastIndex(Boolean) + 1), HUNDRED);
  return blocks;
}

/** A divisor is no larger than its rule's base, so that of a count's rule is a number. */
function timesIn(count: number, { divisor }: Rule): number {
  const by = divisor as number;
  return count < SMALL_LIMIT && by < SMALL_LIMIT ? ((count | 0) / (by | 0)) | 0 : Math.floor(count / by);
}

export function writePlural(
  { locale }: RuleWriter,
  { type, forms, hasExactForms }: PluralChoice,
  count: Whole,
): string {
  const exact = hasExactForms ? forms.get(`=${count}`) : undefined;
  const form = exact ?? forms.get(locale.pluralCategory(count, type)) ?? forms.get('other')!;
  return form.length > 1 ? form.join(locale.formatDecimal(count)) : form[0]!;
}

/** For a step that no set takes. */
function writeElement(writer: RuleWriter, step: Step, rule: Rule, count: number, times: number): string {
  const { element, operand } = step;
  if (operand && operand !== 'same') return writer.writeStep(writer, step, rule, wholeAmount(count));
  const text = operand
    ? writer.locale.formatDecimal(count, (element as Substitution).target as string)
    : writePlural(writer, element as PluralChoice, times);
  writer.effort += text.length;
  return text;
}

/** `times` is the quotient. */
export function writeSteps(
  writer: RuleWriter,
  rule: Rule,
  steps: readonly Step[],
  count: number,
  times: number,
): string {
  const divisor = rule.divisor as number;
  let text = rule.start;
  for (let i = 0; i < steps.length; i++) {
    const step = steps[i]!;
    const { operand, set, after } = step;
    const passed = operand === 'quotient' ? times : operand === 'remainder' ? count - times * divisor : count;
    const piece = set ? writeCount(writer, set, passed) : writeElement(writer, step, rule, count, times);
    text = text ? text + piece : piece;
    if (after) text += after;
    spend(writer, rule, text.length);
  }
  return text;
}

function inflectedMiddle({ locale }: RuleWriter, rule: Rule, times: number): string {
  const { steps } = rule;
  const { type, forms } = steps[1]!.element as PluralChoice;
  if (!rule.middles) {
    const middle = (name: string): string =>
      [steps[0]!.after, (forms.get(name) ?? forms.get('other')!)[0], steps[1]!.after].join('');
    rule.middles = Object.fromEntries(CATEGORIES.map((name) => [name, middle(name)]));
  }
  return rule.middles[locale.pluralCategory(times, type)]!;
}

function writeSplit(writer: RuleWriter, rule: Rule, count: number, times: number): string {
  const { steps } = rule;
  const upper = writeCount(writer, steps[0]!.set!, times);
  const rest = count - times * (rule.divisor as number);
  if (rule.tail) return upper + writeCount(writer, rule.tail, rest);
  const middle = steps.length > 2 ? inflectedMiddle(writer, rule, times) : steps[0]!.after;
  const lower = writeCount(writer, steps[steps.length - 1]!.set!, rest);
  return (middle ? upper + middle : upper) + lower;
}

function writeByRule(writer: RuleWriter, set: LinkedSet, count: number): string {
  if (!set.limit && ++set.uses >= USES_BEFORE_TABLES) expand(writer, set);
  const reached = reachedBy(set, count);
  let rule = reached ? set.rules[reached - 1] : undefined;
  let times = rule ? timesIn(count, rule) : 0;
  if (rule?.yieldsRoundNumbers && times * (rule.divisor as number) === count) {
    rule = set.source.rules[reached - 2];
    if (rule) times = timesIn(count, rule);
  }
  if (!rule) return writer.writeAmount(writer, set.source, wholeAmount(count));
  writer.depth++;
  spend(writer, rule, 0);
  const text = rule.isSplit
    ? writeSplit(writer, rule, count, times)
    : rule.alias
      ? writeCount(writer, rule.alias, count)
      : writeSteps(writer, rule, rule.steps, count, times);
  writer.depth--;
  if (text.length > MAX_EFFORT) throw endless(writer, rule);
  return text;
}

function lookUp(writer: RuleWriter, set: LinkedSet, count: number): string | undefined {
  if (count >= set.limit) return undefined;
  // This tells the engine that it may use integers.
  const small = count | 0;
  if (small < HUNDRED) return set.texts[small];
  // Dividing by a constant is quicker.
  const index = set.blockSize === HUNDRED ? (small / HUNDRED) | 0 : (small / SIXTY) | 0;
  const rest = small - index * set.blockSize;
  const block = (set.blocks ?? makeBlocks(writer, set))[index];
  const end = block && rest ? block.ends[rest] : undefined;
  return end === undefined ? end : block!.start + end;
}

export function writeCount(writer: RuleWriter, source: RuleSet, count: number): string {
  const set = linked(writer, source);
  return lookUp(writer, set, count) ?? writeByRule(writer, set, count);
}
