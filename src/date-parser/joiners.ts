// The words and marks that CLDR puts around a day and a time.
import type { Layout } from '../date/setup/layout.js';
import { calendarData } from '../pattern/packs/calendar-data.js';
import { splitPattern } from '../pattern/tokens.js';
import { relativePart } from '../relative/relative-data.js';

export interface Joiner {
  readonly text: string;
  readonly isWord: boolean;
}

export interface Joiners {
  readonly before: readonly Joiner[];
  readonly between: readonly Joiner[];
  readonly after: readonly Joiner[];
}

const hasWord = (joiner: string): boolean => /\p{L}/u.test(joiner);

const unquoted = (template: string): string =>
  splitPattern(template)
    .map(({ source, letter, text }) => (letter ? source : text))
    .join('');

export function joinersOf({ locale, system }: Layout): Joiners {
  const { dateTimeFormats, atTimeFormats = [] } = calendarData(locale, system.type);
  const { glue, atTime } = relativePart.data(locale);
  const templates = [...[...dateTimeFormats, ...atTimeFormats].map(unquoted), ...glue, atTime];
  const at = (place: number): string[] => templates.map((template) => template.split(/\{\d\}/)[place]!.trim());
  const distinct = (joiners: string[]): Joiner[] =>
    [...new Set(['', ...joiners])].map((text) => ({ text, isWord: hasWord(text) }));
  // A word may come with a comma or without it, and with its dot or without.
  const words = at(1)
    .filter(hasWord)
    .map((joiner) => joiner.replace(/^[,،]\s*/, ''))
    .flatMap((word) => [word, word.replace(/\.$/, '')]);
  return {
    // "at 3pm" needs no day before it.
    before: distinct([...at(0), ...words]),
    between: distinct([',', ...at(1), ...words, ...words.map((word) => `, ${word}`)]),
    after: distinct(at(2)),
  };
}
