// Compiles a parsed message into closures. A case is compiled when it is first chosen.
import { illegal } from '../core/arguments.js';
import { memoize } from '../core/cache.js';
import { IllegalArgumentError, show } from '../core/errors.js';
import { writtenOperands } from '../number/plural-operands.js';
import {
  integerOperands,
  localePluralRules,
  pluralIndex,
  type PluralOperands,
  type PluralRule,
} from '../number/plural-select.js';
import { secondReading } from './apostrophes.js';
import { countWriter, isCompact, numberWriter } from './argument-styles.js';
import { checkCount, choiceIndex, exactIndex, keywordIndex, lessOffset, type Count } from './branches.js';
import { chunksOutput } from './output.js';
import { ICU_SYNTAX, parseMessage } from './parser.js';
import { GIVES_MESSAGE, type ArgumentFormat, type MessageSettings } from './settings.js';
import { simpleStep, writeFormatted, writeLiteral, writeValue, type Step, type ValueStep } from './steps.js';
import { levelNodes, type Argument, type BranchingArgument, type MessageNode, type Tag } from './tree.js';
import { describe, toText, valueOf } from './values.js';

/** A longer message keeps no formats for its arguments, as those of a million characters would fill a small heap. */
const LONGEST_KEPT = 50_000;

interface Scope {
  readonly settings: MessageSettings;
  readonly depth: number;
  /** The name of the argument that `#` shows. */
  readonly countName: string;
}

function refuseIfStrict(name: string, { settings }: Scope): void {
  if (settings.isStrict) {
    throw new IllegalArgumentError(`Missing value for ${show(name)}. Pass one for ${show(settings.source)}.`);
  }
}

/** How a count is shown is told by the first `#` or mention of its argument in the case `other`. */
function shownOperands(
  { name, branches }: BranchingArgument,
  { locale }: MessageSettings,
): (count: Count) => PluralOperands {
  const mention = levelNodes(branches[keywordIndex(branches, 'other')]!.nodes).find(
    (node) => node.type === '#' || ('style' in node && node.name === name),
  );
  // As in ICU, a count that is abbreviated ("1.2K") or in words has the category of its full value.
  if (mention?.type === 'number' && !isCompact(mention.style)) return numberWriter(locale, mention.style).operands;
  if (mention && mention.type !== '#' && mention.type !== 'plain') return writtenOperands;
  return countWriter(locale).operands;
}

const SMALL_COUNTS = 256;

/** The index of the rule for each small whole number, which most counts are. */
const rulesOfSmallCounts = /* @__PURE__ */ memoize((rules: readonly PluralRule[]) =>
  Uint8Array.from({ length: SMALL_COUNTS }, (_, count) => pluralIndex(rules, integerOperands(count))),
);

function branchingStep(argument: BranchingArgument, { settings, depth }: Scope): ValueStep {
  const { type, name, offset, branches } = argument;
  const steps: Step[] = [];
  const compileCase = (index: number): Step => {
    const branch = branches[index]!;
    const scope = { settings, depth: depth + 1, countName: name };
    const second =
      settings.apostropheMode === 'double-required' && secondReading(settings.source, branch, settings, depth + 1);
    return (steps[index] = second
      ? compileNodes(second.nodes, { ...scope, settings: forSubMessage(settings, second.source) })
      : compileNodes(branch.nodes, scope));
  };
  const caseAt = (index: number): Step => steps[index] ?? compileCase(index);
  const toCount = (value: unknown): Count => (typeof value === 'number' ? value : checkCount(value, describe(name)));

  if (type === 'select') {
    return (value, output, values) => caseAt(keywordIndex(branches, toText(value, name)))(values, output, 0);
  }
  if (type === 'choice') {
    return (value, output, values) => caseAt(choiceIndex(branches, toCount(value)))(values, output, 0);
  }
  const rules = localePluralRules(settings.locale, type === 'plural' ? 'cardinal' : 'ordinal');
  const smallRules = rulesOfSmallCounts(rules);
  const plainOperands = countWriter(settings.locale).operands;
  const ruleSteps: Step[] = [];
  let operands: ((count: Count) => PluralOperands) | undefined;
  return (value, output, values) => {
    const given = toCount(value);
    const count = offset ? lessOffset(given, offset) : given;
    const exact = exactIndex(branches, given);
    if (exact >= 0) return caseAt(exact)(values, output, count);
    operands ??= shownOperands(argument, settings);
    const isListed = operands === plainOperands && typeof count === 'number' && (count & (SMALL_COUNTS - 1)) === count;
    const rule = isListed ? smallRules[count]! : pluralIndex(rules, operands(count));
    return (ruleSteps[rule] ??= caseAt(keywordIndex(branches, rules[rule]?.[0] ?? 'other')))(values, output, count);
  };
}

