// https://www.unicode.org/reports/tr35/tr35-dates.html#Generating_Patterns_for_Semantic_Skeletons
import { HOUR_LETTERS, hourPreference, is24HourLetter } from '../../pattern/hour-cycle.js';
import { LETTERS, textWidth, type Letter } from '../../pattern/letters.js';
import { STYLES } from '../../pattern/styles.js';
import { mapFields } from '../../pattern/tokens.js';
import { makeLayout, type LayoutChoices } from '../setup/layout.js';
import { skeletonOfLayout } from '../setup/layout-skeleton.js';
import { NO_STYLE } from '../setup/style-patterns.js';
import type { SemanticSkeleton } from './semantic-options.js';

const LONE_MONTHS = { long: 'LLLL', medium: 'LLL', short: 'L' };
const ZONES = { auto: 'z', specific: 'z', generic: 'v', location: 'VVVV', offset: 'O' };
const AFTER_HOUR = { hour: '', minute: 'm', 'minute-optional': 'm', second: 'ms', 'fractional-second': 'ms' };

/** The year, the month and the day have the widths of the locale's date style of the same length. */
function dateLetters({ fields, length, yearStyle }: SemanticSkeleton, choices: LayoutChoices): string {
  if (fields === 'M') return LONE_MONTHS[length];
  const recipe = { dateStyle: STYLES.indexOf(length), timeStyle: NO_STYLE, isRelative: false };
  const style = skeletonOfLayout(makeLayout({ ...choices, recipe }));
  const run = (letters: RegExp): string => letters.exec(style)?.[0] ?? '';
  const era = run(/G+/) || (yearStyle === 'with-era' ? 'G' : '');
  const year = yearStyle === 'auto' && run(/y+/) === 'yy' ? 'yy' : 'y';
  return (
    (fields.includes('Y') ? era + year : '') +
    (fields.includes('M') ? run(/[ML]+/).replaceAll('L', 'M') : '') +
    (fields.includes('D') ? run(/d+/) : '')
  );
}

function weekdayLetters({ fields, length }: SemanticSkeleton): string {
  if (length === 'long') return 'EEEE';
  return length === 'short' && fields === 'E' ? 'EEEEE' : 'EEE';
}

function hourLetter({ hourCycle }: SemanticSkeleton, { locale }: LayoutChoices): string {
  if (hourCycle !== 'auto') return /2[34]/.test(hourCycle) ? 'H' : 'h';
  const { preferred, allowed } = hourPreference(locale);
  // `C` has the region's favourite day period, but ignores `-u-hc-`, and in a few regions is not the usual clock.
  return is24HourLetter(preferred) === is24HourLetter(allowed[0] as Letter) ? 'C' : 'j';
}

function timeLetters(semantic: SemanticSkeleton, choices: LayoutChoices): string {
  const { timePrecision, fractionalSecondDigits } = semantic;
  const fraction = timePrecision === 'fractional-second' ? 'S'.repeat(fractionalSecondDigits) : '';
  return hourLetter(semantic, choices) + AFTER_HOUR[timePrecision] + fraction;
}

function zoneLetters({ fields, length, zoneStyle }: SemanticSkeleton): string {
  const letters = ZONES[zoneStyle];
  return fields === 'Z' && length !== 'short' && /[zv]/.test(letters) ? letters.repeat(4) : letters;
}

export function standardSkeleton(semantic: SemanticSkeleton, choices: LayoutChoices): string {
  const { fields } = semantic;
  return (
    dateLetters(semantic, choices) +
    (fields.includes('E') ? weekdayLetters(semantic) : '') +
    (fields.includes('T') ? timeLetters(semantic, choices) : '') +
    (fields.includes('Z') ? zoneLetters(semantic) : '')
  );
}

/** Applies the options that a skeleton cannot ask for, since the locale's pattern has the last word on them. */
export function finishPattern({ alignment, hourCycle }: SemanticSkeleton, pattern: string): string {
  return mapFields(pattern, ({ letter, count }) => {
    const { field } = LETTERS[letter];
    const shown = (field === 'hour' && HOUR_LETTERS[hourCycle]) || letter;
    const isPadded = alignment === 'column' && ['month', 'day', 'hour'].includes(field) && !textWidth(letter, count);
    return shown.repeat(isPadded ? 2 : count);
  });
}
