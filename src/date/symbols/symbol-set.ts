import { illegal } from '../../core/arguments.js';
import type { ResolvedLocale } from '../../locale/negotiation/negotiation.js';
import { familyOf } from '../../calendar/systems.js';
import { localeSymbols, type DateSymbols } from './locale-symbols.js';

/** The symbols of one calendar in one locale, as they pass between the public classes. */
export class SymbolSet {
  readonly locale: ResolvedLocale;
  readonly calendarType: string;
  readonly names: DateSymbols;

  constructor(locale: ResolvedLocale, calendarType: string, names = localeSymbols(locale, calendarType)) {
    this.locale = locale;
    this.calendarType = calendarType;
    this.names = names;
  }

  /** The names, for a format in the given calendar. */
  namesFor(type: string): DateSymbols {
    const family = (of: string): string => (of === 'iso8601' ? 'gregory' : familyOf(of));
    if (family(type) === family(this.calendarType)) return this.names;
    throw illegal('calendar of the symbols', this.calendarType, `${type}, as in the format`);
  }
}

/** The set of each DateFormatSymbols, by which a format knows one without naming the class. */
export const symbolSets = /* @__PURE__ */ new WeakMap<object, SymbolSet>();

export function symbolSetOf(symbols: unknown): SymbolSet {
  const set = symbolSets.get(symbols as object);
  if (!set) throw illegal('symbols', symbols, 'a DateFormatSymbols');
  return set;
}
