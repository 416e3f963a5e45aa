// Which case of a plural, select or choice applies. Where a selector is repeated, the first one counts.
import { illegal } from '../../core/arguments.js';
import type { Branch } from '../syntax/tree.js';
import { describe } from './values.js';

export type Count = number | bigint;

/** Strings are refused, since "1.052" is a thousand times larger in some languages than in others. */
export function checkCount(value: unknown, what: string): Count {
  if (typeof value === 'number' || typeof value === 'bigint') return value;
  throw illegal(what, value, 'a number or a bigint');
}

/** The count for the argument of that name. */
export function toCount(value: unknown, name: string): Count {
  return typeof value === 'number' ? value : checkCount(value, describe(name));
}

export function lessOffset(count: Count, offset: number): Count {
  if (typeof count === 'number') return count - offset;
  return Number.isInteger(offset) ? count - BigInt(offset) : Number(count) - offset;
}

/** The index of the case `=count`, or -1. */
export function exactIndex(branches: readonly Branch[], count: Count): number {
  const value = Number(count);
  for (let i = 0; i < branches.length; i++) if (branches[i]!.value === value) return i;
  return -1;
}

/** The index of the keyword's case, or else of `other`. */
export function keywordIndex(branches: readonly Branch[], keyword: string): number {
  let other = -1;
  for (let i = 0; i < branches.length; i++) {
    const { selector } = branches[i]!;
    if (selector === keyword) return i;
    if (other < 0 && selector === 'other') other = i;
  }
  return other;
}

/** The index of the case before the first limit that the count does not reach. The first limit is never tested. */
export function choiceIndex(branches: readonly Pick<Branch, 'selector' | 'value'>[], count: Count): number {
  const unreached = branches.findIndex(
    ({ selector, value }, i) => i > 0 && !(selector === '<' ? count > value : count >= value),
  );
  return (unreached < 0 ? branches.length : unreached) - 1;
}
