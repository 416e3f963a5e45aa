// Finds every way in which a whole text is a day, a time, or both.
import { initialAt } from '../date/parse/steps/key-index.js';
import { DIGIT, isInsideWord, kindsAt, lengthOf } from '../zone/parse/characters.js';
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

type AnyPiece = DayPiece | TimePiece;

/** Whether `index` lies within a number, or right after a separator in one, as in "4.7.10.30". */
function isInsideNumber(text: string, index: number): boolean {
  if (!(kindsAt(text, index) & DIGIT) || !index) return false;
  const before = kindsAt(text, index - 1) & DIGIT;
  return before !== 0 || ((kindsAt(text, index - 2) & DIGIT) !== 0 && '.:/-'.includes(text[index - 1]!));
}

/** A joiner that the text has. */
interface Joint {
  readonly isWord: boolean;
  /** Where the next piece may start. */
  readonly start: number;
}

function jointsAt(text: string, index: number, first: Joiner): Joint[] {
  const joints: Joint[] = [];
  if (isInsideWord(text, index)) return joints;
  const initial = initialAt(text, gapEnd(text, index));
  for (let joiner: Joiner | undefined = first; joiner; joiner = joiner.other) {
    const end = joiner.initials & initial ? skipLiteral(text, index, joiner.text, true) : -1;
    if (end >= 0 && !(end > index ? isInsideWord(text, end) : isInsideNumber(text, end)))
      joints.push({ isWord: joiner.isWord, start: gapEnd(text, end) });
  }
  return joints;
}

function isLast({ text, vocabulary }: Question, { end }: AnyPiece): boolean {
  const length = lengthOf(text);
  if (gapEnd(text, end) === length) return true;
  const { other } = vocabulary.joiners.after;
  return !!other && jointsAt(text, end, other).some(({ start }) => start === length);
}

const takesTime = ({ meaning }: DayPiece): boolean =>
  meaning.kind === 'day' ? meaning.takesTime : meaning.kind === 'flaw';

function goesWith({ meaning: time }: TimePiece, day: DayPiece | undefined, isAfterWord: boolean): boolean {
  if (day && !takesTime(day)) return false;
  if (!time.needs || isAfterWord) return true;
  return time.needs === 'day' ? !!day : day?.meaning.kind === 'day' && day.meaning.isRelative;
}

function meanTheSame(one: AnyPiece['meaning'], other: AnyPiece['meaning']): boolean {
  if (one.kind === 'time' && other.kind === 'time')
    return one.millis === other.millis && one.zone === other.zone && one.needs === other.needs;
  if (one.kind !== 'day' || other.kind !== 'day') return false;
  return one.epochDay === other.epochDay && one.takesTime === other.takesTime && one.isRelative === other.isRelative;
}

/** In the order of their ranks, and without those that only repeat an earlier one, as those of "MMM" and "MMMM" do. */
function tidied<Piece extends AnyPiece>(pieces: Piece[]): Piece[] {
  if (pieces.length < 2) return pieces;
  // A stable sort that is quick for a few.
  for (let next = 1; next < pieces.length; next++) {
    const piece = pieces[next]!;
    let at = next;
    for (; at && pieces[at - 1]!.rank > piece.rank; at--) pieces[at] = pieces[at - 1]!;
    pieces[at] = piece;
  }
  return pieces.filter(({ end, distance, meaning }, at) => {
    while (at--) {
      const earlier = pieces[at]!;
      if (earlier.end === end && earlier.distance <= distance && meanTheSame(earlier.meaning, meaning)) return false;
    }
    return true;
  });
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
  const length = lengthOf(text);
  const knownDays = new Array<DayPiece[] | undefined>(length);
  const knownTimes = new Array<TimePiece[] | undefined>(length);
  const days = (start: number): DayPiece[] =>
    start < length ? (knownDays[start] ??= tidied(daysAt(question, start))) : [];
  const times = (start: number): TimePiece[] =>
    start < length ? (knownTimes[start] ??= tidied(readTimes(question, start))) : [];

  const readings: Reading[] = [];
  for (const leading of jointsAt(text, 0, before)) {
    for (const day of days(leading.start)) {
      if (!leading.isWord && isLast(question, day)) readings.push({ day, time: undefined });
      // A wide search looks on, since a value out of range there may explain a failure.
      if (day.end === length || (question.isNarrow && !takesTime(day))) continue;
      for (const { start, isWord } of jointsAt(text, day.end, between)) {
        for (const time of times(start))
          if (goesWith(time, day, isWord) && isLast(question, time)) readings.push({ day, time });
      }
    }
    for (const time of times(leading.start)) {
      if (goesWith(time, undefined, leading.isWord) && isLast(question, time)) readings.push({ day: undefined, time });
      if (time.end === length || (time.meaning.needs === 'word' && !leading.isWord)) continue;
      for (const { start } of jointsAt(text, time.end, between)) {
        for (const day of days(start))
          if (goesWith(time, day, leading.isWord) && isLast(question, day)) readings.push({ day, time });
      }
    }
  }
  return readings;
}
