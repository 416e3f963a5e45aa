// Compiles a parsed message into sequences of steps. A case is compiled when it is first chosen.
import { illegal } from '../core/arguments.js';
import { countWriter } from './argument-styles.js';
import { choiceIndex, keywordIndex, toCount, type Count } from './branches.js';
import { chunksOutput, type Output } from './output.js';
import { ICU_SYNTAX, parseMessage } from './parser.js';
import { pluralWriting } from './plural-step.js';
import { refuseIfStrict, writeSequence, type Piece, type Sequence } from './sequence.js';
import { GIVES_MESSAGE, type ArgumentFormat, type MessageSettings } from './settings.js';
import { JAVA_APOSTROPHES } from './features.js';
import { simpleStep, writeFormatted, writeLiteral, writeValue, type Step } from './steps.js';
import type { Argument, Branch, BranchingArgument, MessageNode, SimpleArgument, Tag } from './tree.js';
import { describe, toText, valueOf } from './values.js';

/** A longer message keeps no formats for its arguments, as those of a million characters would fill a small heap. */
const LONGEST_KEPT = 50_000;

interface Scope {
  readonly settings: MessageSettings;
  readonly depth: number;
  /** The name of the argument that `#` shows. */
  readonly countName: string;
}

/** Each case takes in `following`, the text after the argument, which saves a join at every call. */
function branchingWriting(
  argument: BranchingArgument,
  following: string,
  { settings, depth }: Scope,
): Pick<Piece, 'step' | 'shortCut'> {
  const { type, name, branches } = argument;
  const cases: Sequence[] = [];
  const compileCase = (branch: Branch): Sequence => {
    const second =
      settings.apostropheMode === 'double-required' &&
      JAVA_APOSTROPHES.require().secondReading(settings.source, branch, settings, depth + 1);
    const scope = {
      settings: second ? forSubMessage(settings, second.source) : settings,
      depth: depth + 1,
      countName: name,
    };
    return compileNodes([...(second || branch).nodes, following], scope);
  };
  const caseAt = (index: number): Sequence => (cases[index] ??= compileCase(branches[index]!));

  if (type === 'plural' || type === 'selectordinal') return pluralWriting(argument, settings, caseAt);
  const step: Step = (value, output, values) => {
    const index =
      type === 'select' ? keywordIndex(branches, toText(value, name)) : choiceIndex(branches, toCount(value, name));
    return writeSequence(caseAt(index), values, output, 0);
  };
  return { step };
}

function forSubMessage(settings: MessageSettings, source: string): MessageSettings {
  return { ...settings, source, customFormats: undefined };
}

function customStep(name: string, format: ArgumentFormat, { settings }: Scope): Step {
  if (!(GIVES_MESSAGE in format)) return (value, output) => writeFormatted(name, value, output, format);
  return (value, output, values) => {
    const source = format.format(value)!;
    const isMessage = source.includes('{') || settings.apostropheMode === 'double-optional';
    const nodes = isMessage ? parseMessage(source, { ...ICU_SYNTAX, hasTags: settings.hasTags }).nodes : [source];
    return compileMessage(nodes, { ...forSubMessage(settings, source), ...ICU_SYNTAX })(values, output);
  };
}

function tagStep({ name, nodes }: Tag, scope: Scope): Step {
  const content = compileNodes(nodes ?? [], { ...scope, depth: scope.depth + 1 });
  return (count, output, values) => {
    const write = (to: Output | undefined): string => writeSequence(content, values, to, count as Count);
    const render = valueOf(values, name);
    if (render === undefined) {
      refuseIfStrict(name, scope.settings);
      if (!nodes) return writeLiteral(`<${name}/>`, output);
      return writeLiteral(`<${name}>`, output) + write(output) + writeLiteral(`</${name}>`, output);
    }
    if (typeof render !== 'function') throw illegal(describe(name), render, 'a function, since it is a tag');
    const chunks: unknown[] = [];
    const text = write(output?.chunks && chunksOutput(chunks));
    let written = '';
    for (const chunk of [render(text ? [text] : chunks)].flat()) written += writeValue(name, chunk, output, 'tag');
    return written;
  };
}

function countStep({ settings, countName }: Scope): Step {
  const writer = countWriter(settings.locale);
  return (count, output) => (output ? writeFormatted(countName, count, output, writer) : writer.format(count as Count));
}

function styledStep(argument: SimpleArgument, { settings }: Scope): Step {
  if (settings.source.length <= LONGEST_KEPT) return simpleStep(argument, settings);
  return (value, output, values) => simpleStep(argument, settings)(value, output, values);
}

/** Every piece has the same properties, so that the loop that writes them sees one shape. */
function piece(name: string, step: Step, after: string, isPlain = false): Piece {
  return { name, isPlain, step, shortCut: undefined, after, takesAfter: false };
}

function argumentPiece(argument: Argument, after: string, scope: Scope): Piece {
  const { name, type, start } = argument;
  const custom = scope.settings.customFormats?.get(start);
  if (custom) return piece(name, customStep(name, custom, scope), after);
  if ('style' in argument) return piece(name, styledStep(argument, scope), after, type === 'plain');
  const { step, shortCut } = branchingWriting(argument, after, scope);
  return { name, isPlain: false, step, shortCut, after, takesAfter: true };
}

function compileNodes(nodes: readonly MessageNode[], scope: Scope): Sequence {
  const { settings } = scope;
  let index = 0;
  const readText = (): string => {
    let text = '';
    while (typeof nodes[index] === 'string') text += nodes[index++] as string;
    return text;
  };
  const before = readText();
  const pieces: Piece[] = [];
  let writeCount: Step | undefined;
  while (index < nodes.length) {
    const node = nodes[index++] as Exclude<MessageNode, string>;
    const after = readText();
    if (node.type === '#') pieces.push(piece('', (writeCount ??= countStep(scope)), after));
    else if (node.type === 'tag') pieces.push(piece('', tagStep(node, scope), after));
    else pieces.push(argumentPiece(node, after, scope));
  }
  return { before, pieces, isOneCount: pieces.length === 1 && !!writeCount, settings };
}

/** Returns the text, or gives it to `output` if there is one and returns nothing. */
export type MessageWriter = (values: object, output: Output | undefined) => string;

export function compileMessage(nodes: readonly MessageNode[], settings: MessageSettings): MessageWriter {
  const sequence = compileNodes(nodes, { settings, depth: 0, countName: '' });
  return (values, output) => writeSequence(sequence, values, output, 0);
}
