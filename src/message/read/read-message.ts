// Reads a formatted message back into values, from left to right and without going back, as ICU does.
import { hasMethod, illegal } from '../../core/arguments.js';
import { show } from '../../core/errors.js';
import { ParsePosition } from '../../core/parse-position.js';
import { dateFormatOf } from '../../date/date-format.js';
import { localeSymbols } from '../../number/number-data.js';
import { DecimalFormat } from '../../number/number-format.js';
import { LocalizedNumberFormatter } from '../../number/number-formatter.js';
import { CompiledFormat } from '../../number/pattern/compiled-format.js';
import { parseSkeleton } from '../../number/skeleton/skeleton.js';
import { MESSAGE_FORMATS } from '../features.js';
import type { ArgumentFormat, MessageSettings } from '../message-settings.js';
import { dateWriter, ruleFormat } from '../styles/argument-styles.js';
import { numberProperties } from '../styles/number-styles.js';
import { skeletonOf } from '../syntax/style-syntax.js';
import type { Argument, ParsedMessage } from '../syntax/tree.js';
import { matchChoice, toChoices } from './choices.js';
import { readText, type TextRead } from './read-text.js';

/** `null` for an argument that has no format: a plain one, a plural, a select or a choice. */
export function formatOf(argument: Argument, settings: MessageSettings): ArgumentFormat | null {
  const { locale, customFormats } = settings;
  const custom = customFormats?.get(argument.start);
  if (custom || !('style' in argument) || argument.type === 'plain') return custom ?? null;
  const { type, style } = argument;
  if (type === 'date' || type === 'time') return dateFormatOf(dateWriter(argument, settings).settings);
  if (type !== 'number') return ruleFormat(argument, locale);
  const skeleton = skeletonOf(style);
  if (skeleton !== undefined) return new LocalizedNumberFormatter(parseSkeleton(skeleton), locale).toFormat();
  return new DecimalFormat(new CompiledFormat(numberProperties(locale, style), localeSymbols(locale)));
}

export function byNumber<Item>(list: readonly Argument[], itemOf: (argument: Argument) => Item, absent: Item): Item[] {
  const items: Item[] = [];
  for (const argument of list) items[Number(argument.name)] = itemOf(argument);
  return Array.from(items, (item) => item ?? absent);
}

type Reader = (text: string, start: number) => TextRead<unknown>;

/** `following` is the text between the argument and the next one. */
function argumentReader(argument: Argument, following: string, settings: MessageSettings): Reader {
  const { type, name } = argument;
  const problem = `Expected a value for ${show(name)}`;
  const format = formatOf(argument, settings);
  if (hasMethod(format, 'parse')) {
    const read: Reader = (text, start) => {
      const position = new ParsePosition(start);
      const value = (format as unknown as DecimalFormat).parse(text, position);
      const end = position.getIndex();
      return end > start ? { value, end } : { problem, end };
    };
    return (text, start) => {
      const longest = read(text, start);
      if (longest.end > start && text.startsWith(following, longest.end)) return longest;
      // The message's own text may look like more of the value, as the comma of "1,2" does.
      const end = following ? text.indexOf(following, start + 1) : -1;
      const shorter = end < 0 ? longest : read(text.slice(0, end), start);
      return shorter.end === end ? shorter : longest;
    };
  }
  if (!format && type === 'plain') {
    return (text, start) => {
      const end = following ? text.indexOf(following, start) : text.length;
      if (end < 0) return { problem: `${problem}, then ${show(following)}`, end: start };
      const value = text.slice(start, end);
      return { value: value === `{${name}}` ? undefined : value, end };
    };
  }
  if (!format && type === 'choice') {
    const choices = toChoices(settings.source, argument.branches);
    return (text, start) => {
      const choice = matchChoice(choices, text, start);
      return choice ? { value: choice.value, end: start + choice.text.length } : { problem, end: start };
    };
  }
  const source = settings.source.slice(argument.start, argument.end);
  throw illegal(
    'argument to parse',
    source,
    'a plain one, a choice, a date, a number without a skeleton, or a format that parses',
  );
}

export function readMessage(
  { nodes }: ParsedMessage,
  settings: MessageSettings,
  text: string,
  position: ParsePosition | undefined,
): Map<string, unknown> | null {
  // An argument that the message repeats needs only one format.
  const readers = new Map<string, Reader>();
  const expected = nodes.map((node, i) => {
    if (typeof node === 'string') return node;
    if (node.type === 'tag' || node.type === '#')
      throw illegal('message to parse', settings.source, 'one without tags');
    const next = nodes[i + 1];
    const following = typeof next === 'string' ? next : '';
    const key = settings.customFormats ? `${i}` : settings.source.slice(node.start, node.end) + following;
    if (!readers.has(key)) readers.set(key, argumentReader(node, following, settings));
    return { name: node.name, read: readers.get(key)! };
  });
  return readText(text, position, (end): TextRead<Map<string, unknown>> => {
    const values = new Map<string, unknown>();
    for (const next of expected) {
      if (typeof next === 'string') {
        if (!text.startsWith(next, end)) return { problem: `Expected ${show(next)}`, end };
        end += next.length;
        continue;
      }
      const reading = next.read(text, end);
      if ('problem' in reading) return reading;
      if (reading.value !== undefined) values.set(next.name, reading.value);
      end = reading.end;
    }
    return { value: values, end };
  });
}

export function installMessageFormats(): void {
  MESSAGE_FORMATS.install({ byNumber, formatOf, read: readMessage });
}
