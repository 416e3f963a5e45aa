// The skeletons that stand in for a user's where that one would not tell the ends of an interval apart.
import { DIFFERENCES, LETTERS, lettersWhere, textWidth, type Difference } from '../../pattern/letters.js';
import { fieldLetters, mapFields } from '../../pattern/tokens.js';

/** As in ICU, a weekday or a minute that is asked for alone is left alone: "Wed – Wed". */
export function mayRepeat(skeleton: string): boolean {
  const fields = fieldLetters(skeleton).map((letter) => LETTERS[letter].field);
  return fields.every((field) => field === 'weekday') || fields.every((field) => field === 'minute');
}

/** As in ICU, a weekday with the day of the month needs no month, as long as the ends read differently. */
export function needsLargerFields(skeleton: string): boolean {
  const fields = new Set(fieldLetters(skeleton).map((letter) => LETTERS[letter].field));
  const isWeekdayAndDay = fields.size === 2 && fields.has('weekday') && fields.has('day');
  return !isWeekdayAndDay && !mayRepeat(skeleton);
}

/** The skeleton letter that shows a difference. The locale's own hour comes with AM or PM if it needs one. */
function letterFor(difference: Difference): string {
  return difference === 'a' || difference === 'h' ? 'j' : difference;
}

/**
 * The letters that a pattern lacks, from the field that differs down to its own smallest field, or none if it shows
 * the field that differs. A letter of the skeleton wins over an added one, so these go in front.
 */
export function lackingLetters(pattern: string, difference: Difference): string {
  const told = fieldLetters(pattern)
    .map((letter) => LETTERS[letter].tells ?? LETTERS[letter].rank ?? '')
    .join('');
  const isTold = (each: Difference): boolean => told.includes(each) || (each === 'a' && told.includes('h'));
  if (isTold(difference)) return '';
  const smallest = Math.max(...Array.from(told, (each) => DIFFERENCES.indexOf(each as Difference)));
  const lacking = DIFFERENCES.slice(DIFFERENCES.indexOf(difference), smallest).filter((each) => !isTold(each));
  return [...new Set(lacking.map(letterFor))].join('');
}

/** Adds the field that differs, or replaces a form of it that two values share, such as "J" for a month. */
export function unambiguous(skeleton: string, difference: Difference): string {
  const field = difference === 'a' ? 'hour' : LETTERS[difference].field;
  const isShown = lettersWhere((row) => row.field === field, skeleton);
  if (!isShown) return (lackingLetters(skeleton, difference) || letterFor(difference)) + skeleton;
  return mapFields(skeleton, ({ letter, count, source }) => {
    if (letter === 'J') return 'j';
    if (LETTERS[letter].field !== field) return source;
    if (field === 'year') return letter;
    const width = textWidth(letter, count);
    return width ? letter.repeat(width === 'narrow' ? 3 : 4) : source;
  });
}

export function withZone(skeleton: string, zone: string): string {
  return lettersWhere(({ field }) => field !== 'zone', skeleton) + zone;
}
