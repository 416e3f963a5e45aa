// Reads "yesterday", "in 3 days" and "next Tuesday".
import { localeDigits } from '../locale/numbering-system.js';
import { decimalText } from '../number/decimal/decimal.js';
import { readDigits, type DigitSyntax } from '../number/parse/read-digits.js';
import type { ResolvedLocale } from '../locale/negotiation/negotiation.js';
import { gapEnd } from '../zone/parse/fold.js';
import { squeeze, type RelativePhrase, type Squeezed } from './phrases.js';
import type { DayPiece } from './pieces.js';
import type { Question } from './question.js';
import { shifted } from './shift.js';

function digitSyntax(locale: ResolvedLocale): DigitSyntax {
  const { digits = [], decimal, group, primary, secondary } = localeDigits(locale);
  return {
    digits,
    decimals: [decimal],
    groups: [group],
    groupSizes: [[primary, secondary]],
    groupsZeros: false,
    exponentials: [],
    ignoresCase: true,
  };
}

const endOfKey = ({ key, ends }: Squeezed, wanted: string): number | undefined =>
  key.startsWith(wanted) ? ends[wanted.length] : undefined;

const spelling = (text: string): string => text.normalize('NFC').replace(/[\s.\p{Cf}]/gu, '');

/** Letter case and accents decide between phrases that differ in nothing else, such as "in 3 m" and "in 3 M". */
function distanceOf(typed: string, [before, after = '']: RelativePhrase['text']): number {
  const [own, wanted] = [spelling(typed), spelling(before + after)];
  if (own === wanted) return 0;
  return own.toLowerCase() === wanted.toLowerCase() ? 0.25 : 0.5;
}

export function readRelativeDays(question: Question, start: number): DayPiece[] {
  const { text, settings, vocabulary } = question;
  const syntax = digitSyntax(settings.layout.locale);
  const squeezedAt: Squeezed[] = [];
  const skip = (index: number, key: string): number | undefined =>
    endOfKey((squeezedAt[index] ??= squeeze(text, index)), key);

  return vocabulary.phrases.flatMap((phrase): DayPiece[] => {
    let end = skip(start, phrase.keys[0]);
    if (end === undefined) return [];
    let typed = text.slice(start, end);
    let count = 1;
    if (phrase.keys[1] !== undefined) {
      // Any other dot is the number's, as in "in .5 hours".
      if (text[end] === '.' && phrase.text[0].trim().endsWith('.')) end++;
      const number = readDigits(text, gapEnd(text, end), syntax);
      end = number && skip(number.end, phrase.keys[1]);
      if (!number || end === undefined) return [];
      typed += text.slice(number.end, end);
      count = Number(decimalText(number.value));
    }
    const distance = distanceOf(typed, phrase.text);
    const meaning = shifted(question, phrase.unit, phrase.factor * count, start);
    return (text[end] === '.' ? [end, end + 1] : [end]).map((each) => ({ end: each, distance, meaning }));
  });
}
