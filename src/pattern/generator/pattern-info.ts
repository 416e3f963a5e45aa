import { lockConstants } from '../../core/sharing.js';
import type { PatternEntry, PatternTable } from './pattern-table.js';

/**
 * Receives the outcome of {@link DateTimePatternGenerator.withAddedPattern}. It is `DateTimePatternGenerator.PatternInfo`.
 *
 * @example
 * ```ts
 * const info = new DateTimePatternGenerator.PatternInfo();
 * DateTimePatternGenerator.getInstance('en').withAddedPattern('d MMM y', false, info);
 * info.conflictingPattern; // "MMM d, y"
 * ```
 */
export class AddedPatternInfo {
  /** No other pattern was in the way. */
  static readonly OK = 'ok';
  /** Another pattern has the same fields, apart from the lengths of numbers. */
  static readonly BASE_CONFLICT = 'base-conflict';
  /** Another pattern has the same skeleton. */
  static readonly CONFLICT = 'conflict';

  status: 'ok' | 'base-conflict' | 'conflict' = 'ok';
  /** The pattern that was in the way, or `null`. */
  conflictingPattern: string | null = null;
}

lockConstants(AddedPatternInfo);

/** The pattern that is in the way of one to be added, if any is. */
export function conflictOf(
  table: PatternTable,
  added: PatternEntry,
  override: boolean,
): { kind: AddedPatternInfo['status']; pattern: string } | undefined {
  const same = table.find(({ key }) => key === added.key);
  const sameBase = table.find(({ baseKey }) => baseKey === added.baseKey);
  if (sameBase && !sameBase.isNamed && !(same && override)) return { kind: 'base-conflict', pattern: sameBase.pattern };
  return same && { kind: 'conflict', pattern: same.pattern };
}
