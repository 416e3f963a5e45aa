// Finds every way in which a whole text is a day, a time, or both.
import { DIGIT, isInsideWord, kindsAt } from '../zone/parse/characters.js';
import { gapEnd, skipLiteral } from '../zone/parse/fold.js';
import type { Joiner } from './joiners.js';
import type { DayPiece, TimePiece } from './pieces.js';
import type { Question } from './question.js';
import { readDays } from './read-day.js';
import { readIsoDay } from './read-iso.js';
import { addRelativeDays } from './read-relative.js';
import { readTimes } from './read-time.js';

export interface Reading {
  readonly day: DayPiece | undefined;
  readonly time: TimePiece | undefined;
}

/** Whether `index` lies within a number, or right after a separator in one, as in "4.7.10.30". */
function isInsideNumber(text: string, index: number): boolean {
  if (!(kindsAt(text, index) & DIGIT) || !index) return false;
  return (kindsAt(text, '.:/-'.includes(text[index - 1]!) ? index - 2 : index - 1) & DIGIT) !== 0;
}

/** Where the next piece may start if the text has the joiner at `index`, or else -1. */
function startAfter(text: string, index: number, joiner: Joiner): number {
  const end = skipLiteral(text, index, joiner.text, true);
  if (end < 0 || isInsideWord(text, index)) return -1;
  return (end > index ? isInsideWord(text, end) : isInsideNumber(text, end)) ? -1 : gapEnd(text, end);
}

function isLast({ text, vocabulary }: Question, { end }: DayPiece | TimePiece): boolean {
  for (const joiner of vocabulary.joiners.after) if (startAfter(text, end, joiner) === text.length) return true;
  return false;
}

const takesTime = ({ meaning }: DayPiece): boolean =>
  meaning.kind === 'day' ? meaning.takesTime : meaning.kind === 'flaw';

function goesWith({ meaning: time }: TimePiece, day: DayPiece | undefined, isAfterWord: boolean): boolean {
  if (day && !takesTime(day)) return false;
  if (!time.needs || isAfterWord) return true;
  return time.needs === 'day' ? !!day : day?.meaning.kind === 'day' && day.meaning.isRelative;
}

/** A stable sort that is quick for a few pieces. */
function byRank<Piece extends DayPiece | TimePiece>(pieces: Piece[]): Piece[] {
  for (let next = 1; next < pieces.length; next++) {
    const piece = pieces[next]!;
    let at = next;
    for (; at && pieces[at - 1]!.rank > piece.rank; at--) pieces[at] = pieces[at - 1]!;
    pieces[at] = piece;
  }
  return pieces;
}

function daysAt(question: Question, start: number): DayPiece[] {
  const pieces = readDays(question, start);
  addRelativeDays(question, start, pieces);
  const iso = readIsoDay(question, start);
  if (!iso) return pieces;
  // A whole ISO date is nothing else, even where the locale's own dates look like one.
  const taken = /\d-.*-/.test(question.text.slice(start, iso.end)) ? iso.end : 0;
  return [iso, ...pieces.filter(({ end }) => end > taken)];
}

export function readingsOf(question: Question): Reading[] {
  const { text } = question;
  const { before, between } = question.vocabulary.joiners;
  const knownDays = new Array<DayPiece[] | undefined>(text.length);
  const knownTimes = new Array<TimePiece[] | undefined>(text.length);
  const isWithin = (start: number): boolean => start >= 0 && start < text.length;
  const days = (start: number): DayPiece[] =>
    isWithin(start) ? (knownDays[start] ??= byRank(daysAt(question, start))) : [];
  const times = (start: number): TimePiece[] =>
    isWithin(start) ? (knownTimes[start] ??= byRank(readTimes(question, start))) : [];

  const readings: Reading[] = [];
  for (const leading of before) {
    const start = startAfter(text, 0, leading);
    for (const day of days(start)) {
      if (!leading.isWord && isLast(question, day)) readings.push({ day, time: undefined });
      // A wide search looks on, since a value out of range there may explain a failure.
      if (day.end === text.length || (question.isNarrow && !takesTime(day))) continue;
      for (const joiner of between) {
        for (const time of times(startAfter(text, day.end, joiner)))
          if (goesWith(time, day, joiner.isWord) && isLast(question, time)) readings.push({ day, time });
      }
    }
    for (const time of times(start)) {
      if (goesWith(time, undefined, leading.isWord) && isLast(question, time)) readings.push({ day: undefined, time });
      if (time.end === text.length || (time.meaning.needs === 'word' && !leading.isWord)) continue;
      for (const joiner of between) {
        for (const day of days(startAfter(text, time.end, joiner)))
          if (goesWith(time, day, leading.isWord) && isLast(question, day)) readings.push({ day, time });
      }
    }
  }
  return readings;
}
