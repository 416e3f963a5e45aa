// Reads "yesterday", "in 3 days" and "next Tuesday".
import { decimalText } from '../number/decimal/decimal.js';
import { readDigits } from '../number/parse/read-digits.js';
import { CASED, isInsideWord, kindsAt, lengthOf, unitAt } from '../zone/parse/characters.js';
import { gapEnd, hasAt } from '../zone/parse/fold.js';
import { spellingOf, type RelativePhrase } from './phrases.js';
import type { DayPiece } from './pieces.js';
import type { Question } from './question.js';
import { shifted } from './shift.js';

/** Much quicker than `spellingOf`, and true of most texts. */
function differsInSpacesAtMost(typed: string, spelling: string): boolean {
  let at = 0;
  for (let index = 0; index < lengthOf(typed); index++) {
    const unit = unitAt(typed, index);
    if (unit !== 0x20 && (at === lengthOf(spelling) || unit !== unitAt(spelling, at++))) return false;
  }
  return at === lengthOf(spelling);
}

/** Letter case and accents decide between phrases that differ in nothing else, such as "in 3 m" and "in 3 M". */
function distanceOf(typed: string, { spelling }: RelativePhrase): number {
  const own = differsInSpacesAtMost(typed, spelling) ? spelling : spellingOf(typed);
  if (own === spelling) return 0;
  return own.toLowerCase() === spelling.toLowerCase() ? 0.25 : 0.5;
}

/** Adds a piece for each phrase that the text has at `start`. */
export function addRelativeDays(question: Question, start: number, pieces: DayPiece[]): void {
  const { text } = question;
  const { phrases, digitSyntax } = question.vocabulary;
  /** `typed` is the phrase's text without its number. */
  const add = (phrase: RelativePhrase, count: number, typed: string, end: number): void => {
    if (isInsideWord(text, end)) return;
    const { rank } = phrase;
    const distance = distanceOf(typed, phrase);
    const meaning = shifted(question, phrase.unit, phrase.factor * count, start);
    pieces.push({ end, distance, rank, meaning });
    if (hasAt(text, end, '.')) pieces.push({ end: end + 1, distance, rank, meaning });
  };

  for (let opened = phrases.matchAt(text, start); opened; opened = opened.shorter) {
    for (const item of opened.whole) {
      if (!('endings' in item)) {
        add(item, 1, text.slice(start, opened.end), opened.end);
        continue;
      }
      const { hasDot, endings } = item;
      // Any other dot is the number's, as in "in .5 hours".
      const index = gapEnd(text, hasDot && hasAt(text, opened.end, '.') ? opened.end + 1 : opened.end);
      const number = kindsAt(text, index) & CASED ? undefined : readDigits(text, index, digitSyntax);
      if (!number) continue;
      for (let match = endings.matchAt(text, number.end); match; match = match.shorter) {
        for (const phrase of match.whole) {
          const typed = text.slice(start, opened.end) + text.slice(number.end, match.end);
          add(phrase, Number(decimalText(number.value)), typed, match.end);
        }
      }
    }
  }
}
