// What the styles of number, date and time arguments mean to react-intl, which is not always what they mean to ICU.
import { illegal, own } from '../../core/arguments.js';
import { show } from '../../core/errors.js';
import { DateFormat } from '../../date/date-format.js';
import { lessOffset, type Count } from '../../message/write/branches.js';
import type { BranchingArgument, MessageNode, Span } from '../../message/syntax/tree.js';
import { decimalText, shift, toDecimal, type NumberInput } from '../../number/decimal/decimal.js';
import { NumberFormatter } from '../../number/number-formatter.js';
import type { DateInput } from '../../zone/date-input.js';
import { namedFormat, type Environment } from '../intl/config.js';
import { dateFormat, withoutNarrowSpaces } from '../intl/dates.js';
import type { CustomFormats } from '../intl/types.js';

type StyledType = 'number' | 'date' | 'time';

/** A number, date or time argument, or a `#`. */
export interface StyledArgument extends Span {
  /** A name that no message has. */
  readonly key: string;
  readonly name: string;
  readonly type: StyledType;
  /** A name, `::` and a skeleton, or empty. */
  readonly style: string;
  /** What `#` subtracts. */
  readonly offset: number;
}

const BUILT_IN: Required<Pick<CustomFormats, StyledType>> = {
  number: { integer: { maximumFractionDigits: 0 }, currency: { style: 'currency' }, percent: { style: 'percent' } },
  date: {
    short: { year: '2-digit', month: 'numeric', day: 'numeric' },
    medium: { year: 'numeric', month: 'short', day: 'numeric' },
    long: { year: 'numeric', month: 'long', day: 'numeric' },
    full: { year: 'numeric', month: 'long', day: 'numeric', weekday: 'long' },
  },
  time: {
    short: { hour: 'numeric', minute: 'numeric' },
    medium: { hour: 'numeric', minute: 'numeric', second: 'numeric' },
    long: { hour: 'numeric', minute: 'numeric', second: 'numeric', timeZoneName: 'short' },
    full: { hour: 'numeric', minute: 'numeric', second: 'numeric', timeZoneName: 'short' },
  },
};

/** A format that is named like a built-in one adds to it. */
function optionsOf(environment: Environment, type: StyledType, style: string): object {
  const name = style || (type === 'time' ? 'medium' : '');
  const builtIn = own<object>(BUILT_IN[type], name);
  if (builtIn) return { ...builtIn, ...own<object>(environment.formats[type], name) };
  return (name && namedFormat(environment, type, name)) || {};
}

/** Adds the defaults of `Intl.NumberFormat` to a skeleton: a percentage is a fraction of 1, and ties round up. */
function withIntlDefaults(skeleton: string): string {
  const stems = NumberFormatter.forSkeleton(skeleton).toSkeleton().split(' ');
  const has = (pattern: RegExp): boolean => stems.some((stem) => pattern.test(stem));
  const isPercent = has(/^percent$/);
  if (isPercent) {
    const index = stems.findIndex((stem) => stem.startsWith('scale/'));
    const scale = index < 0 ? '1' : stems.splice(index, 1)[0]!.slice('scale/'.length);
    stems.push(`scale/${decimalText(shift(toDecimal(scale), 2))}`);
  }
  if (!has(/^([.@]|precision-|currency\/|compact-)/)) stems.push(isPercent ? 'precision-integer' : '.###');
  if (!skeleton.includes('rounding-mode-')) stems.push('rounding-mode-half-up');
  return stems.join(' ');
}

/** In the order of the message, at any depth. */
export function styledArguments(message: readonly MessageNode[]): StyledArgument[] {
  const found: StyledArgument[] = [];
  const visit = (nodes: readonly MessageNode[], parent?: BranchingArgument): void => {
    for (const node of nodes) {
      if (typeof node === 'string') continue;
      const place = { key: `\ue000${found.length}`, start: node.start, end: node.end };
      if (node.type === 'tag') visit(node.nodes ?? [], parent);
      else if ('branches' in node) for (const branch of node.branches) visit(branch.nodes, node);
      else if (node.type === '#')
        found.push({ ...place, name: parent!.name, type: 'number', style: '', offset: parent!.offset });
      else if (node.type === 'number' || node.type === 'date' || node.type === 'time') {
        let style = node.style.trim();
        if (node.type === 'number' && style.startsWith('::')) style = `::${withIntlDefaults(style.slice(2))}`;
        found.push({ ...place, name: node.name, type: node.type, style, offset: 0 });
      }
    }
  };
  visit(message);
  return found;
}

export function styledText(environment: Environment, argument: StyledArgument, given: unknown): string {
  const { name, type, style, offset } = argument;
  if (given == null) throw illegal(`value for ${show(name)}`, given, `a ${type}`);
  const value = offset ? lessOffset(given as Count, offset) : given;
  const { locale, timeZone } = environment;
  const skeleton = style.startsWith('::') ? style.slice(2).trim() : undefined;
  if (type === 'number') {
    const formatter =
      skeleton === undefined
        ? NumberFormatter.fromOptions(optionsOf(environment, type, style))
        : NumberFormatter.forSkeleton(skeleton);
    return formatter.locale(locale).format(value as NumberInput).text;
  }
  let format: DateFormat =
    skeleton === undefined
      ? dateFormat(environment, optionsOf(environment, type, style))
      : DateFormat.getInstanceForSkeleton(skeleton, locale);
  if (skeleton !== undefined && timeZone !== undefined) format = format.withTimeZone(timeZone);
  return withoutNarrowSpaces(format.format(value as DateInput));
}
