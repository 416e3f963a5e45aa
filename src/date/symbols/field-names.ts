// Which names a field shows, for writing and for reading.
import { DAY_WORD, LETTERS, textWidth, type Letter } from '../../pattern/letters.js';
import { formOf } from '../../pattern/packs/name-forms.js';
import type { NameForm, NameWidth } from '../../pattern/packs/pack-types.js';
import type { DateSymbols } from './locale-symbols.js';

/** Hebrew months by ICU's numbers. The second Adar takes the name at the end of the list in a leap year. */
export const ADAR = 6;
export const ADAR_II = 13;

export function nameForm(letter: Letter, width: NameWidth): NameForm {
  return `${LETTERS[letter].standalone ? 'standalone' : 'format'}-${width}`;
}

/** The template, such as `{0}bis`, that marks a leap month shown in this form or as a number. */
export function leapMonthTemplate({ leapMonths }: DateSymbols, form: NameForm | undefined): string | undefined {
  return leapMonths && (form ? formOf(leapMonths, form) : leapMonths.numeric);
}

/** The key in CLDR's context transforms for what a field shows. */
export function capitalizationUsage(letter: Letter, count: number): string {
  const { field, standalone } = LETTERS[letter];
  const width = textWidth(letter, count);
  if (letter === DAY_WORD) return 'relative';
  if (field === 'era') return width === 'wide' ? 'era-name' : width === 'narrow' ? 'era-narrow' : 'era-abbr';
  if (letter === 'z' || letter === 'v') return count < 4 ? 'metazone-short' : 'metazone-long';
  if (!width || (field !== 'month' && field !== 'weekday')) return '';
  const unit = field === 'month' ? 'month' : 'day';
  return width === 'narrow' ? `${unit}-narrow` : `${unit}-${standalone ? 'standalone' : 'format'}-except-narrow`;
}
