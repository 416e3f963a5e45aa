// Compiles a pattern into the steps that read it.
import { isChinese } from '../../calendar/calendar-system.js';
import { memoize } from '../../core/cache.js';
import { DAY_WORD, splitPattern } from '../../pattern/tokens.js';
import { compileZoneReader } from '../../zone/parse/zone-reader.js';
import { shownAs, withPlainSpaces } from '../date-writer.js';
import { nameWidth } from '../field-names.js';
import type { Layout } from '../layout.js';
import { TIME_NUMBER_LETTERS } from '../numbering.js';
import type { Tolerance } from '../settings.js';
import { literalStep } from './literal-step.js';
import { nameStep } from './name-steps.js';
import { abuttingDigits, numberStep, type Abutment } from './number-steps.js';
import { NO_SLOT, type Step } from './reading.js';

export interface DateReader {
  readonly steps: readonly Step[];
  /** For each step, whether an earlier one fills the same slot, so that the two must agree. */
  readonly repeats: readonly boolean[];
}

export interface Piece {
  readonly letter: string;
  readonly count: number;
  text: string;
  readonly isNumber: boolean;
}

const ZONE_LETTERS = 'zZOvVXx';

function showsNumber({ system, symbols }: Layout, letter: string, count: number): boolean {
  if (letter === 'G') return isChinese(system.type);
  if (letter === 'U') return !symbols.yearNames;
  return !(ZONE_LETTERS + DAY_WORD).includes(letter) && !nameWidth(letter, count);
}

/** The pattern's fields, with one literal between any two. */
export function piecesOf(layout: Layout): Piece[] {
  const pieces: Piece[] = [];
  for (const { letter, count, text } of splitPattern(layout.pattern)) {
    const last = pieces.at(-1);
    if (letter === 'l') continue;
    if (!letter && last && !last.letter) last.text += text;
    else pieces.push({ letter, count, text, isNumber: showsNumber(layout, letter, count) });
  }
  return pieces;
}

function abutmentAt(layout: Layout, pieces: readonly Piece[], index: number): Abutment | undefined {
  let digitsAfter = 0;
  for (let next = index + 1; pieces[next]?.isNumber && next < index + 10; next++) {
    digitsAfter += abuttingDigits(layout, pieces[next]!.letter, pieces[next]!.count);
  }
  const isFirst = !pieces[index - 1]?.isNumber;
  return isFirst && !digitsAfter ? undefined : { isFirst, digitsAfter };
}

function separatorsBetween(before: Piece | undefined, after: Piece | undefined): string {
  if (!before?.isNumber || !after?.isNumber) return '';
  if (after.letter === 'S') return '.,';
  const [isTimeBefore, isTimeAfter] = [before, after].map(({ letter }) => TIME_NUMBER_LETTERS.includes(letter));
  return isTimeBefore !== isTimeAfter ? '' : isTimeAfter ? ':.-' : '-/.';
}

function zoneStep({ locale }: Layout, tolerance: Tolerance, letter: string, count: number): Step {
  const readZone = compileZoneReader(letter, count, locale);
  return {
    slot: NO_SLOT,
    expected: 'a time zone',
    hasChoices: false,
    read(reading) {
      reading.zone = readZone(reading.text, reading.index, reading.settings.zone, tolerance.spelling);
      reading.index = reading.zone?.end ?? reading.index;
      return !!reading.zone;
    },
  };
}

/** A number may stand for a name, with or without a dot. Hebrew months fill another slot as numbers, and may not. */
function nameOrNumber(name: Step, number: Step): Step {
  if (name.slot !== number.slot) return name;
  const read: Step['read'] = (reading, choice) => {
    if (name.read(reading, choice)) return true;
    if (choice > 1 || !number.read(reading, 0)) return false;
    return !choice || reading.text[reading.index++] === '.';
  };
  return { ...name, read };
}

function textStep(layout: Layout, tolerance: Tolerance, { letter, count }: Piece, isFirstField: boolean): Step {
  if (ZONE_LETTERS.includes(letter)) return zoneStep(layout, tolerance, letter, count);
  const name = nameStep(layout, tolerance, letter, count, shownAs(layout, letter, count, isFirstField));
  if (!'MLQq'.includes(letter) || !tolerance['parse-allow-numeric']) return name;
  return nameOrNumber(name, numberStep(layout, tolerance, letter, 1));
}

function compile(layout: Layout, tolerance: Tolerance): DateReader {
  const pieces = piecesOf(layout);
  // A step may hold a table of names or numerals, so a field that the pattern repeats is compiled once.
  const compiled: Record<string, Step> = {};
  const steps = pieces.map(({ letter, count, text, isNumber }, index): Step => {
    if (!letter) {
      const separators = separatorsBetween(pieces[index - 1], pieces[index + 1]);
      return literalStep(layout.plainSpaces ? withPlainSpaces(text) : text, tolerance, separators);
    }
    if (isNumber) {
      const abutment = abutmentAt(layout, pieces, index);
      const key = `${letter}${count} ${abutment?.isFirst} ${abutment?.digitsAfter}`;
      return (compiled[key] ??= numberStep(layout, tolerance, letter, count, abutment));
    }
    const isFirstField = index === (pieces[0]!.letter ? 0 : 1);
    return (compiled[`${letter}${count}${isFirstField}`] ??= textStep(layout, tolerance, pieces[index]!, isFirstField));
  });
  const filled = new Set<number>();
  return { steps, repeats: steps.map(({ slot }) => filled.size === filled.add(slot).size) };
}

const byTolerance = /* @__PURE__ */ memoize((layout: Layout) =>
  memoize((tolerance: Tolerance) => compile(layout, tolerance)),
);

export function readerOf(layout: Layout, tolerance: Tolerance): DateReader {
  return byTolerance(layout)(tolerance);
}
