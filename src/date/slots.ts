// Code that date formats reach only where a bundle has it.
import { EngineSlot } from '../locale/engine.js';
import type { DateFormatSymbols } from './date-format-symbols.js';
import type { parseDate } from './parse/parse-date.js';
import type { plainReaderOf } from './parse/plain-reader.js';
import type { twoDigitYearStart } from './parse/years.js';
import type { SymbolSet } from './symbol-set.js';

export interface ParsingEngine {
  readonly parseDate: typeof parseDate;
  readonly plainReaderOf: typeof plainReaderOf;
  readonly twoDigitYearStart: typeof twoDigitYearStart;
}

export const parsingSlot = /* @__PURE__ */ new EngineSlot<ParsingEngine>();
export const symbolsSlot = /* @__PURE__ */ new EngineSlot<(set: SymbolSet) => DateFormatSymbols>();

export function parsingEngine(): ParsingEngine {
  return parsingSlot.feature('date-parsing');
}
