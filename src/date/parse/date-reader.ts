// Compiles a pattern into the steps that read it.
import { memoize } from '../../core/cache.js';
import { compileZoneReader } from '../../zone/parse/zone-reader.js';
import { isDateField } from '../../pattern/fields.js';
import { LETTERS, type NameLetter, type NumberLetter } from '../../pattern/letters.js';
import type { ZoneLetter } from '../../zone/notation.js';
import { shownAs, withPlainSpaces } from '../write/date-writer.js';
import type { Layout } from '../setup/layout.js';
import type { Tolerance } from '../setup/tolerance.js';
import { literalStep } from './steps/literal-step.js';
import { nameStep } from './steps/name-steps.js';
import { abuttingDigits, numberStep, type Abutment } from './steps/number-steps.js';
import { withOrdinals } from './steps/ordinal-day.js';
import { itemsOf, type FieldItem, type PatternItem } from './pattern-items.js';
import { NO_SLOT, type ParseStep } from './reading.js';

export interface DateReader {
  readonly steps: readonly ParseStep[];
  /** For each step, whether an earlier one fills the same slot, so that the two must agree. */
  readonly repeats: readonly boolean[];
}

/** More numbers than any real pattern runs together. The bound keeps the work linear in the pattern's length. */
const LONGEST_RUN = 10;

function abutmentAt(layout: Layout, items: readonly PatternItem[], index: number): Abutment | undefined {
  let digitsAfter = 0;
  for (const next of items.slice(index + 1, index + LONGEST_RUN)) {
    if (next.kind !== 'number') break;
    digitsAfter += abuttingDigits(layout, next.letter, next.count);
  }
  const isFirst = items[index - 1]?.kind !== 'number';
  return isFirst && !digitsAfter ? undefined : { isFirst, digitsAfter };
}

function isSeparable(item: PatternItem | undefined): item is FieldItem {
  return item?.kind === 'number' || (item?.kind === 'name' && LETTERS[item.letter].field === 'month');
}

/** The marks that people type between two numbers, or beside the name of a month, whatever the pattern has there. */
function separatorsBetween(before: PatternItem | undefined, after: PatternItem | undefined): string {
  if (!isSeparable(before) || !isSeparable(after)) return '';
  const { field } = LETTERS[after.letter];
  if (field === 'fractional-second') return '.,';
  if (isDateField(field) !== isDateField(LETTERS[before.letter].field)) return '';
  // After a name, a hyphen is the sign of an extended year.
  if (after.letter === 'u' && before.kind === 'name') return '';
  return isDateField(field) ? '-/.' : ':.-';
}

const SPELLS_OFFSET = /\p{Nd}|^Z$/iu;

function zoneStep(
  { locale, zoneFormat }: Layout,
  tolerance: Tolerance,
  letter: ZoneLetter,
  count: number,
  isFirst: boolean,
): ParseStep {
  const readZone = zoneFormat?.reader(letter, count) ?? compileZoneReader(letter, count, locale);
  return {
    slot: NO_SLOT,
    expected: 'a time zone',
    hasChoices: false,
    read(reading) {
      const { text, index } = reading;
      const zone = readZone(text, index, reading.settings.zone, tolerance.spelling);
      if (!zone) return false;
      if (isFirst) reading.zone = reading.offset = undefined;
      // "GMT" on its own is a name.
      const typed = text.slice(index, zone.end);
      if (zone.kind === 'offset' && SPELLS_OFFSET.test(typed)) reading.offset = { ...zone, text: typed };
      else reading.zone = zone;
      reading.index = zone.end;
      return true;
    },
  };
}

/** Lets a number, with or without a dot, stand for a name. */
function nameOrNumber(name: ParseStep, number: ParseStep): ParseStep {
  // The number of a Hebrew month counts the months of its year, so it does not mean the same as a name.
  if (name.slot !== number.slot) return name;
  const read: ParseStep['read'] = (reading, choice) => {
    if (name.read(reading, choice)) return true;
    if (choice > 1 || !number.read(reading, 0)) return false;
    if (choice === 0) return true;
    // The second way takes a dot after the number.
    reading.index++;
    return reading.text[reading.index - 1] === '.';
  };
  return { ...name, read };
}

function mayBeNumber(letter: NameLetter): letter is NameLetter & NumberLetter {
  const { field } = LETTERS[letter];
  return field === 'month' || field === 'quarter';
}

function textStep(
  layout: Layout,
  tolerance: Tolerance,
  letter: NameLetter,
  count: number,
  isFirstField: boolean,
): ParseStep {
  const name = nameStep(layout, tolerance, letter, count, shownAs(layout, letter, count, isFirstField));
  if (!mayBeNumber(letter) || !tolerance['parse-allow-numeric']) return name;
  return nameOrNumber(name, numberStep(layout, tolerance, letter, 1));
}

function digitsStep(
  layout: Layout,
  tolerance: Tolerance,
  letter: NumberLetter,
  count: number,
  abutment: Abutment | undefined,
): ParseStep {
  const step = numberStep(layout, tolerance, letter, count, abutment);
  return letter === 'd' && !abutment && tolerance.spelling ? withOrdinals(step, layout) : step;
}

/**
 * A step may hold a table of names or numerals, so each field is compiled once, into `compiled`. Layouts that differ
 * only in their pattern may share that.
 */
export function compileReader(
  layout: Layout,
  tolerance: Tolerance,
  compiled: Record<string, ParseStep> = {},
): DateReader {
  const items = itemsOf(layout);
  const firstField = items.find(({ kind }) => kind !== 'literal');
  const firstZone = items.find(({ kind }) => kind === 'zone');
  const steps = items.map((item, index): ParseStep => {
    if (item.kind === 'literal') {
      const separators = separatorsBetween(items[index - 1], items[index + 1]);
      return literalStep(layout.plainSpaces ? withPlainSpaces(item.text) : item.text, tolerance, separators);
    }
    const { kind, letter, count } = item;
    const abutment = kind === 'number' ? abutmentAt(layout, items, index) : undefined;
    const key = [
      letter,
      count,
      item === firstField,
      item === firstZone,
      abutment?.isFirst,
      abutment?.digitsAfter,
    ].join();
    if (kind === 'number') compiled[key] ??= digitsStep(layout, tolerance, letter, count, abutment);
    else if (kind === 'name') compiled[key] ??= textStep(layout, tolerance, letter, count, item === firstField);
    else compiled[key] ??= zoneStep(layout, tolerance, letter, count, item === firstZone);
    return compiled[key];
  });
  const filled = new Set<number>();
  const repeats: boolean[] = [];
  for (const { slot } of steps) {
    repeats.push(filled.has(slot));
    filled.add(slot);
  }
  return { steps, repeats };
}

const byTolerance = /* @__PURE__ */ memoize((layout: Layout) =>
  memoize((tolerance: Tolerance) => compileReader(layout, tolerance)),
);

export function readerOf(layout: Layout, tolerance: Tolerance): DateReader {
  return byTolerance(layout)(tolerance);
}
