// Many patterns, joined where they begin with the same steps, so that a text takes each of those only once.
import type { DateReader, PlacedStep } from '../date/parse/date-reader.js';
import type { Time } from './pieces.js';

/** What is known of a pattern once a text has fitted it. */
export interface PatternFacts {
  /** Its place among the patterns, which orders the readings in a message. */
  readonly rank: number;
  readonly pattern: string;
  /** As in `Piece`. */
  readonly distance: number;
  /** Whether other separators may stand for the pattern's, and its words may be missing. */
  readonly isFlexible: boolean;
  readonly needs: Time['needs'];
}

export interface Branch {
  readonly placed: PlacedStep;
  /** The step's own. They rule most branches out, without a look at the step. */
  readonly initials: number;
  readonly isLiteral: boolean;
  readonly next: readonly Branch[];
  /** The patterns that end with this step. */
  readonly ending: readonly PatternFacts[];
  /** Whether any pattern that takes this step is flexible. */
  readonly isFlexible: boolean;
  /** Whether any has the distance 0. */
  readonly isOwn: boolean;
}

export interface CompiledPattern {
  readonly reader: DateReader;
  readonly facts: PatternFacts;
}

const NONE: readonly never[] = [];

/** The branches for the step at `depth`, of patterns that have the same steps before it. */
export function branchesOf(patterns: readonly CompiledPattern[], depth = 0): readonly Branch[] {
  const steps = new Set(patterns.flatMap(({ reader }) => reader[depth]?.step ?? []));
  if (!steps.size) return NONE;
  return [...steps].map((step) => {
    const taking = patterns.filter(({ reader }) => reader[depth]?.step === step);
    const ending = taking.filter(({ reader }) => reader.length === depth + 1);
    const placed = taking[0]!.reader[depth]!;
    return {
      placed,
      initials: step.initials(),
      isLiteral: placed.units !== undefined,
      next: branchesOf(taking, depth + 1),
      ending: ending.length ? ending.map(({ facts }) => facts) : NONE,
      isFlexible: taking.some(({ facts }) => facts.isFlexible),
      isOwn: taking.some(({ facts }) => !facts.distance),
    };
  });
}
