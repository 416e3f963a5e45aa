// How an interval format takes and gives a DateIntervalInfo without bringing the class into a bundle.
import { illegal } from '../core/arguments.js';
import { EngineSlot } from '../locale/engine.js';
import type { DateIntervalInfo } from './date-interval-info.js';
import type { IntervalTable } from './interval-table.js';

export const infoSlot = /* @__PURE__ */ new EngineSlot<(table: IntervalTable) => DateIntervalInfo>();
export const infoTables = /* @__PURE__ */ new WeakMap<object, IntervalTable>();

export function tableOf(info: unknown): IntervalTable {
  const table = infoTables.get(info as object);
  if (!table) throw illegal('interval info', info, 'a DateIntervalInfo');
  return table;
}

export function sameTables(first: IntervalTable, second: IntervalTable): boolean {
  const describe = (table: IntervalTable): string => JSON.stringify([table.intervalFormats, table.intervalFallback]);
  return describe(first) === describe(second);
}
