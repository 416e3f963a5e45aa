import { STRICT_READER } from '../../core/option-reader.js';
import { joinParts, type FormatPart } from '../../core/parts.js';
import type { ResolvedLocale } from '../../locale/negotiation/negotiation.js';
import { isDecimalSystem } from '../../locale/numbering-system.js';
import type { ListLayout } from '../../names/list-patterns.js';
import type { RoundedNumber } from '../../number/decimal/rounded-number.js';
import { digitParts, pushAll, writeDigits, type DigitLayout } from '../../number/write/digits.js';
import { UNITS, type Duration } from '../duration.js';
import type { DurationFormatOptions, DurationPart } from '../types.js';
import { baseWidth, readWording, widthOf, type Wording } from '../wording.js';
import { shownFields, type ShownField } from './shown-fields.js';
import { vocabularyOf, type Numerals, type UnitName, type Vocabulary } from './vocabulary.js';

const toNumber = ({ integer, fraction }: ShownField): RoundedNumber => ({
  negative: false,
  integer,
  fraction,
  exponent: 0,
});

const NO_NAME: UnitName = { before: '', after: '', partsBefore: [], partsAfter: [], showsCount: true };

/** Writes durations in one locale and one wording: a list of named counts, of which the last may be a clock. */
export class DurationWriter {
  readonly locale: ResolvedLocale;
  readonly wording: Wording;
  readonly #vocabulary: Vocabulary;
  readonly #numerals: Numerals;
  readonly #list: ListLayout;

  /** `system` is a decimal numbering system, or `undefined` for the locale's. */
  constructor(locale: ResolvedLocale, system: string | undefined, wording: Wording) {
    this.locale = locale;
    this.wording = wording;
    this.#vocabulary = vocabularyOf(locale);
    this.#numerals = this.#vocabulary.numerals(system);
    this.#list = this.#vocabulary.list(baseWidth(wording.style));
  }

  get numberingSystem(): string {
    return this.#numerals.name;
  }

  format(duration: Duration): string {
    const { minus, timeSeparator } = this.#numerals;
    const items: string[] = [];
    for (const field of shownFields(duration, this.wording)) {
      const isSigned = duration.isNegative && !items.length;
      const { before, after, showsCount } = this.#name(field, isSigned);
      const count = showsCount ? writeDigits(toNumber(field), this.#layout(field)) : '';
      if (field.role === 'clock-rest') items[items.length - 1] += timeSeparator + count;
      else items.push(before + (isSigned ? minus + count : count) + after);
    }
    let text = '';
    for (let i = 0; i < items.length; i++) text += items[i]! + this.#list(items, i + 1);
    return text;
  }

  formatToParts(duration: Duration): DurationPart[] {
    const { minusParts, timeSeparator } = this.#numerals;
    const items: DurationPart[][] = [];
    for (const field of shownFields(duration, this.wording)) {
      const isSigned = duration.isNegative && !items.length;
      const { partsBefore, partsAfter, showsCount } = this.#name(field, isSigned);
      const pieces: FormatPart[] = [];
      pushAll(pieces, partsBefore);
      if (isSigned) pushAll(pieces, minusParts);
      if (showsCount) pushAll(pieces, digitParts(toNumber(field), this.#layout(field)));
      pushAll(pieces, partsAfter);
      const labelled = pieces.map(({ type, value }) => ({ type, value, unit: UNITS[field.unit]! }));
      if (field.role === 'clock-rest') items.at(-1)!.push({ type: 'literal', value: timeSeparator }, ...labelled);
      else items.push(labelled);
    }
    const texts = items.map(joinParts);
    const parts: DurationPart[] = [];
    items.forEach((item, i) => {
      const joiner = this.#list(texts, i + 1);
      for (const part of item) parts.push(part);
      if (joiner) parts.push({ type: 'literal', value: joiner });
    });
    return parts;
  }

  #name({ unit, integer, fraction, role }: ShownField, isSigned: boolean): UnitName {
    if (role !== 'named') return NO_NAME;
    return this.#vocabulary.name(widthOf(this.wording, unit), unit, integer, fraction, isSigned);
  }

  #layout({ role }: ShownField): DigitLayout {
    return role === 'named' ? this.#numerals.grouped : this.#numerals.ungrouped;
  }
}

/** As in `Intl`, an unknown numbering system is ignored. */
export function writerFromOptions(locale: ResolvedLocale, options: DurationFormatOptions): DurationWriter {
  const asked = STRICT_READER.text(options.numberingSystem, 'numberingSystem')?.toLowerCase();
  const system = asked && isDecimalSystem(asked) ? asked : undefined;
  return new DurationWriter(locale, system, readWording(options, STRICT_READER));
}
