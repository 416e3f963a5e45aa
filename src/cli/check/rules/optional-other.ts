// Angular and Lingui take a select without `other`, which ICU's parser refuses.
import type { Dialect } from './dialect.js';
import { examineMessage } from './syntax.js';

const EMPTY_OTHER = ' other {}';
/** Finding each one takes another parse. */
const MAX_SELECTS = 50;

export interface Completed {
  readonly text: string;
  /** Where an index of the text is in the message that it came from. */
  indexInMessage(index: number): number;
}

/** Gives an empty `other` to each select that may lack it, and does. */
export function withOtherCases(message: string, dialect: Dialect): Completed {
  let text = message;
  const insertions: number[] = [];
  while (dialect.hasOptionalOther && text.includes('select') && insertions.length < MAX_SELECTS) {
    const lack = examineMessage(text, dialect).faults.find((fault) => fault.message.includes('select has no "other"'));
    const head = lack && /^\{[^,]*,[^,]*,/.exec(text.slice(lack.index));
    if (!head) break;
    const at = lack.index + head[0].length;
    text = text.slice(0, at) + EMPTY_OTHER + text.slice(at);
    insertions.push(at);
  }
  return {
    text,
    indexInMessage: (index) =>
      insertions.reduceRight((each, at) => (each < at ? each : Math.max(at, each - EMPTY_OTHER.length)), index),
  };
}
