// Editors put no-break and wide spaces into a message's syntax, where ICU takes them for part of a word.
import type { ParsedMessage } from '../../../message/syntax/tree.js';
import { codePointOf, type Fault } from '../findings.js';

export const ODD_SPACE = /[\u00a0\u2000-\u200b\u202f\u2060\u3000\ufeff]/g;

/** `parsed` is the message with plain spaces in place of the odd ones. Gives one fault, and the text without any. */
export function mendOddSpaces(text: string, parsed: ParsedMessage): { text: string; faults: Fault[] } {
  const isSyntax = new Uint8Array(text.length);
  // An argument is listed after those inside it.
  for (const argument of parsed.allArguments.toReversed()) {
    const { start, end } = argument;
    isSyntax.fill(1, start, end);
    if ('style' in argument) isSyntax.fill(0, end - 1 - argument.style.trimStart().length, end);
    else for (const branch of argument.branches) isSyntax.fill(0, branch.start, branch.end);
  }
  const first = [...text.matchAll(ODD_SPACE)].find(({ index }) => isSyntax[index]);
  if (!first) return { text, faults: [] };
  const message = `The space ${codePointOf(first[0])} cannot separate words of the syntax. Write a plain space.`;
  return {
    text: text.replace(ODD_SPACE, (space, index: number) => (isSyntax[index] ? ' ' : space)),
    faults: [{ code: 'syntax', index: first.index, message }],
  };
}
