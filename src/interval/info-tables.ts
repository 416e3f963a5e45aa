// How an interval format takes and gives a DateIntervalInfo without bringing the class into a bundle.
import { illegal } from '../core/arguments.js';
import { Feature } from '../locale/feature.js';
import type { DateIntervalInfo } from './date-interval-info.js';
import type { IntervalTable } from './patterns/interval-table.js';

export const DATE_INTERVAL_INFO = /* @__PURE__ */ new Feature<(table: IntervalTable) => DateIntervalInfo>(
  'feature/date-interval-info',
);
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
