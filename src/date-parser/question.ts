import type { PlacedStep } from '../date/parse/date-reader.js';
import { takeDigits, takeUnits } from '../date/parse/plain-spelling.js';
import { DateReading, Notes, type Failure } from '../date/parse/reading.js';
import { DISAGREES, record } from '../date/parse/search.js';
import { initialAt } from '../date/parse/steps/key-index.js';
import { PARTIAL } from '../date/parse/steps/literal-step.js';
import type { DateSettings } from '../date/setup/date-settings.js';
import { uniformTolerance, type Tolerance } from '../date/setup/tolerance.js';
import type { ZonedFields } from '../date/zoned-fields.js';
import { gapEnd } from '../zone/parse/fold.js';
import type { Branch, PatternFacts } from './pattern-tree.js';
import type { Piece } from './pieces.js';
import { vocabularyOf, type Vocabulary } from './vocabulary.js';

/** A number never stands for a month's name here, since that would let it be read in another order. */
const FLEXIBLE: Tolerance = { .../* @__PURE__ */ uniformTolerance(true), 'parse-allow-numeric': false };
const EXACT: Tolerance = { ...FLEXIBLE, 'parse-partial-literal-match': false };

/** Makes a piece of what a pattern has read, if it can be one. `distance` is as in `Piece`. */
export type Interpreter<Meaning> = (
  reading: DateReading,
  facts: PatternFacts,
  distance: number,
) => Piece<Meaning> | undefined;

interface Found<Meaning> {
  readonly interpret: Interpreter<Meaning>;
  readonly pieces: Piece<Meaning>[];
}

/** The state of one search for the readings of a text. */
export class Question {
  readonly text: string;
  readonly settings: DateSettings;
  readonly reference: ZonedFields;
  readonly vocabulary: Vocabulary;
  /** The last value in the text that was out of its field's range, which may explain why there is no reading. */
  outOfRange: Failure | undefined;
  /** Whether it leaves out the patterns and the ways that have any distance from what the locale writes. */
  readonly isNarrow: boolean;
  readonly #reading: DateReading;

  constructor(settings: DateSettings, text: string, reference: ZonedFields, isNarrow: boolean) {
    this.text = text;
    this.settings = settings;
    this.reference = reference;
    this.isNarrow = isNarrow;
    this.vocabulary = vocabularyOf(settings.layout);
    this.#reading = new DateReading(settings, isNarrow ? EXACT : FLEXIBLE, text, 0, reference, new Notes());
    // Two-digit years and the present era go by the reference date too.
    this.#reading.present = reference;
  }

  /** Every way in which one of the patterns fits the text at `start`, and that `interpret` makes a piece of. */
  read<Meaning>(patterns: readonly Branch[], start: number, interpret: Interpreter<Meaning>): Piece<Meaning>[] {
    const found: Found<Meaning> = { interpret, pieces: [] };
    this.#walk(patterns, start, false, found);
    return found.pieces;
  }

  /** `isPartial` says that some literal on the way here was not all there. */
  #walk<Meaning>(branches: readonly Branch[], index: number, isPartial: boolean, found: Found<Meaning>): void {
    const reading = this.#reading;
    const afterGap = gapEnd(this.text, index);
    const initial = initialAt(this.text, afterGap);
    for (let at = 0; at < branches.length; at++) {
      const branch = branches[at]!;
      const { placed, isLiteral } = branch;
      // In a wide search a literal may be missing.
      if (!(branch.initials & initial) && (this.isNarrow || !isLiteral)) continue;
      if (this.isNarrow ? !branch.isOwn : isPartial && !branch.isFlexible) continue;
      if (!isLiteral && afterGap === reading.length) continue;
      const start = (reading.index = isLiteral ? index : afterGap);
      const end = this.#onlyWay(placed, start);
      if (end >= 0) {
        reading.index = end;
        record(reading, placed, start);
        this.#arrive(branch, isPartial, found);
        if (!isLiteral) reading.forget(placed.slot);
        continue;
      }
      reading.problem = undefined;
      const ways = placed.step.ways(reading);
      if (!ways.length) this.#note(reading.problem, start);
      for (let choice = 0; choice < ways.length; choice++) {
        reading.take(ways[choice]);
        if (record(reading, placed, start))
          this.#arrive(branch, isPartial || (isLiteral && reading.value === PARTIAL), found);
        else this.#note(DISAGREES, start);
      }
      if (ways.length && !isLiteral && !placed.repeats) reading.forget(placed.slot);
    }
  }

  /** Where the plain spelling of a step ends, if the text has it and it leaves no other way; or else -1. */
  #onlyWay({ units, digits, follower }: PlacedStep, start: number): number {
    if (units) return this.isNarrow ? takeUnits(this.#reading, start, units) : -1;
    return digits && !digits.mayBeOrdinal ? takeDigits(this.#reading, start, digits, follower) : -1;
  }

  /** Interprets the patterns that end with the step just taken, and walks on with the others. */
  #arrive<Meaning>({ ending, next }: Branch, isPartial: boolean, found: Found<Meaning>): void {
    for (let at = 0; at < ending.length; at++) {
      const facts = ending[at]!;
      if (this.isNarrow ? facts.distance : isPartial && !facts.isFlexible) continue;
      const piece = found.interpret(this.#reading, facts, facts.distance + (isPartial ? 1 : 0));
      if (piece) found.pieces.push(piece);
    }
    if (next.length) this.#walk(next, this.#reading.index, isPartial, found);
  }

  #note(problem: string | undefined, index: number): void {
    if (problem && index > (this.outOfRange?.index ?? -1)) this.outOfRange = { problem, index };
  }
}
