// The marks that may stand around a number: the ending of an ordinal day, and the sign of a leap month.
import { LETTERS, type NumberLetter } from '../../../pattern/letters.js';
import { DATES } from '../../../pattern/packs/calendar-data.js';
import { CASED, kindsAt, SPACE } from '../../../zone/parse/characters.js';
import { gapEnd, skipLiteral } from '../../../zone/parse/fold.js';
import type { Layout } from '../../setup/layout.js';
import { leapMonthTemplate } from '../../symbols/field-names.js';
import { LEAP, type DateReading } from '../reading.js';
import { ANY_INITIAL, initialsOfLiteral } from './key-index.js';

interface BareNumber {
  readBare(reading: DateReading): boolean;
}

export interface NumberMarks {
  /** Whether the number without its marks is another way to read the text. */
  readonly mayBeLeft: boolean;
  /** Whether a mark may come before the number. */
  readonly mayLead: boolean;
  /** The initials of the marks that may follow it. */
  readonly endings: number;
  /** Reads the number with its marks, or else without. */
  read(reading: DateReading, number: BareNumber): boolean;
}

interface OrdinalForm {
  readonly before: string;
  readonly ending: string;
  /** Spanish writes "1.º", and people leave the dot out. */
  readonly dotless: string;
  /** A bit for each day that takes the form. */
  readonly days: number;
}

/** Where the ending of a day's number ends, or -1. */
function ordinalEnd(text: string, index: number, day: number, { ending, dotless, days }: OrdinalForm): number {
  if (day > 31 || !(days & (1 << (day - 1)))) return -1;
  if (!ending) return index;
  // An ending stands right after its number: the "a" of "4 a las 3" is a word.
  if (kindsAt(text, index) & SPACE) return -1;
  let end = skipLiteral(text, index, ending, true);
  if (dotless !== ending) end = Math.max(end, skipLiteral(text, index, dotless, true));
  return kindsAt(text, end) & CASED ? -1 : end;
}

/** As in "7th" or "1er". */
class Ordinals implements NumberMarks {
  readonly mayBeLeft = true;
  readonly mayLead: boolean;
  readonly endings: number;
  readonly #forms: readonly OrdinalForm[];

  constructor(forms: readonly (readonly [form: string, days: number])[]) {
    this.#forms = forms.map(([form, days]) => {
      const [before = '', ending = ''] = form.split('#');
      return { before, ending, dotless: ending.replaceAll('.', ''), days };
    });
    this.mayLead = this.#forms.some(({ before }) => before);
    const endings = this.#forms.flatMap(({ ending, dotless }) => [ending, dotless]);
    this.endings = endings.reduce((all, ending) => all | initialsOfLiteral(ending, 0), 0);
  }

  read(reading: DateReading, number: BareNumber): boolean {
    const { text, index: start } = reading;
    const isBare = number.readBare(reading);
    if (!reading.tolerance.spelling) return isBare;
    const { value, index } = reading;
    for (const form of this.#forms) {
      if (form.before) {
        reading.index = skipLiteral(text, start, form.before, true);
        const isRead = reading.index >= 0 && number.readBare(reading);
        reading.index = isRead ? ordinalEnd(text, reading.index, reading.value, form) : -1;
      } else {
        reading.value = value;
        reading.index = isBare ? ordinalEnd(text, index, value, form) : -1;
      }
      if (reading.index >= 0) return true;
    }
    reading.value = value;
    reading.index = index;
    return isBare;
  }
}

/** As in "4bis". */
class LeapMark implements NumberMarks {
  readonly mayBeLeft = false;
  readonly mayLead = true;
  readonly endings = ANY_INITIAL;
  readonly #before: string;
  readonly #after: string;

  constructor(template: string) {
    const [before = '', after = ''] = template.split('{0}');
    this.#before = before;
    this.#after = after;
  }

  read(reading: DateReading, number: BareNumber): boolean {
    const { text, index: start } = reading;
    const { spelling } = reading.tolerance;
    const index = skipLiteral(text, start, this.#before, spelling);
    if (index >= 0) {
      reading.index = spelling ? gapEnd(text, index) : index;
      const end = number.readBare(reading) ? skipLiteral(text, reading.index, this.#after, spelling) : -1;
      if (end >= 0) return reading.take({ value: reading.value + LEAP, end });
    }
    reading.index = start;
    return number.readBare(reading);
  }
}

export function marksOf({ locale, symbols }: Layout, letter: NumberLetter, isInRun: boolean): NumberMarks | undefined {
  const leapMonth = LETTERS[letter].field === 'month' && leapMonthTemplate(symbols, undefined);
  if (leapMonth) return new LeapMark(leapMonth);
  const forms = letter === 'd' && !isInRun ? DATES.data(locale).ordinalDays : undefined;
  return forms?.length ? new Ordinals(forms) : undefined;
}
