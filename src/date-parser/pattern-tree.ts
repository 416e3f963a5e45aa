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
  readonly next: Branch[];
  /** The patterns that end with this step. */
  readonly ending: PatternFacts[];
  /** Whether any pattern that takes this step is flexible. */
  isFlexible: boolean;
  /** Whether any has the distance 0. */
  isOwn: boolean;
}

export function addPattern(branches: Branch[], reader: DateReader, facts: PatternFacts): void {
  let branch: Branch | undefined;
  for (const placed of reader) {
    branch = branches.find((each) => each.placed.step === placed.step);
    if (!branch) branches.push((branch = { placed, next: [], ending: [], isFlexible: false, isOwn: false }));
    branch.isFlexible ||= facts.isFlexible;
    branch.isOwn ||= !facts.distance;
    branches = branch.next;
  }
  branch?.ending.push(facts);
}
