// The fast way through the commonest case: a whole Gregorian date, spelled just as the format writes it. For any other
// pattern or text, and for any value in doubt, it gives NaN and leaves the work to the tolerant reader.
import { GREGORIAN } from '../../calendar/systems/gregorian.js';
import { memoize } from '../../core/cache.js';
import { dayOfWeek, gregorianEpochDay } from '../../core/gregorian.js';
import { DAY_MILLIS } from '../../core/time.js';
import { formOf, nameOf } from '../../pattern/name-forms.js';
import { wallTimeToInstant } from '../../zone/wall-time.js';
import { nameForm, nameWidth } from '../field-names.js';
import type { Layout } from '../layout.js';
import { integerWriter } from '../numbering.js';
import type { DateSettings } from '../settings.js';
import { piecesOf, type Piece } from './date-reader.js';
import { numberField } from './number-fields.js';

/** The letters that it reads, each in the slot of its index. */
const LETTERS = 'yMdHhmsaE';
const YEAR = 0;
const MONTH = 1;
const DAY = 2;
const HOUR = 3;
const HALF_DAY_HOUR = 4;
const MINUTE = 5;
const SECOND = 6;
const PERIOD = 7;
const WEEKDAY = 8;
const LITERAL = -1;

interface PlainStep {
  readonly slot: number;
  /** The names of the values from `min` on, or the literal. A number has none. */
  readonly texts: readonly string[] | undefined;
  readonly min: number;
  readonly max: number;
}

function plainStep(layout: Layout, { letter, count, text, isNumber }: Piece): PlainStep | undefined {
  const { locale, numbering, symbols } = layout;
  if (!letter) return { slot: LITERAL, texts: [text], min: 0, max: 0 };
  const slot = LETTERS.indexOf(letter);
  if (slot < 0) return undefined;
  if (isNumber) {
    if (integerWriter(locale, numbering[letter], 1)(10) !== '10' || (slot === YEAR && count === 2)) return undefined;
    const { min, max } = slot === YEAR ? { min: 1000, max: 9999 } : numberField(layout, letter);
    return { slot, texts: undefined, min, max };
  }
  const width = nameWidth(letter, count)!;
  const texts =
    slot === PERIOD
      ? ['am', 'pm'].map((period) => nameOf(symbols.dayPeriods, width, period)!)
      : formOf(slot === MONTH ? symbols.months : symbols.weekdays, nameForm(letter, width));
  const isClear = texts.every((name, i) => name && texts.every((other, j) => i === j || !other.startsWith(name)));
  return isClear ? { slot, texts, min: slot === PERIOD ? 0 : 1, max: 0 } : undefined;
}

function plainSteps(layout: Layout): PlainStep[] | undefined {
  const pieces = piecesOf(layout);
  const letters = pieces.map(({ letter }) => letter).join('');
  const isWhole = [...'yMd'].every((letter) => letters.includes(letter)) && new Set(letters).size === letters.length;
  const hasOneClock = letters.includes('h') ? letters.includes('a') && !letters.includes('H') : !letters.includes('a');
  const abuts = pieces.some(({ isNumber }, index) => isNumber && pieces[index + 1]?.isNumber);
  if (layout.system !== GREGORIAN || !isWhole || !hasOneClock || abuts) return undefined;
  const steps = pieces.map((piece) => plainStep(layout, piece));
  return steps.includes(undefined) ? undefined : (steps as PlainStep[]);
}

function hasAt(text: string, index: number, wanted: string): boolean {
  for (let i = 0; i < wanted.length; i++) if (text.charCodeAt(index + i) !== wanted.charCodeAt(i)) return false;
  return true;
}

export class PlainReader {
  readonly #steps: readonly PlainStep[] | undefined;
  readonly #values = new Int32Array(LETTERS.length);

  constructor(layout: Layout) {
    this.#steps = plainSteps(layout);
  }

  read({ zone, options }: DateSettings, text: string): number {
    if (!this.#steps || !options.tolerance.spelling || typeof text !== 'string' || !this.#fill(this.#steps, text))
      return NaN;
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
        while (
          value < texts.length &&
          !(index + texts[value]!.length <= text.length && hasAt(text, index, texts[value]!))
        )
          value++;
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
