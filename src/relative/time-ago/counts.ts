// Counts of elapsed time, and their wording.
import { checkString, illegal, own } from '../../core/arguments.js';
import { memoize } from '../../core/cache.js';
import { capitalize, needsCapital } from '../../core/capitalization.js';
import { pushLiteral } from '../../core/parts.js';
import { localeDigits } from '../../locale/numbering-system.js';
import {
  integerOperands,
  localePluralRules,
  pluralForm,
  pluralIndex,
  type PluralRule,
} from '../../number/plural/plural-select.js';
import { integerParts, writeInteger, type DigitLayout } from '../../number/write/digits.js';
import { PRESENT, relativePart, toPhrase, unitWording, type Phrase, type UnitWording } from '../relative-data.js';
import { lengthOf, UNIT_LENGTHS } from './styles.js';
import type { Counts, Label, ScaleStep, StepWriter, Tense, TimeAgoSettings } from './time-ago-settings.js';
import type { TimeAgoPart, TimeAgoStepInput, TimeAgoUnit } from './types.js';

/** The phrases by plural rule, or a function where the user chooses among them. */
type Phrases = readonly Phrase[] | ((count: number) => Phrase);
/** For the past and the future, each made at its first use. */
type Sides = [past?: Phrases, future?: Phrases];

/** Nearly all counts are below this. A table serves them, since some languages' rules take as long as all the rest. */
const USUAL_COUNTS = 60;

const usualRulesOf = /* @__PURE__ */ memoize((rules: readonly PluralRule[]) =>
  Array.from({ length: USUAL_COUNTS }, (_, count) => pluralIndex(rules, integerOperands(count))),
);

/** When the distance to the date will next leave the range from `low` up to but excluding `high`, or reach zero. */
export function leavesRange(date: number, now: number, low: number, high: number): number {
  return date > now ? date - Math.max(Math.ceil(low) - 1, 0) : date + Math.ceil(high);
}

export class CountWriter implements Counts {
  readonly #settings: TimeAgoSettings;
  readonly #digits: DigitLayout;
  readonly #isCapitalized: boolean;
  readonly #rules: readonly PluralRule[];
  readonly #usualRules: readonly number[];
  readonly #sides: Record<string, Sides> = {};
  readonly #wordings: Record<string, UnitWording> = {};

  constructor(settings: TimeAgoSettings) {
    this.#settings = settings;
    this.#digits = Object.assign(localeDigits(settings.locale), { minGrouping: 1 });
    this.#isCapitalized = needsCapital(settings.context, relativePart.data(settings.locale).capitals);
    this.#rules = localePluralRules(settings.locale);
    this.#usualRules = usualRulesOf(this.#rules);
  }

  writer(step: ScaleStep): StepWriter {
    const { unit = 'millisecond', granularity = 1, format, nextUpdate } = step;
    const size = lengthOf(step) * granularity;
    const half = this.#settings.rounding === 'round' ? size / 2 : 0;
    const sides: Sides = [];
    const multiples = (date: number, now: number): number => Math.floor((Math.abs(date - now) + half) / size);
    const inputAt = (date: number, now: number, leansAhead: boolean): TimeAgoStepInput => {
      let count = 0;
      if (size) count = multiples(date, now) * granularity;
      else if (unit !== 'now') count = Math.abs(date - now);
      // Unlike `-count`, `0 - count` is never -0.
      return { date, now, value: date > now ? count : 0 - count, future: date > now || (leansAhead && !count) };
    };
    return {
      label: (date, now, leansAhead) => {
        const input = inputAt(date, now, leansAhead);
        if (!format) return this.#count(sides, unit, input.value, input.future);
        return { text: this.#inContext(checkString(format(input), 'result of format')), value: input.value, unit };
      },
      holdsUntil(date, now, leansAhead) {
        const low = multiples(date, now) * size - half;
        const wait = nextUpdate ? nextUpdate(inputAt(date, now, leansAhead)) : Infinity;
        if (typeof wait !== 'number' || !(wait > 0)) throw illegal('result of nextUpdate', wait, 'a positive number');
        return Math.min(now + Math.ceil(wait), size ? leavesRange(date, now, low, low + size) : Infinity);
      },
    };
  }

  label(unit: string, value: number, isFuture: boolean, isNamed?: boolean): Label {
    const { labels, isPlain, width } = this.#settings;
    const hasWords = isNamed && Math.abs(value) <= PRESENT && !isPlain && width !== 'mini' && !own(labels, unit);
    const word = hasWords && this.#wording(unit).words[PRESENT + value];
    if (word) return { text: this.#inContext(word), value, unit };
    return this.#count((this.#sides[unit] ??= []), unit, value, isFuture);
  }

  todayAt(): Phrase {
    const { atTime } = relativePart.data(this.#settings.locale);
    return toPhrase(this.#inContext(atTime.replace('{1}', this.#wording('day').words[PRESENT]!)));
  }

  #count(sides: Sides, unit: string, value: number, isFuture: boolean): Label {
    const count = Math.abs(value);
    const phrases = (sides[isFuture ? 1 : 0] ??= this.#phrases(unit, isFuture ? 'future' : 'past'));
    const rule = this.#usualRules[count] ?? pluralIndex(this.#rules, integerOperands(count));
    const phrase = typeof phrases === 'function' ? phrases(count) : phrases[rule]!;
    const before = this.#inContext(phrase[0]);
    const after = phrase[1];
    if (after === undefined) return { text: before, value, unit };
    const integer = `${count}`;
    const parts = (): TimeAgoPart[] => {
      const pieces: TimeAgoPart[] = [];
      pushLiteral(pieces, before);
      for (const part of integerParts(integer, this.#digits)) pieces.push({ type: part.type, value: part.value, unit });
      pushLiteral(pieces, after);
      return pieces;
    };
    return { text: before + writeInteger(integer, this.#digits) + after, value, unit, parts };
  }

  #wording(unit: string): UnitWording {
    const { locale, width } = this.#settings;
    return (this.#wordings[unit] ??= unitWording(locale, width === 'mini' ? 'narrow' : width, unit as TimeAgoUnit));
  }

  #phrases(unit: string, side: Tense): Phrases {
    const { locale, labels, plural, isPlain, width, style } = this.#settings;
    const tense = isPlain ? 'plain' : side;
    let forms = own(labels, unit)?.[tense];
    if (plural && typeof forms === 'object') {
      const given = forms;
      return (count) => toPhrase(own(given, checkString(plural(count), 'plural category')) ?? given.other!);
    }
    if (unit === 'now') {
      const isBare = width === 'mini' || style === 'calendar';
      forms ??= (!isBare && relativePart.data(locale).moment?.[tense]) || this.#wording('second').words[PRESENT]!;
    }
    if (forms !== undefined) return [...this.#rules, ['other']].map(([name]) => toPhrase(pluralForm(forms, name)));
    if (!own(UNIT_LENGTHS, unit)) throw illegal('unit', unit, 'one that has a label or a format function');
    return this.#wording(unit)[width === 'mini' ? 'plain' : tense];
  }

  #inContext(text: string): string {
    return this.#isCapitalized ? capitalize(text, this.#settings.locale.language) : text;
  }
}
