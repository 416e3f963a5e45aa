// Compiles a pattern into the steps that read it.
import { BoundedCache } from '../../core/cache.js';
import { isDateField } from '../../pattern/fields.js';
import { LETTERS } from '../../pattern/letters.js';
import { DIGIT, kindsAt } from '../../zone/parse/characters.js';
import type { Layout } from '../setup/layout.js';
import { withPlainSpaces } from '../write/date-writer.js';
import { itemsOf, type FieldItem, type PatternItem } from './pattern-items.js';
import type { PlainDigits, PlainNames } from './plain-spelling.js';
import { NO_SLOT, SLOTS, type ParseStep } from './reading.js';
import { LiteralStep } from './steps/literal-step.js';
import { NameStep } from './steps/name-step.js';
import { abuttingDigits } from './steps/number-fields.js';
import { NumberStep, type Abutment } from './steps/number-step.js';
import { ZoneStep } from './steps/zone-step.js';

/** A step in its place in a pattern. */
export interface PlacedStep {
  readonly step: ParseStep;
  /** The step's own, which is quicker to read here than from steps of several classes. */
  readonly slot: number;
  /** Whether an earlier step fills the same slot, so that the two must agree. */
  readonly repeats: boolean;
  /** Its place in `Notes.starts`. */
  readonly place: number;
  // The plain spelling of a literal, a number or a name. At most one is set.
  readonly units: readonly number[] | undefined;
  readonly digits: PlainDigits | undefined;
  readonly names: PlainNames | undefined;
  /** The code unit that the literal after this step begins with, or -1. */
  readonly follower: number;
  /** The rest of that literal. */
  readonly afterFollower: readonly number[] | undefined;
}

export type DateReader = readonly PlacedStep[];

/** More numbers than any real pattern runs together. The bound keeps the work linear in the pattern's length. */
const LONGEST_RUN = 10;

/** All locales share these, so that they stay in the processor's cache. */
const literalSteps = /* @__PURE__ */ new BoundedCache<string, LiteralStep>(512);
/** A step takes up to a hundred bytes for each character, so a count alone would not bound the cache. */
const LONGEST_SHARED_KEY = 40;

function literalStep(key: string, text: string, separators: string): LiteralStep {
  const step = literalSteps.get(key);
  if (step) return step;
  const made = new LiteralStep(text, separators);
  return key.length > LONGEST_SHARED_KEY ? made : literalSteps.set(key, made);
}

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

function followerOf(next: ParseStep | undefined): number {
  const unit = next instanceof LiteralStep ? next.units[0] : undefined;
  // A digit, or what may be half of one, does not end a number.
  return unit === undefined || kindsAt(String.fromCharCode(unit), 0) & DIGIT || (unit & 0xfc00) === 0xd800 ? -1 : unit;
}

function placeSteps(steps: readonly ParseStep[]): DateReader {
  const filled = new Set<number>();
  return steps.map((step, index) => {
    const { slot } = step;
    const repeats = slot !== NO_SLOT && filled.has(slot);
    const next = steps[index + 1];
    filled.add(slot);
    return {
      step,
      slot,
      repeats,
      place: slot === NO_SLOT || repeats ? SLOTS + index : slot,
      units: step instanceof LiteralStep ? step.units : undefined,
      digits: step instanceof NumberStep && !repeats ? step.plainDigits : undefined,
      names: step instanceof NameStep && !repeats ? step.plainNames() : undefined,
      follower: followerOf(next),
      afterFollower: next instanceof LiteralStep ? next.rest : undefined,
    };
  });
}

/** Steps that are alike are compiled once, into `compiled`. Layouts that differ only in their pattern may share that. */
export function compileReader(layout: Layout, compiled = new Map<string, ParseStep>()): DateReader {
  const items = itemsOf(layout);
  const firstField = items.find(({ kind }) => kind !== 'literal');
  const firstZone = items.find(({ kind }) => kind === 'zone');
  const once = (key: string, make: () => ParseStep): ParseStep =>
    compiled.get(key) ?? compiled.set(key, make()).get(key)!;

  const stepOf = (item: PatternItem, index: number): ParseStep => {
    if (item.kind === 'literal') {
      const text = layout.plainSpaces ? withPlainSpaces(item.text, layout.plainSpaces) : item.text;
      const separators = separatorsBetween(items[index - 1], items[index + 1]);
      const key = `${separators}'${text}`;
      return once(key, () => literalStep(key, text, separators));
    }
    const { kind, letter, count } = item;
    if (kind === 'number') {
      const abutment = abutmentAt(layout, items, index);
      const place = abutment ? `${abutment.isFirst}${abutment.digitsAfter}` : '';
      return once(letter + count + place, () => new NumberStep(layout, letter, count, abutment));
    }
    const isFirst = item === (kind === 'name' ? firstField : firstZone);
    return once(`${letter}${count}${isFirst}`, () =>
      kind === 'name' ? new NameStep(layout, letter, count, isFirst) : new ZoneStep(layout, letter, count, isFirst),
    );
  };

  return placeSteps(items.map(stepOf));
}