function forSubMessage(settings: MessageSettings, source: string): MessageSettings {
  return { ...settings, source, customFormats: undefined };
}

function customStep(name: string, format: ArgumentFormat, { settings }: Scope): ValueStep {
  if (!(GIVES_MESSAGE in format)) return (value, output) => writeFormatted(name, value, output, format);
  return (value, output, values) => {
    const source = format.format(value)!;
    const isMessage = source.includes('{') || settings.apostropheMode === 'double-optional';
    const nodes = isMessage ? parseMessage(source, { ...ICU_SYNTAX, hasTags: settings.hasTags }).nodes : [source];
    return compileMessage(nodes, { ...forSubMessage(settings, source), ...ICU_SYNTAX })(values, output, 0);
  };
}

function argumentStep(argument: Argument, scope: Scope): Step {
  const { name } = argument;
  const custom = scope.settings.customFormats?.get(argument.start);
  const isPlain = argument.type === 'plain' && !custom;
  let write: ValueStep;
  if (custom) write = customStep(name, custom, scope);
  else write = 'style' in argument ? simpleStep(argument, scope.settings) : branchingStep(argument, scope);
  return (values, output) => {
    const value = valueOf(values, name);
    if (isPlain && !output && typeof value === 'string') return value;
    if (value !== undefined) return value === null ? writeValue(name, value, output) : write(value, output, values);
    refuseIfStrict(name, scope);
    return writeValue(name, `{${name}}`, output);
  };
}

function tagStep({ name, nodes }: Tag, scope: Scope): Step {
  const content = compileNodes(nodes ?? [], { ...scope, depth: scope.depth + 1 });
  return (values, output, count) => {
    const render = valueOf(values, name);
    if (render === undefined) {
      refuseIfStrict(name, scope);
      if (!nodes) return writeLiteral(`<${name}/>`, output);
      return writeLiteral(`<${name}>`, output) + content(values, output, count) + writeLiteral(`</${name}>`, output);
    }
    if (typeof render !== 'function') throw illegal(describe(name), render, 'a function, since it is a tag');
    const chunks: unknown[] = [];
    const text = content(values, output?.chunks && chunksOutput(chunks), count);
    let written = '';
    for (const chunk of [render(text ? [text] : chunks)].flat()) written += writeValue(name, chunk, output, 'tag');
    return written;
  };
}

function nodeStep(node: Exclude<MessageNode, string>, scope: Scope): Step {
  if (node.type === 'tag') return tagStep(node, scope);
  if ('style' in node && scope.settings.source.length > LONGEST_KEPT) {
    return (values, output, count) => argumentStep(node, scope)(values, output, count);
  }
  if (node.type !== '#') return argumentStep(node, scope);
  const writer = countWriter(scope.settings.locale);
  return (_, output, count) => (output ? writeFormatted(scope.countName, count, output, writer) : writer.format(count));
}

function compileNodes(nodes: readonly MessageNode[], scope: Scope): Step {
  // The text at `i` comes before the step at `i`, and one more comes last.
  const texts = [''];
  const steps: Step[] = [];
  let countStep: Step | undefined;
  for (const node of nodes) {
    if (typeof node === 'string') texts[steps.length] += node;
    else texts[steps.push(node.type === '#' ? (countStep ??= nodeStep(node, scope)) : nodeStep(node, scope))] = '';
  }
  return (values, output, count) => {
    let text = writeLiteral(texts[0]!, output);
    for (let i = 0; i < steps.length;) {
      const written = steps[i++]!(values, output, count);
      const after = texts[i]!;
      // Joining costs a call even where one side is empty.
      text = text === '' ? written : text + written;
      if (after !== '') text += writeLiteral(after, output);
    }
    return text;
  };
}

export function compileMessage(nodes: readonly MessageNode[], settings: MessageSettings): Step {
  return compileNodes(nodes, { settings, depth: 0, countName: '' });
}
