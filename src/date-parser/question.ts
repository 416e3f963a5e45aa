import { ABOVE_RANGE, takeDigits, takeUnits } from '../date/parse/plain-spelling.js';
import { DateReading, Notes, type Failure } from '../date/parse/reading.js';
import { DISAGREES, record } from '../date/parse/search.js';
import { initialAt } from '../date/parse/steps/key-index.js';
import { PARTIAL } from '../date/parse/steps/literal-step.js';
import type { DateSettings } from '../date/setup/date-settings.js';
import { uniformTolerance, type Tolerance } from '../date/setup/tolerance.js';
import type { ZonedFields } from '../date/zoned-fields.js';
import { isInsideWord } from '../zone/parse/characters.js';
import { gapEnd } from '../zone/parse/fold.js';
import type { Branch, PatternFacts } from './pattern-tree.js';
import type { Piece } from './pieces.js';
import { vocabularyOf, type Patterns, type Vocabulary } from './vocabulary.js';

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
  read<Meaning>({ own, all }: Patterns, start: number, interpret: Interpreter<Meaning>): Piece<Meaning>[] {
    const found: Found<Meaning> = { interpret, pieces: [] };
    this.#walk(this.isNarrow ? own : all, start, false, found);
    return found.pieces;
  }

  /** `isPartial` says that some literal on the way here was not all there. */
  #walk<Meaning>(first: Branch | undefined, index: number, isPartial: boolean, found: Found<Meaning>): void {
    const reading = this.#reading;
    const afterGap = gapEnd(this.text, index);
    const initial = initialAt(this.text, afterGap);
    for (let branch = first; branch; branch = branch.sibling) {
      const isLiteral = branch.units !== undefined;
      const mayBePartial = isLiteral && branch.isFlexible && !this.isNarrow;
      if (!(branch.initials & initial) && !mayBePartial) continue;
      if ((isPartial && !branch.isFlexible) || (!isLiteral && afterGap === reading.length)) continue;
      const start = (reading.index = isLiteral ? index : afterGap);
      const end = mayBePartial ? -1 : this.#onlyWay(branch, start);
      if (end >= 0) {
        reading.index = end;
        record(reading, branch, start);
        this.#arrive(branch, isPartial, found);
        if (!isLiteral) reading.forget(branch.slot);
        continue;
      }
      // Only a wide search has to explain a failure.
      if (end === ABOVE_RANGE && this.isNarrow) continue;
      reading.problem = undefined;
      const ways = branch.step.ways(reading);
      if (!ways.length) this.#note(reading.problem, start);
      for (let choice = 0; choice < ways.length; choice++) {
        reading.take(ways[choice]);
        if (record(reading, branch, start))
          this.#arrive(branch, isPartial || (isLiteral && reading.value === PARTIAL), found);
        else this.#note(DISAGREES, start);
      }
      if (ways.length && !isLiteral && !branch.repeats) reading.forget(branch.slot);
    }
  }

  /** Where the plain spelling of a step ends, if the text has it and it leaves no other way; or else less than 0. */
  #onlyWay({ units, digits, follower }: Branch, start: number): number {
    if (units) return takeUnits(this.#reading, start, units);
    return digits ? takeDigits(this.#reading, start, digits, follower) : -1;
  }

  /** Interprets the patterns that end with the step just taken, and walks on with the others. */
  #arrive<Meaning>({ ending, next }: Branch, isPartial: boolean, found: Found<Meaning>): void {
    const reading = this.#reading;
    if (ending && !isInsideWord(this.text, reading.index)) {
      for (let facts: typeof ending | undefined = ending; facts; facts = facts.other) {
        if (isPartial && !facts.isFlexible) continue;
        const piece = found.interpret(reading, facts, facts.distance + (isPartial ? 1 : 0));
        if (piece) found.pieces.push(piece);
      }
    }
    if (next) this.#walk(next, reading.index, isPartial, found);
  }

  #note(problem: string | undefined, index: number): void {
    if (problem && index > (this.outOfRange?.index ?? -1)) this.outOfRange = { problem, index };
  }
}
