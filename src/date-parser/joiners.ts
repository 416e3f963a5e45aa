// The words and marks that CLDR puts around a day and a time.
import { ANY_INITIAL, initialsOfLiteral } from '../date/parse/steps/key-index.js';
import type { Layout } from '../date/setup/layout.js';
import { calendarData } from '../pattern/packs/calendar-data.js';
import { splitPattern } from '../pattern/tokens.js';
import { relativePart } from '../relative/relative-data.js';

export interface Joiner {
  readonly text: string;
  readonly isWord: boolean;
  readonly initials: number;
  /** The next for the same place. */
  readonly other: Joiner | undefined;
}

/** The first for each place, which is no text at all. */
export interface Joiners {
  readonly before: Joiner;
  readonly between: Joiner;
  readonly after: Joiner;
}

const hasWord = (joiner: string): boolean => /\p{L}/u.test(joiner);

const unquoted = (template: string): string =>
  splitPattern(template)
    .map(({ source, letter, text }) => (letter ? source : text))
    .join('');

const chainOf = ([text = '', ...others]: readonly string[]): Joiner => ({
  text,
  isWord: hasWord(text),
  initials: initialsOfLiteral(text, ANY_INITIAL),
  other: others.length ? chainOf(others) : undefined,
});

export function joinersOf({ locale, system }: Layout): Joiners {
  const { dateTimeFormats, atTimeFormats = [] } = calendarData(locale, system.type);
  const { glue, atTime } = relativePart.data(locale);
  const templates = [...[...dateTimeFormats, ...atTimeFormats].map(unquoted), ...glue, atTime];
  const at = (place: number): string[] => templates.map((template) => template.split(/\{\d\}/)[place]!.trim());
  const distinct = (joiners: string[]): Joiner => chainOf([...new Set(['', ...joiners])]);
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
