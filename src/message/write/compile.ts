// Compiles a parsed message into sequences. A case is compiled when it is first chosen.
import { illegal } from '../../core/arguments.js';
import { JAVA_APOSTROPHES } from '../features.js';
import { GIVES_MESSAGE, type ArgumentFormat, type MessageSettings } from '../message-settings.js';
import { plainNumberWriter } from '../styles/argument-styles.js';
import { ICU_SYNTAX, parseMessage } from '../syntax/parser.js';
import type { Branch, BranchingArgument, MessageNode, SimpleArgument, Tag } from '../syntax/tree.js';
import { choiceIndex, keywordIndex, toCount, type Count } from './branches.js';
import { chunksOutput, type Output } from './output.js';
import { pluralWriter } from './plural-writer.js';
import { refuseIfStrict, writeSequence, type Placeholder, type Sequence } from './sequence.js';
import { simpleArgumentWriter, writeFormatted, writeLiteral, writeValue, type ValueWriter } from './value-writers.js';
import { describe, toText, valueOf } from './values.js';

/** In a longer message, an argument's format is made anew at each call: keeping them all could fill a small heap. */
const MAX_LENGTH_WITH_KEPT_FORMATS = 50_000;

interface Scope {
  readonly settings: MessageSettings;
  readonly depth: number;
  /** The name of the argument that `#` shows. */
  readonly countName: string;
}

/** `following`, the text after the argument, is compiled into each case, which saves a join at every call. */
function branchingWriter(argument: BranchingArgument, following: string, { settings, depth }: Scope): ValueWriter {
  const { type, name, branches } = argument;
  const cases: Sequence[] = [];
  const compileCase = (branch: Branch): Sequence => {
    const reread =
      settings.apostropheMode === 'double-required' &&
      JAVA_APOSTROPHES.require().secondReading(settings.source, branch, settings, depth + 1);
    const scope = {
      settings: reread ? forSubMessage(settings, reread.source) : settings,
      depth: depth + 1,
      countName: name,
    };
    return compileNodes([...(reread || branch).nodes, following], scope);
  };
  const caseAt = (index: number): Sequence => (cases[index] ??= compileCase(branches[index]!));

  if (type === 'plural' || type === 'selectordinal') return pluralWriter(argument, settings, caseAt);
  return (value, output, values) => {
    const index =
      type === 'select' ? keywordIndex(branches, toText(value, name)) : choiceIndex(branches, toCount(value, name));
    return writeSequence(caseAt(index), values, output, 0);
  };
}

function forSubMessage(settings: MessageSettings, source: string): MessageSettings {
  return { ...settings, source, customFormats: undefined };
}

function customWriter(name: string, format: ArgumentFormat, { settings }: Scope): ValueWriter {
  if (!(GIVES_MESSAGE in format)) return (value, output) => writeFormatted(name, value, output, format);
  return (value, output, values) => {
    const source = format.format(value)!;
    const isMessage = source.includes('{') || settings.apostropheMode === 'double-optional';
    const nodes = isMessage ? parseMessage(source, { ...ICU_SYNTAX, hasTags: settings.hasTags }).nodes : [source];
    return compileMessage(nodes, { ...forSubMessage(settings, source), ...ICU_SYNTAX })(values, output);
  };
}

function tagWriter({ name, nodes }: Tag, scope: Scope): ValueWriter {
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
    const rendered: unknown = render(text ? [text] : chunks);
    let written = '';
    for (const chunk of Array.isArray(rendered) ? (rendered as unknown[]) : [rendered])
      written += writeValue(name, chunk, output, 'tag');
    return written;
  };
}

function countWriter({ settings, countName }: Scope): ValueWriter {
  const writer = plainNumberWriter(settings.locale);
  return (count, output) => (output ? writeFormatted(countName, count, output, writer) : writer.format(count as Count));
}

function styledWriter(argument: SimpleArgument, { settings }: Scope): ValueWriter {
  if (settings.source.length <= MAX_LENGTH_WITH_KEPT_FORMATS) return simpleArgumentWriter(argument, settings);
  return (value, output, values) => simpleArgumentWriter(argument, settings)(value, output, values);
}

function compilePlaceholder(node: Exclude<MessageNode, string>, after: string, scope: Scope): Placeholder {
  const placeholder = (name: string, write: ValueWriter, isPlain = false, writesAfter = false): Placeholder => ({
    name,
    isPlain,
    write,
    after,
    writesAfter,
  });
  if (node.type === '#') return placeholder('', countWriter(scope));
  if (node.type === 'tag') return placeholder('', tagWriter(node, scope));
  const { name } = node;
  const custom = scope.settings.customFormats?.get(node.start);
  if (custom) return placeholder(name, customWriter(name, custom, scope));
  if ('style' in node) return placeholder(name, styledWriter(node, scope), node.type === 'plain');
  return placeholder(name, branchingWriter(node, after, scope), false, true);
}

function compileNodes(nodes: readonly MessageNode[], scope: Scope): Sequence {
  let index = 0;
  const takeText = (): string => {
    let text = '';
    while (typeof nodes[index] === 'string') text += nodes[index++] as string;
    return text;
  };
  const before = takeText();
  const placeholders: Placeholder[] = [];
  while (index < nodes.length) {
    const node = nodes[index++] as Exclude<MessageNode, string>;
    placeholders.push(compilePlaceholder(node, takeText(), scope));
  }
  return { before, placeholders, settings: scope.settings };
}

/** Returns the text, or gives it to `output` if there is one and returns nothing. */
export type MessageWriter = (values: object, output: Output | undefined) => string;

export function compileMessage(nodes: readonly MessageNode[], settings: MessageSettings): MessageWriter {
  const sequence = compileNodes(nodes, { settings, depth: 0, countName: '' });
  return (values, output) => writeSequence(sequence, values, output, 0);
}
