// https://www.unicode.org/reports/tr35/tr35-dates.html#Semantic_Field_Sets
import { checkString, illegal } from '../../core/arguments.js';
import { MAX_PATTERN_LENGTH } from '../../core/limits.js';

/** Each field, with the letters that a user of standard skeletons may write for it. */
const SPELLINGS = { Y: /[YyGuUr]/, M: /[ML]/, D: /[Dd]/, E: /[Eec]/, T: /[TtjJChHkKsS]/, Z: /[ZzvVOXx]/ };

/** The smallest allowed set that has all the given fields. Both are in the order `YMDETZ`. */
function completed(fields: string): string {
  const rest = fields.replace(/[YMD]/g, '');
  // A month or a year is no day, and so goes with no weekday, time or zone.
  const day = fields.includes('D') || (rest && rest !== fields) ? 'D' : '';
  const month = fields.includes('M') || (day && fields.includes('Y')) ? 'M' : '';
  return (fields.includes('Y') ? 'Y' : '') + month + day + rest;
}

/** Checks a field set, which may be in any order, and gives it in the usual one. */
export function checkFieldSet(given: unknown): string {
  const text = checkString(given, 'field set', MAX_PATTERN_LENGTH);
  // An `m` is the month, as in "ymd", unless it follows an hour or comes before seconds.
  const spelled = text.replace(/[jJChHkK]\W?[mM]+|m\W?s/g, 'T').replaceAll('m', 'M');
  const meant = Object.entries(SPELLINGS).flatMap(([field, letters]) => (letters.test(spelled) ? field : []));
  const nearest = completed(meant.join('') || 'YMD');
  if (text.length === nearest.length && [...nearest].every((field) => text.includes(field))) return nearest;
  throw illegal('field set', text, `one that UTS #35 allows, of which the nearest is "${nearest}"`);
}
