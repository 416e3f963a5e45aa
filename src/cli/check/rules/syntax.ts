// Parses a message for checking, and finds the faults that need neither its locale nor its source.
import { show } from '../../../core/errors.js';
import { ICU_SYNTAX, parseMessage } from '../../../message/syntax/parser.js';
import type { ParsedMessage, Quote } from '../../../message/syntax/tree.js';
import { syntaxFault, type Fault } from '../findings.js';
import { inIcuSyntax, type Dialect } from './dialect.js';
import { mendOddSpaces, ODD_SPACE } from './odd-spaces.js';
import { styleFaults } from './styles.js';

export interface ExaminedMessage {
  /** The message with its stray apostrophes mended, so that one slip gives one finding. */
  readonly parsed?: ParsedMessage;
  readonly faults: readonly Fault[];
}

/** Finding each stray apostrophe takes another parse, so only this many are reported. */
const MAX_APOSTROPHES = 20;
const ELISION = /(?<=[\p{L}\p{M}])'(?=[{}#<])/gu;
const QUOTED_PLACEHOLDER = /^'(?:#|<\/?[a-z])|\{\s*([^\p{Pat_Syn}\p{Pat_WS}]+)\s*[,}]/iu;

function tryParse(text: string, { apostrophes, hasTags }: Dialect): ParsedMessage | Fault {
  try {
    return parseMessage(text, {
      ...ICU_SYNTAX,
      hasTags,
      ...(apostrophes === 'java' && { apostropheMode: 'double-required' }),
    });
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
  const swallowed = /\{[^{}]{0,30}\}|\{[^{},]{0,30},|^<[^<>]{0,30}>|[{}]|^[#<]|$/.exec(text.slice(index + 1))![0];
  const shown = show(swallowed.replace(/,$/, ', …}'));
  const message = `The apostrophe turns ${shown} into plain text. Write ’ or two apostrophes ('').`;
  return { code: 'swallowed-placeholder', index, message };
}

function readQuoting(original: string, dialect: Dialect, expected: ReadonlySet<string>): ExaminedMessage {
  let text = original;
  let parsed = tryParse(text, dialect);
  const apostrophes: number[] = [];
  if ('code' in parsed) {
    // An apostrophe inside a plural also swallows the braces that close it, and the parser fails far from the cause.
    const elisions = Array.from(text.matchAll(ELISION), ({ index }) => index);
    text = text.replace(ELISION, '’');
    const mended = tryParse(text, dialect);
    if ('code' in mended) return { faults: [parsed] };
    parsed = mended;
    apostrophes.push(
      ...elisions.filter((index) => dialect.hasTags || text[index + 1] !== '<').slice(0, MAX_APOSTROPHES),
    );
  }
  while (!('code' in parsed) && apostrophes.length < MAX_APOSTROPHES) {
    const current: ParsedMessage = parsed;
    const quote = current.quotes.find((each) => isAccident(text, each, current, expected));
    if (!quote) break;
    apostrophes.push(quote.start);
    text = inIcuSyntax(`${text.slice(0, quote.start)}’${text.slice(quote.start + 1)}`, dialect);
    parsed = tryParse(text, dialect);
  }
  const faults = apostrophes.map((index) => swallowFault(original, index));
  return 'code' in parsed ? { faults } : { parsed, faults: [...faults, ...styleFaults(parsed, text)] };
}

/** `expected` has the names of the source's arguments. */
export function examineMessage(
  message: string,
  dialect: Dialect,
  expected: ReadonlySet<string> = new Set(),
): ExaminedMessage {
  const original = inIcuSyntax(message, dialect);
  const plain = original.replace(ODD_SPACE, ' ');
  const spaced = plain === original ? undefined : readQuoting(plain, dialect, expected).parsed;
  const { text, faults } = spaced ? mendOddSpaces(original, spaced) : { text: original, faults: [] };
  const reading = readQuoting(text, dialect, expected);
  return { ...reading, faults: [...faults, ...reading.faults] };
}
