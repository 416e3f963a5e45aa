// Checks the styles of number, date and time arguments.
import { show } from '../../../core/errors.js';
import { checkNumberStyles } from '../../../message/styles/argument-styles.js';
import { DATE_KEYWORD, numberKeyword, skeletonOf } from '../../../message/syntax/style-syntax.js';
import type { Argument, ParsedMessage, SimpleArgument } from '../../../message/syntax/tree.js';
import { FORMAT_LETTERS, SKELETON_LETTERS } from '../../../pattern/letters.js';
import { mapFields, tokenize } from '../../../pattern/tokens.js';
import { checkDatePattern } from '../../../server/index.js';
import { syntaxFault, type Fault } from '../findings.js';

const DATE_KEYWORDS = ['short', 'medium', 'long', 'full'];

/** Whether the word is the keyword with one letter changed or left out, or with two swapped. */
function isMisspelling(word: string, keyword: string): boolean {
  const at = [...keyword].findIndex((letter, i) => letter !== word[i]);
  if (at < 0) return false;
  const [own, theirs] = [word.slice(at), keyword.slice(at)];
  const swapped = `${theirs[1]}${theirs[0]}${theirs.slice(2)}`;
  return own === theirs.slice(1) || own.slice(1) === theirs.slice(1) || own === swapped;
}

/** The name of a format that the program defines, such as `monthYear`. A pattern repeats most of its letters. */
export function formatName(argument: Argument): string | undefined {
  if (argument.type !== 'number' && argument.type !== 'date' && argument.type !== 'time') return undefined;
  const style = argument.style.trim();
  if (!/^[a-z][\w.-]*$/i.test(style)) return undefined;
  if (argument.type === 'number') return numberKeyword(style) ? undefined : style;
  const letters = style.replace(/[^a-z]/gi, '');
  const isWord = letters.replace(/(.)\1+/g, '').length * 2 >= letters.length && !/^.([.-].+)*$/.test(style);
  const isKeyword = DATE_KEYWORD.test(style) || DATE_KEYWORDS.some((keyword) => isMisspelling(style, keyword));
  return isWord && !isKeyword ? style : undefined;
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

export function styleFaults(parsed: ParsedMessage, text: string): Fault[] {
  const allArguments = parsed.allArguments.filter((argument) => !formatName(argument));
  const faults = allArguments.flatMap((argument) =>
    argument.type === 'date' || argument.type === 'time' ? dateFaults(argument) : [],
  );
  try {
    checkNumberStyles({ ...parsed, allArguments }, text);
    return faults;
  } catch (error) {
    return [...faults, syntaxFault(error)];
  }
}

/** Finds `{d, date, kurz}` for the source's `short`. `known` has the names that any message of the source uses. */
export function formatNameFaults(
  translation: ParsedMessage,
  source: ParsedMessage,
  known: ReadonlySet<string>,
): Fault[] {
  return translation.allArguments.flatMap((argument) => {
    const name = formatName(argument);
    if (!name || known.has(name)) return [];
    const original = source.allArguments.find((each) => each.name === argument.name && each.type === argument.type);
    const style = original && 'style' in original ? original.style.trim() : '';
    if (!style) return [];
    const message = `The source has the format ${show(style)} here, and ${show(name)} nowhere. Names stay untranslated.`;
    return { code: 'unknown-format', index: argument.start, message };
  });
}
