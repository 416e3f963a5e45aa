// What a locale has for durations, prepared as it is first needed: unit names, list patterns, digits and separators.
import { own } from '../../core/arguments.js';
import { memoize } from '../../core/cache.js';
import type { FormatPart } from '../../core/parts.js';
import type { ResolvedLocale } from '../../locale/negotiation/negotiation.js';
import { localeDigits } from '../../locale/numbering-system.js';
import { listLayout, type ListLayout } from '../../names/list-patterns.js';
import {
  digitOperands,
  localePluralRules,
  pluralForm,
  pluralIndex,
  type PluralRule,
} from '../../number/plural/plural-select.js';
import { wholePluralIndex, wholePlurals, type WholePlurals } from '../../number/plural/whole-plurals.js';
import { unitsPart } from '../../number/units.js';
import { pushField, type DigitLayout } from '../../number/write/digits.js';
import { UNITS } from '../duration.js';
import type { Width } from '../wording.js';

/** The text around a count, for one unit and one plural category. */
export interface UnitName {
  readonly before: string;
  readonly after: string;
  readonly partsBefore: readonly FormatPart[];
  readonly partsAfter: readonly FormatPart[];
  /** Not so where a word stands for the whole, as Arabic has one for "two hours". */
  readonly showsCount: boolean;
}

export interface Numerals {
  /** Of the numbering system. */
  readonly name: string;
  readonly grouped: DigitLayout;
  readonly ungrouped: DigitLayout;
  readonly minus: string;
  readonly minusParts: readonly FormatPart[];
  readonly timeSeparator: string;
}

function fieldParts(type: string, text: string): FormatPart[] {
  const parts: FormatPart[] = [];
  pushField(parts, type, text);
  return parts;
}

function toUnitName(pattern: string): UnitName {
  const [before = '', after = ''] = pattern.split('{0}');
  const [partsBefore, partsAfter] = [fieldParts('unit', before), fieldParts('unit', after)];
  return { before, after, partsBefore, partsAfter, showsCount: before !== pattern };
}

export class Vocabulary {
  readonly #locale: ResolvedLocale;
  readonly #rules: readonly PluralRule[];
  readonly #wholePlurals: WholePlurals;
  /** By unit, and then by the index of the plural rule. */
  readonly #names: Record<Width, UnitName[][]> = { long: [], short: [], narrow: [] };
  readonly #lists: Partial<Record<Width, ListLayout>> = {};
  readonly #numerals = new Map<string | undefined, Numerals>();

  constructor(locale: ResolvedLocale) {
    this.#locale = locale;
    this.#rules = localePluralRules(locale);
    this.#wholePlurals = wholePlurals(this.#rules);
  }

  /** The name that goes with a count. One with a sign always shows the count, since the sign would be lost with it. */
  name(width: Width, unit: number, integer: string, fraction: string, isSigned: boolean): UnitName {
    const names = (this.#names[width][unit] ??= this.#namesOf(width, UNITS[unit]!));
    let index = fraction ? -1 : wholePluralIndex(this.#wholePlurals, Number(integer));
    if (index < 0) index = pluralIndex(this.#rules, digitOperands(integer, fraction));
    const name = names[index]!;
    return isSigned && !name.showsCount ? names.at(-1)! : name;
  }

  list(width: Width): ListLayout {
    return (this.#lists[width] ??= listLayout(this.#locale, 'units', width === 'long' ? 'wide' : width));
  }

  /** `system` is a decimal numbering system, or `undefined` for the locale's. */
  numerals(system: string | undefined): Numerals {
    let numerals = this.#numerals.get(system);
    if (!numerals) {
      const { name, minus, ...grouped } = localeDigits(this.#locale, system);
      const { timeSeparators } = unitsPart.data(this.#locale);
      const timeSeparator = own(timeSeparators, name) ?? timeSeparators.latn!;
      const ungrouped = { ...grouped, primary: 0 };
      numerals = { name, grouped, ungrouped, minus, minusParts: fieldParts('minusSign', minus), timeSeparator };
      this.#numerals.set(system, numerals);
    }
    return numerals;
  }

  #namesOf(width: Width, unit: string): UnitName[] {
    const data = unitsPart.data(this.#locale);
    const forms = data[width][unit] ?? data.short[unit]!;
    const categories = [...this.#rules.map(([keyword]) => keyword), 'other'];
    return categories.map((category) => toUnitName(pluralForm(forms, category)));
  }
}

export const vocabularyOf = /* @__PURE__ */ memoize((locale: ResolvedLocale) => new Vocabulary(locale));
