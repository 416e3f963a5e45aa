import { DateReading, Notes, type Failure } from '../date/parse/reading.js';
import { DISAGREES, record } from '../date/parse/search.js';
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
    const pieces: Piece<Meaning>[] = [];
    this.#walk(patterns, start, false, interpret, pieces);
    return pieces;
  }

  /** `isPartial` says that some literal on the way here was not all there. */
  #walk<Meaning>(
    branches: readonly Branch[],
    index: number,
    isPartial: boolean,
    interpret: Interpreter<Meaning>,
    pieces: Piece<Meaning>[],
  ): void {
    const reading = this.#reading;
    const afterGap = gapEnd(this.text, index);
    for (const branch of branches) {
      if (this.isNarrow ? !branch.isOwn : isPartial && !branch.isFlexible) continue;
      const { step, slot, units, repeats } = branch.placed;
      const isLiteral = units !== undefined;
      const start = (reading.index = isLiteral ? index : afterGap);
      reading.problem = undefined;
      const ways = step.ways(reading);
      if (!ways.length) this.#note(reading.problem, start);
      for (const way of ways) {
        const staysPartial = isPartial || (isLiteral && way.value === PARTIAL);
        reading.take(way);
        if (!record(reading, branch.placed, start)) {
          this.#note(DISAGREES, start);
          continue;
        }
        for (const facts of branch.ending) {
          const applies = this.isNarrow ? !facts.distance : facts.isFlexible || !staysPartial;
          const piece = applies && interpret(reading, facts, facts.distance + Number(staysPartial));
          if (piece) pieces.push(piece);
        }
        if (branch.next.length) this.#walk(branch.next, way.end, staysPartial, interpret, pieces);
      }
      if (ways.length && !isLiteral && !repeats) reading.forget(slot);
    }
  }

  #note(problem: string | undefined, index: number): void {
    if (problem && index > (this.outOfRange?.index ?? -1)) this.outOfRange = { problem, index };
  }
}
