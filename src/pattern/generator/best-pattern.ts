// https://www.unicode.org/reports/tr35/tr35-dates.html#Missing_Skeleton_Fields
import { fillPlaces } from '../../core/template.js';
import { addFraction, adjustFields, makeRequest, type SkeletonRequest } from './adjust-fields.js';
import { appendItem, fieldName } from './field-labels.js';
import { fieldBit, FIELDS } from '../fields.js';
import type { GeneratorRules } from './generator-rules.js';
import { nearestPattern } from './pattern-table.js';
import { fieldIn, skeletonOf, type Skeleton } from '../skeleton.js';
import { quote, splitPattern } from '../tokens.js';

const DATE_FIELDS = /* @__PURE__ */ fieldBit('dayperiod') - 1;
const SECOND = /* @__PURE__ */ fieldBit('second');
const FRACTION = /* @__PURE__ */ fieldBit('fractional-second');

function maskOf(skeleton: Skeleton): number {
  return skeleton.reduce((mask, field, index) => (field ? mask | (1 << index) : mask), 0);
}

/** The table's pattern nearest to the fields in `mask`, or else those fields side by side. */
function nearest(request: SkeletonRequest, mask: number): { pattern: string; missing: number } {
  const { rules, wanted } = request;
  const match = nearestPattern(rules.table, wanted, mask);
  // Only a generator that began empty can lack a pattern that has some of the fields and no others.
  if (!match || match.hasExtra || match.missing === mask) {
    const fields = wanted.flatMap((field, i) => (field && mask & (1 << i) ? field.letter.repeat(field.count) : []));
    return { pattern: fields.join(' '), missing: 0 };
  }
  const { entry, missing } = match;
  return { pattern: adjustFields(entry.pattern, request, entry.isNamed ? entry.skeleton : undefined), missing };
}

/** The nearest pattern, with the nearest to what it lacks appended, until no field is left. */
function assemble(request: SkeletonRequest, mask: number): string {
  if (!mask) return '';
  let { pattern, missing } = nearest(request, mask);
  while (missing) {
    if (missing & FRACTION && mask & ~missing & SECOND) {
      pattern = addFraction(pattern, request);
      missing &= ~FRACTION;
      continue;
    }
    const piece = nearest(request, missing);
    const found = missing & ~piece.missing;
    const smallest = FIELDS.filter((field) => found & fieldBit(field)).at(-1)!;
    const name = quote(fieldName(request.rules, smallest, 'wide'));
    pattern = fillPlaces(appendItem(request.rules, smallest), pattern, piece.pattern, name);
    // A piece may bring more than its skeleton says, such as the era of a Japanese year.
    missing = piece.missing & ~maskOf(skeletonOf(splitPattern(pattern)));
  }
  return pattern;
}

/** The template that joins a date and a time, in the style whose date is most like the wanted one. */
export function joiningTemplate({ dateTimeFormats }: GeneratorRules, wanted: Skeleton): string {
  const monthCount = fieldIn(wanted, 'month')?.count;
  if (monthCount === 4) return dateTimeFormats[fieldIn(wanted, 'weekday') ? 0 : 1]!;
  return dateTimeFormats[monthCount === 3 ? 2 : 3]!;
}

export function bestPattern(rules: GeneratorRules, skeleton: string, options = 0): string {
  const request = makeRequest(rules, skeleton, options);
  const mask = maskOf(request.wanted);
  const whole = nearestPattern(rules.table, request.wanted, mask);
  if (whole && !whole.missing && !whole.hasExtra) return assemble(request, mask);

  const date = assemble(request, mask & DATE_FIELDS);
  const time = assemble(request, mask & ~DATE_FIELDS);
  return date && time ? fillPlaces(joiningTemplate(rules, request.wanted), time, date) : date || time;
}
