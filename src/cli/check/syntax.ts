// Parses a message for checking, and finds the faults that need neither its locale nor its source.
import { problemOf, show } from '../../core/errors.js';
import { checkNumberStyles } from '../../message/styles/argument-styles.js';
import { DATE_KEYWORD, skeletonOf } from '../../message/syntax/style-syntax.js';
import { ICU_SYNTAX, parseMessage } from '../../message/syntax/parser.js';
import type { ParsedMessage, Quote, SimpleArgument } from '../../message/syntax/tree.js';
import { checkDatePattern, IllegalArgumentError, PatternSyntaxError } from '../../server/index.js';
import { FORMAT_LETTERS, SKELETON_LETTERS } from '../../pattern/letters.js';
import { mapFields, tokenize } from '../../pattern/tokens.js';
import type { Fault } from './findings.js';
import { mendOddSpaces, ODD_SPACE } from './odd-spaces.js';

export interface ExaminedMessage {
  /** The message with its stray apostrophes mended, so that one slip gives one finding. */
  readonly parsed?: ParsedMessage;
  readonly faults: readonly Fault[];
}

/** Finding each stray apostrophe takes another parse, so only this many are reported. */
const MAX_APOSTROPHES = 20;
const ELISION = /(?<=[\p{L}\p{M}])'(?=[{}#<])/gu;
const QUOTED_PLACEHOLDER = /^'(?:#|<\/?[a-z])|\{\s*([^\p{Pat_Syn}\p{Pat_WS}]+)\s*[,}]/iu;

function syntaxFault(error: unknown, offset = 0): Fault {
  if (!(error instanceof IllegalArgumentError)) throw error;
  if (!(error instanceof PatternSyntaxError)) return { code: 'syntax', index: offset, message: error.message };
  // The finding has a position in the file, which replaces those in the message.
  const problem = problemOf(error).replace(/the (\w+) at index \d+/, 'an $1');
  return { code: 'syntax', index: offset + error.index, message: `${problem}.` };
}

function tryParse(text: string, hasTags: boolean): ParsedMessage | Fault {
  try {
    return parseMessage(text, { ...ICU_SYNTAX, hasTags });
  } catch (error) {
    return syntaxFault(error);
  }
}

/** A closed quote such as `'{name}'` is how braces are shown, unless the source has that argument. */
function isAccident(text: string, quote: Quote, parsed: ParsedMessage, expected: ReadonlySet<string>): boolean {
  const match = QUOTED_PLACEHOLDER.exec(text.slice(quote.start, quote.end));
  if (!match) return false;
  const followsLetter = /[\p{L}\p{M}]$/u.test(text.slice(Math.max(0, quote.start - 2), quote.start));
  const name = match[1];
  if (!name) return !quote.isClosed || (followsLetter && quote.end - quote.start > "'#'".length);
  const isLost = expected.has(name) && !parsed.allArguments.some((argument) => argument.name === name);
  return !quote.isClosed || followsLetter || isLost;
}

function swallowFault(text: string, index: number): Fault {
  const swallowed = /^(\{[^{}]{0,30}\}|\{[^{},]{0,30},|<[^<>]{0,30}>|.)/s.exec(text.slice(index + 1))![0];
  const shown = show(swallowed.replace(/,$/, ', …}'));
  const message = `The apostrophe turns ${shown} into plain text. Write ’ or two apostrophes ('').`;
  return { code: 'swallowed-placeholder', index, message };
}

/** The letters that only a skeleton has all stand for an hour. */
function asPattern(skeleton: string): string {
  return mapFields(skeleton, ({ letter, count }) => (FORMAT_LETTERS.includes(letter) ? letter : 'H').repeat(count));
}

function dateFaults({ style, end }: SimpleArgument): Fault[] {
  if (DATE_KEYWORD.test(style)) return [];
  const skeleton = skeletonOf(style);
  const start = end - 1 - (skeleton ?? style).length;
  try {
    if (skeleton !== undefined) tokenize(skeleton, SKELETON_LETTERS);
    // For a skeleton, the locale's pattern supplies the day period and the year of the week.
    return checkDatePattern(skeleton === undefined ? style : asPattern(skeleton))
      .filter(({ code }) => skeleton === undefined || (code !== 'hour-without-period' && code !== 'year-with-week'))
      .map((warning) => ({ ...warning, index: start + warning.index }));
  } catch (error) {
    return [syntaxFault(error, start)];
  }
}

function styleFaults(parsed: ParsedMessage, text: string): Fault[] {
  const faults = parsed.allArguments.flatMap((argument) =>
    argument.type === 'date' || argument.type === 'time' ? dateFaults(argument) : [],
  );
  try {
    checkNumberStyles(parsed, text);
    return faults;
  } catch (error) {
    return [...faults, syntaxFault(error)];
  }
}

function readQuoting(original: string, hasTags: boolean, expected: ReadonlySet<string>): ExaminedMessage {
  let text = original;
  let parsed = tryParse(text, hasTags);
  const apostrophes: number[] = [];
  if ('code' in parsed) {
    // An apostrophe inside a plural also swallows the braces that close it, and the parser fails far from the cause.
    const elisions = Array.from(text.matchAll(ELISION), ({ index }) => index);
    text = text.replace(ELISION, '’');
    const mended = tryParse(text, hasTags);
    if ('code' in mended) return { faults: [parsed] };
    parsed = mended;
    apostrophes.push(...elisions.filter((index) => hasTags || text[index + 1] !== '<').slice(0, MAX_APOSTROPHES));
  }
  while (!('code' in parsed) && apostrophes.length < MAX_APOSTROPHES) {
    const current: ParsedMessage = parsed;
    const quote = current.quotes.find((each) => isAccident(text, each, current, expected));
    if (!quote) break;
    apostrophes.push(quote.start);
    text = `${text.slice(0, quote.start)}’${text.slice(quote.start + 1)}`;
    parsed = tryParse(text, hasTags);
  }
  const faults = apostrophes.map((index) => swallowFault(original, index));
  return 'code' in parsed ? { faults } : { parsed, faults: [...faults, ...styleFaults(parsed, text)] };
}

/** `expected` has the names of the source's arguments. */
export function examineMessage(
  original: string,
  hasTags: boolean,
  expected: ReadonlySet<string> = new Set(),
): ExaminedMessage {
  const plain = original.replace(ODD_SPACE, ' ');
  const spaced = plain === original ? undefined : readQuoting(plain, hasTags, expected).parsed;
  const { text, faults } = spaced ? mendOddSpaces(original, spaced) : { text: original, faults: [] };
  const reading = readQuoting(text, hasTags, expected);
  return { ...reading, faults: [...faults, ...reading.faults] };
}
