import { DATES } from '../../../pattern/packs/calendar-data.js';
import { skipLiteral } from '../../../zone/parse/fold.js';
import type { Layout } from '../../setup/layout.js';
import type { DateReading, ParseStep } from '../reading.js';

const RUNS_ON = /^\p{LC}/u;

/** Lets the number of a day have the locale's ordinal ending, as in "7th" or "1er". */
export function withOrdinals(day: ParseStep, { locale }: Layout): ParseStep {
  const forms = (DATES.data(locale).ordinalDays ?? []).map(([form, days]) => {
    // Spanish writes "1.º", and people leave the dot out.
    const [before = '', after = ''] = form.split('#');
    return { before, endings: [after, after.replaceAll('.', '')], days };
  });
  if (!forms.length) return day;

  const readOrdinal = (reading: DateReading): boolean => {
    const { text, index: start } = reading;
    return forms.some(({ before, endings, days }) => {
      reading.index = skipLiteral(text, start, before, true);
      if (reading.index < 0 || !day.read(reading, 0) || reading.value > 31) return false;
      // An ending stands right after its number: the "a" of "4 a las 3" is a word.
      if (!(days & (1 << (reading.value - 1))) || (endings[0] && /\s/.test(text.charAt(reading.index)))) return false;
      reading.index = Math.max(...endings.map((ending) => skipLiteral(text, reading.index, ending, true)));
      return reading.index >= 0 && !(endings[0] && RUNS_ON.test(text.charAt(reading.index)));
    });
  };

  return {
    ...day,
    hasChoices: true,
    read(reading, choice) {
      const start = reading.index;
      // The ordinal is the longer reading, and so the first choice where there is one.
      const isOrdinal = choice < 2 && readOrdinal(reading);
      if (isOrdinal && !choice) return true;
      reading.index = start;
      return choice === Number(isOrdinal) && day.read(reading, 0);
    },
  };
}
