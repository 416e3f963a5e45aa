// Writes a message as react-intl would, which takes any value where MessageFormat refuses the wrong ones.
import type { ReactNode } from 'react';
import { illegal } from '../../core/arguments.js';
import { IllegalArgumentError, MissingResourceError, show } from '../../core/errors.js';
import { plainNumberWriter } from '../../message/styles/argument-styles.js';
import type { BranchingArgument, MessageNode, SimpleArgument, Tag } from '../../message/syntax/tree.js';
import { choiceIndex, exactIndex, keywordIndex, lessOffset, type Count } from '../../message/write/branches.js';
import { numbersPart } from '../../number/number-data.js';
import { localePluralRules, pluralIndex, pluralsPart } from '../../number/plural/plural-select.js';
import type { Environment } from '../intl/environment.js';
import { numberOf, ownText, plainValue, rawText } from '../intl/values.js';
import { isNode, toNodes } from './nodes.js';
import { styleWriter } from './styles.js';
import type { MessageValues, RichTextElement } from './types.js';

export interface Writing {
  readonly environment: Environment;
  readonly values: MessageValues;
  /** For the names that `values` lacks. */
  readonly defaults: MessageValues;
  /** Is told of a value that cannot be formatted. It shows as it is, and the rest of the message is written. */
  readonly onBadValue: (error: unknown) => void;
  /** Is told that a format cannot be made, for a bad style or a lack of data. If it returns, the value shows as it is. */
  readonly onBadFormat: (error: unknown) => void;
}

/** What `#` shows: the count less its offset, or a value that is no number, such as "99+". */
type Shown = { readonly count: Count } | { readonly given: unknown };

const NUMBER_SIGN: SimpleArgument = { type: 'number', name: '#', style: '', start: 0, end: 0 };

function holderOf(name: string, { values, defaults }: Writing): MessageValues | undefined {
  if (Object.hasOwn(values, name)) return values;
  return Object.hasOwn(defaults, name) ? defaults : undefined;
}

function valueFor(name: string, writing: Writing): unknown {
  const holder = holderOf(name, writing);
  if (!holder) throw new IllegalArgumentError(`Missing value for ${show(name)}. Pass one.`);
  return holder[name];
}

function guarded<Result>(onFault: (error: unknown) => void, make: () => Result): Result | undefined {
  try {
    return make();
  } catch (error) {
    onFault(error);
    return undefined;
  }
}

/** Some data is found to be missing only as a value is written, which is no fault of the value. */
function guardedValue<Result>({ onBadValue, onBadFormat }: Writing, write: () => Result): Result | undefined {
  return guarded((error) => (error instanceof MissingResourceError ? onBadFormat : onBadValue)(error), write);
}

function plain(value: unknown, writing: Writing): unknown {
  return isNode(value)
    ? value
    : (guardedValue(writing, () => plainValue(writing.environment, value)) ?? rawText(value));
}

function styled(argument: SimpleArgument, value: unknown, writing: Writing): unknown {
  const write = guarded(writing.onBadFormat, () => styleWriter(writing.environment, argument, value));
  const text = write && guardedValue(writing, write);
  return text ?? (typeof value === 'object' && isNode(value) ? value : rawText(value));
}

function countOf(given: unknown): Count | undefined {
  const value: unknown = numberOf(given);
  if (typeof value === 'number' || typeof value === 'bigint') return value;
  const count = typeof value === 'boolean' || (typeof value === 'string' && value.trim()) ? Number(value) : NaN;
  return Number.isNaN(count) ? undefined : count;
}

/** The category of the count as `#` writes it, so 1.0001 has that of 1. */
function category({ locale, grammarLocale }: Environment, type: string, count: Count): string | undefined {
  const resolved = numbersPart.resolve(locale);
  const language = grammarLocale ? pluralsPart.resolve(grammarLocale) : resolved;
  const rules = localePluralRules(language, type === 'plural' ? 'cardinal' : 'ordinal');
  return rules[pluralIndex(rules, plainNumberWriter(resolved).operands(count))]?.[0];
}

function writeCase({ type, name, offset, branches }: BranchingArgument, writing: Writing, chunks: unknown[]): void {
  const given = valueFor(name, writing);
  const write = (index: number, shown?: Shown): void => writeNodes(branches[index]!.nodes, writing, chunks, shown);
  if (type === 'select') return write(keywordIndex(branches, ownText(given) ?? 'other'));
  const whole = countOf(given);
  if (type === 'choice') return write(choiceIndex(branches, whole ?? NaN));
  if (whole === undefined) return write(keywordIndex(branches, 'other'), { given });
  const count = lessOffset(whole, offset);
  const exact = exactIndex(branches, whole);
  if (exact >= 0) return write(exact, { count });
  const keyword = guarded(writing.onBadFormat, () => category(writing.environment, type, count));
  write(keywordIndex(branches, keyword ?? 'other'), { count });
}

function renderTag({ name, nodes }: Tag, writing: Writing, shown: Shown | undefined): unknown {
  const render = nodes || holderOf(name, writing) ? valueFor(name, writing) : undefined;
  if (typeof render === 'function')
    return (render as RichTextElement)(toNodes(writeMessage(nodes ?? [], writing, shown)));
  if (!nodes) return `<${name}/>`;
  throw illegal(`value for ${show(name)}`, render, 'a function, since it is a tag');
}

function writeNodes(nodes: readonly MessageNode[], writing: Writing, chunks: unknown[], shown?: Shown): void {
  for (const node of nodes) {
    if (typeof node === 'string') chunks.push(node);
    else if (node.type === 'tag') chunks.push(renderTag(node, writing, shown));
    else if (node.type === '#') {
      if (shown)
        chunks.push('count' in shown ? styled(NUMBER_SIGN, shown.count, writing) : plain(shown.given, writing));
    } else if ('branches' in node) writeCase(node, writing, chunks);
    else if (node.type === 'plain') chunks.push(plain(valueFor(node.name, writing), writing));
    else chunks.push(styled(node, valueFor(node.name, writing), writing));
  }
}

/** Throws for a value or a tag that is missing. Only the arguments in the chosen cases need one. */
export function writeMessage(nodes: readonly MessageNode[], writing: Writing, shown?: Shown): ReactNode[] {
  const chunks: ReactNode[] = [];
  writeNodes(nodes, writing, chunks, shown);
  return chunks;
}
