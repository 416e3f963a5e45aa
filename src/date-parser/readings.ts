// Finds every way in which a whole text is a day, a time, or both.
import { gapEnd, skipLiteral } from '../zone/parse/fold.js';
import { hasWord } from './joiners.js';
import type { DayPiece, TimePiece } from './pieces.js';
import type { Question } from './question.js';
import { readDays } from './read-day.js';
import { readIsoDay } from './read-iso.js';
import { readRelativeDays } from './read-relative.js';
import { readTimes } from './read-time.js';

export interface Reading {
  readonly day?: DayPiece;
  readonly time?: TimePiece;
}

const INSIDE_WORD = /^\p{LC}{2}$/u;
const INSIDE_NUMBER = /\p{Nd}[.:/-]?$/u;
const DIGIT = /^\p{Nd}/u;

/** Whether one piece may end at `start` and the next begin at `end`: not within a word, nor within "4.7.10.30". */
function isBoundary(text: string, start: number, end: number): boolean {
  if ([start, end].some((index) => INSIDE_WORD.test(text.slice(index - 1, index + 1)))) return false;
  return end > start || !(INSIDE_NUMBER.test(text.slice(0, end)) && DIGIT.test(text.slice(end)));
}

function goesWith({ meaning: time }: TimePiece, day: DayPiece | undefined, isAfterWord: boolean): boolean {
  if (day?.meaning.kind === 'moment' || (day?.meaning.kind === 'day' && !day.meaning.takesTime)) return false;
  if (!time.needs || isAfterWord) return true;
  return time.needs === 'day' ? !!day : day?.meaning.kind === 'day' && !!day.meaning.isRelative;
}

function daysAt(question: Question, start: number): DayPiece[] {
  const iso = readIsoDay(question, start);
  // A whole ISO date is nothing else, even where the locale's own dates look like one.
  const taken = iso && /\d-.*-/.test(question.text.slice(start, iso.end)) ? iso.end : 0;
  const own = [...readDays(question, start), ...readRelativeDays(question, start)].filter(({ end }) => end > taken);
  return iso ? [iso, ...own] : own;
}

export function readingsOf(question: Question): Reading[] {
  const { text } = question;
  const { before, between, after } = question.vocabulary.joiners;
  const [knownDays, knownTimes]: [DayPiece[][], TimePiece[][]] = [[], []];
  const days = (start: number): DayPiece[] => (knownDays[start] ??= daysAt(question, start));
  const times = (start: number): TimePiece[] => (knownTimes[start] ??= readTimes(question, start));

  /** Where the next piece may start, after each joiner that the text has at `index`. */
  const startsAfter = (index: number, joiners: readonly string[]): [start: number, isAfterWord: boolean][] =>
    joiners.flatMap((joiner) => {
      const end = skipLiteral(text, index, joiner, true);
      const isClear = end >= 0 && isBoundary(text, index, end);
      return isClear ? [[gapEnd(text, end), hasWord(joiner)]] : [];
    });
  const isLast = ({ end }: DayPiece | TimePiece): boolean =>
    startsAfter(end, after).some(([start]) => start === text.length);

  const readings: Reading[] = [];
  for (const [start, hasLeadingWord] of startsAfter(0, before)) {
    for (const day of days(start)) {
      if (isLast(day) && !hasLeadingWord) readings.push({ day });
      for (const [next, isAfterWord] of startsAfter(day.end, between)) {
        for (const time of times(next))
          if (isLast(time) && goesWith(time, day, isAfterWord)) readings.push({ day, time });
      }
    }
    for (const time of times(start)) {
      if (isLast(time) && goesWith(time, undefined, hasLeadingWord)) readings.push({ time });
      if (time.meaning.needs === 'word' && !hasLeadingWord) continue;
      for (const [next] of startsAfter(time.end, between)) {
        for (const day of days(next))
          if (isLast(day) && goesWith(time, day, hasLeadingWord)) readings.push({ day, time });
      }
    }
  }
  return readings;
}
