// Many patterns, joined where they begin with the same steps, so that a text takes each of those only once.
import type { DateReader, PlacedStep } from '../date/parse/date-reader.js';
import { ANY_INITIAL } from '../date/parse/steps/key-index.js';
import type { Time } from './pieces.js';

/** What is known of a pattern once a text has fitted it. */
export interface PatternFacts {
  /** Its place among the patterns, which orders the readings in a message. */
  readonly rank: number;
  /** A bit for each slot of a year, a minute or a second that the pattern pads. */
  readonly padded: number;
  /** As in `Piece`. */
  readonly distance: number;
  /** Whether other separators may stand for the pattern's, and its words may be missing. */
  readonly isFlexible: boolean;
  readonly needs: Time['needs'];
}

/** A step in the tree. Branches are linked and not listed, since with many locales in use a walk mostly waits for memory. */
export interface Branch extends Omit<PlacedStep, 'place' | 'names' | 'afterFollower'> {
  /** The step's. They rule most branches out, without a look at the step. */
  readonly initials: number;
  /** The next branch with the same steps before it. */
  readonly sibling: Branch | undefined;
  /** The first branch for the step after this one. */
  readonly next: Branch | undefined;
  /** The patterns that end with this step. */
  readonly ending: Ending | undefined;
  /** Whether any pattern that takes this step is flexible. */
  readonly isFlexible: boolean;
}

interface Ending extends PatternFacts {
  readonly other: Ending | undefined;
}

export interface CompiledPattern {
  readonly reader: DateReader;
  readonly facts: PatternFacts;
}

function endingOf(patterns: readonly CompiledPattern[]): Ending | undefined {
  if (!patterns.length) return undefined;
  const { rank, padded, distance, isFlexible, needs } = patterns[0]!.facts;
  return { rank, padded, distance, isFlexible, needs, other: endingOf(patterns.slice(1)) };
}

const initialsFrom = (branch: Branch | undefined): number =>
  branch ? branch.initials | initialsFrom(branch.sibling) : 0;

/** The first branch for the step at `depth`, of patterns that have the same steps before it. */
export function branchOf(patterns: readonly CompiledPattern[], depth = 0): Branch | undefined {
  const placed = patterns.find(({ reader }) => reader.length > depth)?.reader[depth];
  if (!placed) return undefined;
  const { step, slot, repeats, units, digits, follower } = placed;
  const taking = patterns.filter(({ reader }) => reader[depth]?.step === step);
  const others = patterns.filter((pattern) => !taking.includes(pattern));
  const ending = endingOf(taking.filter(({ reader }) => reader.length === depth + 1));
  const next = branchOf(taking, depth + 1);
  return {
    initials: step.initials(ending ? ANY_INITIAL : initialsFrom(next)),
    sibling: branchOf(others, depth),
    units,
    digits,
    // What follows a number may be the ending of an ordinal instead, which is a second way.
    follower: step.hasChoices ? -1 : follower,
    slot,
    repeats,
    next,
    ending,
    step,
    isFlexible: taking.some(({ facts }) => facts.isFlexible),
  };
}
