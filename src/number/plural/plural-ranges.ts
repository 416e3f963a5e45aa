// https://www.unicode.org/reports/tr35/tr35-numbers.html#Plural_Ranges
import type { ResolvedLocale } from '../../locale/negotiation/negotiation.js';
import { numbersPart } from '../number-data.js';

/** The method by which a formatted range tells how its two ends were shown. */
export const RANGE_OPERANDS: unique symbol = /* @__PURE__ */ Symbol();

/** The plural category of a range, from those of its ends. */
export function rangeCategory(locale: ResolvedLocale, start: string, end: string): string {
  return numbersPart.data(locale).pluralRanges[`${start} ${end}`] ?? 'other';
}
