// The step for a field that shows a name.
import { memoize } from '../../../core/cache.js';
import type { ResolvedLocale } from '../../../locale/negotiation/negotiation.js';
import { LETTERS, textWidth, type NameLetter, type NumberLetter } from '../../../pattern/letters.js';
import { hasAt } from '../../../zone/parse/fold.js';
import type { Layout } from '../../setup/layout.js';
import type { DateSymbols } from '../../symbols/locale-symbols.js';
import { shownAs } from '../../write/date-writer.js';
import { takeName, type PlainNames } from '../plain-spelling.js';
import { withWay, type DateReading, type ParseStep, type Way } from '../reading.js';
import { NAME_LISTS } from './name-lists.js';
import { NameMatcher, type FieldName } from './name-matcher.js';
import { numberField } from './number-fields.js';
import { NumberStep } from './number-step.js';

interface FieldNames {
  readonly expected: string;
  readonly inAnyForm: NameMatcher;
  readonly inOwnForm: NameMatcher;
}

/** No letter has a width of its own beyond this count. */
const MOST_LETTERS = 7;

/** All patterns of a locale share the tables of their names. */
const sharedNames = /* @__PURE__ */ memoize<ResolvedLocale, (symbols: DateSymbols) => Map<string, FieldNames>>(() =>
  memoize(() => new Map()),
);

function fieldNames(layout: Layout, letter: NameLetter, count: number, isFirstField: boolean): FieldNames {
  const { locale, symbols, context, plainSpaces } = layout;
  const shown = shownAs(layout, letter, count, isFirstField);
  const key = letter + Math.min(count, MOST_LETTERS) + (shown ? [plainSpaces, isFirstField && context].join() : '');
  const known = sharedNames(locale)(symbols);
  if (!known.has(key)) {
    const { what, names } = NAME_LISTS[letter];
    const all = (): FieldName[] =>
      names(layout, letter, textWidth(letter, count)!).map((name) =>
        shown ? { ...name, text: shown(name.text) } : name,
      );
    const own = (): FieldName[] => all().filter(({ isOwn, text }) => isOwn && text);
    const expected = `${what}, such as "${own()[0]?.text ?? ''}"`;
    known.set(key, { expected, inAnyForm: new NameMatcher(all, true), inOwnForm: new NameMatcher(own, false) });
  }
  return known.get(key)!;
}

function mayBeNumber(letter: NameLetter): letter is NameLetter & NumberLetter {
  const { field } = LETTERS[letter];
  return field === 'month' || field === 'quarter';
}

export class NameStep implements ParseStep {
  readonly slot: number;
  readonly hasChoices = true;
  readonly #names: FieldNames;
  /** Reads a number that stands for the name. It is made when a text first needs it. */
  #number: NumberStep | undefined;
  readonly #layout: Layout;
  readonly #numberLetter: NumberLetter | undefined;

  constructor(layout: Layout, letter: NameLetter, count: number, isFirstField: boolean) {
    this.slot = NAME_LISTS[letter].slot;
    this.#names = fieldNames(layout, letter, count, isFirstField);
    this.#layout = layout;
    // The number of a Hebrew month counts the months of its year, so it does not mean the same as a name.
    if (mayBeNumber(letter) && numberField(layout, letter).slot === this.slot) this.#numberLetter = letter;
  }

  plainNames(): PlainNames {
    return this.#names.inAnyForm.plainNames();
  }

  read(reading: DateReading): boolean {
    return reading.take(this.#plainWay(reading) ?? this.#tolerantWays(reading, 1)[0]);
  }

  ways(reading: DateReading): readonly Way[] {
    const { index } = reading;
    const ways = this.#tolerantWays(reading, Infinity);
    reading.index = index;
    // The plain way is among the others, and only has to come first.
    const plain = ways.length > 1 && this.#plainWay(reading);
    if (!plain) return ways;
    if (ways[0]?.end === plain.end && ways[0].value === plain.value) return ways;
    return [plain, ...ways.filter(({ value, end }) => end !== plain.end || value !== plain.value)];
  }

  initials(): number {
    return this.#names.inAnyForm.initials();
  }

  expected(): string {
    return this.#names.expected;
  }

  #matcher({ tolerance }: DateReading): NameMatcher {
    return tolerance['parse-multiple-patterns-for-match'] ? this.#names.inAnyForm : this.#names.inOwnForm;
  }

  #plainWay(reading: DateReading): Way | undefined {
    const end = takeName(reading, reading.index, this.#matcher(reading).plainNames());
    return end < 0 ? undefined : { value: reading.value, end };
  }

  #tolerantWays(reading: DateReading, enough: number): readonly Way[] {
    const { text, index, tolerance } = reading;
    let ways = this.#matcher(reading).matches(text, index, tolerance, enough);
    if (ways.length >= Math.min(enough, 2) || !tolerance['parse-allow-numeric'] || !this.#numberLetter) return ways;
    if (!(this.#number ??= new NumberStep(this.#layout, this.#numberLetter, 1)).read(reading)) return ways;
    const { value, index: end } = reading;
    if (!ways.length) ways = withWay(ways, value, end);
    return hasAt(text, end, '.') ? withWay(ways, value, end + 1) : ways;
  }
}
