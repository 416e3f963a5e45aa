// The fast way through the commonest case: a whole Gregorian date, spelled just as the format writes it. For any other
// pattern or text, and for any value in doubt, it gives NaN and leaves the work to the tolerant reader.
import { GREGORIAN } from '../../calendar/systems/gregorian.js';
import { memoize } from '../../core/cache.js';
import { dayOfWeek, gregorianEpochDay } from '../../core/gregorian.js';
import { DAY_MILLIS } from '../../core/time.js';
import { textWidth, type Letter } from '../../pattern/letters.js';
import { formOf, nameOf } from '../../pattern/packs/name-forms.js';
import { wallTimeToInstant } from '../../zone/wall-time.js';
import { nameForm } from '../symbols/field-names.js';
import type { Layout } from '../setup/layout.js';
import { integerWriter } from '../setup/numbering.js';
import type { DateSettings } from '../setup/date-settings.js';
import { numberField } from './steps/number-fields.js';
import { itemsOf, type PatternItem } from './pattern-items.js';

const YEAR = 0;
const MONTH = 1;
const DAY = 2;
const HOUR = 3;
const HALF_DAY_HOUR = 4;
const MINUTE = 5;
const SECOND = 6;
const PERIOD = 7;
const WEEKDAY = 8;
const SLOT_COUNT = 9;
const LITERAL = -1;

/** The letters that it reads. Any other is left to the tolerant reader. */
const SLOTS: Readonly<Partial<Record<Letter, number>>> = {
  y: YEAR,
  M: MONTH,
  d: DAY,
  H: HOUR,
  h: HALF_DAY_HOUR,
  m: MINUTE,
  s: SECOND,
  a: PERIOD,
  E: WEEKDAY,
};

interface PlainStep {
  readonly slot: number;
  /** The names of the values from `min` on, or the literal. A number has none. */
  readonly texts: readonly string[] | undefined;
  readonly min: number;
  readonly max: number;
}

function plainStep(layout: Layout, item: PatternItem): PlainStep | undefined {
  const { locale, numbering, symbols } = layout;
  if (item.kind === 'literal') return { slot: LITERAL, texts: [item.text], min: 0, max: 0 };
  const { kind, letter, count } = item;
  const slot = SLOTS[letter];
  if (slot === undefined) return undefined;
  if (kind === 'number') {
    const hasAsciiDigits = integerWriter(locale, numbering[letter], 1)(10) === '10';
    if (!hasAsciiDigits || (slot === YEAR && count === 2)) return undefined;
    const { min, max } = slot === YEAR ? { min: 1000, max: 9999 } : numberField(layout, letter);
    return { slot, texts: undefined, min, max };
  }
  const width = textWidth(letter, count)!;
  const texts =
    slot === PERIOD
      ? ['am', 'pm'].map((period) => nameOf(symbols.dayPeriods, width, period)!)
      : formOf(slot === MONTH ? symbols.months : symbols.weekdays, nameForm(letter, width));
  // A name that begins another could be read in two ways.
  const isClear = texts.every((name, i) => name && texts.every((other, j) => i === j || !other.startsWith(name)));
  return isClear ? { slot, texts, min: slot === PERIOD ? 0 : 1, max: 0 } : undefined;
}

function plainSteps(layout: Layout): PlainStep[] | undefined {
  const items = itemsOf(layout);
  const letters = items.flatMap((item) => (item.kind === 'literal' ? [] : item.letter));
  const has = (letter: Letter): boolean => letters.some((each) => each === letter);
  const isWholeDate = has('y') && has('M') && has('d') && new Set(letters).size === letters.length;
  const hasOneClock = has('h') ? has('a') && !has('H') : !has('a');
  const abuts = items.some(({ kind }, index) => kind === 'number' && items[index + 1]?.kind === 'number');
  if (layout.system !== GREGORIAN || !isWholeDate || !hasOneClock || abuts) return undefined;
  const steps = items.map((item) => plainStep(layout, item));
  return steps.every((step) => step !== undefined) ? steps : undefined;
}

function hasAt(text: string, index: number, wanted: string): boolean {
  if (index + wanted.length > text.length) return false;
  for (let i = 0; i < wanted.length; i++) if (text.charCodeAt(index + i) !== wanted.charCodeAt(i)) return false;
  return true;
}

export class PlainReader {
  readonly #steps: readonly PlainStep[] | undefined;
  readonly #values = new Int32Array(SLOT_COUNT);

  constructor(layout: Layout) {
    this.#steps = plainSteps(layout);
  }

  read({ zone, options }: DateSettings, text: string): number {
    if (!this.#steps || !options.tolerance.spelling || typeof text !== 'string') return NaN;
    if (options.referenceDate !== undefined) return NaN;
    if (!this.#fill(this.#steps, text)) return NaN;
    const values = this.#values;
    const epochDay = gregorianEpochDay(values[YEAR]!, values[MONTH]! - 1, values[DAY]!);
    if (values[DAY]! > 28 && epochDay >= gregorianEpochDay(values[YEAR]!, values[MONTH]!, 1)) return NaN;
    if (values[WEEKDAY] && values[WEEKDAY] !== dayOfWeek(epochDay)) return NaN;
    const hour = values[HOUR]! + (values[HALF_DAY_HOUR]! % 12) + 12 * values[PERIOD]!;
    const wallMillis = epochDay * DAY_MILLIS + ((hour * 60 + values[MINUTE]!) * 60 + values[SECOND]!) * 1000;
    return wallTimeToInstant(zone, wallMillis, options.repeated, options.skipped);
  }

  #fill(steps: readonly PlainStep[], text: string): boolean {
    let index = 0;
    for (let i = 0; i < steps.length; i++) {
      const { slot, texts, min, max } = steps[i]!;
      let value = 0;
      if (texts) {
        while (value < texts.length && !hasAt(text, index, texts[value]!)) value++;
        if (value === texts.length) return false;
        index += texts[value]!.length;
        value += min;
      } else {
        const start = index;
        for (; index < text.length && index < start + 5; index++) {
          const digit = text.charCodeAt(index) - 48;
          if (digit < 0 || digit > 9) break;
          value = value * 10 + digit;
        }
        if (index === start || index > start + 4 || value < min || value > max) return false;
      }
      if (slot !== LITERAL) this.#values[slot] = value;
    }
    return index === text.length;
  }
}

export const plainReaderOf = /* @__PURE__ */ memoize((layout: Layout) => new PlainReader(layout));
