// Which names a field shows, for writing and for reading.
import { formOf } from '../pattern/name-forms.js';
import type { NameForm, NameWidth } from '../pattern/pack-types.js';
import { DAY_WORD } from '../pattern/tokens.js';
import type { DateSymbols } from './symbols.js';

/** Hebrew months by ICU's numbers. The second Adar takes the name at the end of the list in a leap year. */
export const ADAR = 6;
export const ADAR_II = 13;

/** The width of the names that a field shows, or `undefined` if it shows a number or a zone. */
export function nameWidth(letter: string, count: number): NameWidth | undefined {
  if (!'GEabB'.includes(letter) && (count < 3 || !'MLQqec'.includes(letter))) return undefined;
  if (count === 4) return 'wide';
  if (count === 5) return 'narrow';
  if (count < 4) return 'abbreviated';
  // LDML defines six letters only for weekdays. For the rest, these are ICU's choices.
  if ('Eec'.includes(letter)) return count === 6 ? 'short' : 'abbreviated';
  if ('bB'.includes(letter)) return 'wide';
  return 'ML'.includes(letter) ? undefined : letter === 'G' ? 'abbreviated' : 'narrow';
}

export function nameForm(letter: string, width: NameWidth): NameForm {
  return `${'Lqc'.includes(letter) ? 'standalone' : 'format'}-${width}`;
}

/** The template, such as `{0}bis`, that marks a leap month shown in this form or as a number. */
export function leapMonthTemplate({ leapMonths }: DateSymbols, form: NameForm | undefined): string | undefined {
  return leapMonths && (form ? formOf(leapMonths, form) : leapMonths.numeric);
}

/** The key in CLDR's context transforms for what a field shows. */
export function capitalizationUsage(letter: string, count: number): string {
  const width = nameWidth(letter, count);
  if (letter === DAY_WORD) return 'relative';
  if (letter === 'G') return width === 'wide' ? 'era-name' : width === 'narrow' ? 'era-narrow' : 'era-abbr';
  if (letter === 'z' || letter === 'v') return count < 4 ? 'metazone-short' : 'metazone-long';
  if (!width || !'MLEec'.includes(letter)) return '';
  const unit = 'ML'.includes(letter) ? 'month' : 'day';
  return width === 'narrow'
    ? `${unit}-narrow`
    : `${unit}-${'Lc'.includes(letter) ? 'standalone' : 'format'}-except-narrow`;
}
