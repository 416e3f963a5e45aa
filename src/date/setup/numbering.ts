import { checkString, illegal, own } from '../../core/arguments.js';
import { Format } from '../../core/format.js';
import { MAX_PATTERN_LENGTH } from '../../core/limits.js';
import type { ResolvedLocale } from '../../locale/negotiation/negotiation.js';
import { algorithmicNumbering } from '../../number/algorithmic.js';
import type { DecimalFormat, NumberFormat } from '../../number/number-format.js';
import { isAlgorithmic, isDecimalSystem, localeDigits, numberingSystemName } from '../../locale/numbering-system.js';
import { OPERANDS } from '../../number/plural/plural-select.js';
import { localizeDigits } from '../../number/write/digits.js';
import { defaultNumberFormat } from '../../number/features.js';
import { isDateField } from '../../pattern/fields.js';
import { lettersWhere, PATTERN_LETTERS } from '../../pattern/letters.js';

/** The fields that do not use the locale's digits: by pattern letter, a numbering system or a user's format. */
export type Numbering = Readonly<Record<string, string | NumberFormat | undefined>>;

export type IntegerWriter = (value: number) => string;

/** The letters that a numbering system for a whole date, or a whole time, applies to. */
export const DATE_NUMBER_LETTERS = /* @__PURE__ */ lettersWhere((row) => isDateField(row.field) && !row.keepsDigits);
export const TIME_NUMBER_LETTERS = /* @__PURE__ */ lettersWhere(
  (row) => !isDateField(row.field) && row.widths.includes('number'),
);

function numberingFor(letters: string, numerals: string | NumberFormat): Numbering {
  return Object.fromEntries(Array.from(letters, (letter) => [letter, numerals]));
}

/** Reads an override such as `d=hanidays;y=hebr`. A system without a letter applies to all of `letters`. */
export function parseNumbering(override: string, letters = DATE_NUMBER_LETTERS + TIME_NUMBER_LETTERS): Numbering {
  const numbering = {};
  for (const item of checkString(override, 'numbering override', MAX_PATTERN_LENGTH).split(';').filter(Boolean)) {
    const [, letter, system = ''] = /^(?:(\w)=)?(\w+)$/.exec(item) ?? [];
    if ((letter && !PATTERN_LETTERS.includes(letter)) || !(isDecimalSystem(system) || isAlgorithmic(system))) {
      throw illegal(
        'numbering override',
        item,
        'a numbering system, alone or after a letter: "thai" or "d=hanidays;y=hebr"',
      );
    }
    Object.assign(numbering, numberingFor(letter ?? letters, system));
  }
  return numbering;
}

/** Tells by shape, so that dates do not bring the number formats into a bundle. */
function isDecimalFormat(format: NumberFormat): format is DecimalFormat {
  return 'withMinimumIntegerDigits' in format;
}

export function withOwnFormat(
  numbering: Numbering,
  letters: string,
  format: NumberFormat | undefined,
): { ownNumbering: Numbering } {
  if (!(format instanceof Format && OPERANDS in format)) throw illegal('number format', format, 'a NumberFormat');
  if (!letters || [...letters].some((letter) => !PATTERN_LETTERS.includes(letter))) {
    throw illegal('fields', letters, 'pattern letters, such as "Md"');
  }
  return { ownNumbering: { ...numbering, ...numberingFor(letters, format) } };
}

/** The public form of the numerals that a letter is written in. */
export function numberFormatOf(
  { locale, numbering }: { locale: ResolvedLocale; numbering: Numbering },
  letter?: string,
): NumberFormat {
  // `E` shows no number, so its numerals are those that were given for all letters, or none.
  const numerals = own(numbering, letter === undefined ? 'E' : checkString(letter, 'pattern letter', 1));
  if (typeof numerals === 'object') return numerals;
  const keywords = new Map([...locale.keywords, ...(numerals ? [['nu', numerals] as const] : [])]);
  const format = defaultNumberFormat({ ...locale, keywords });
  return isDecimalFormat(format) ? format.withGroupingUsed(false) : format;
}

/** Whether the numerals have a fixed number of digits to pad or cut. */
export function isPositional(locale: ResolvedLocale, numerals: Numbering[string]): boolean {
  return typeof numerals === 'object'
    ? isDecimalFormat(numerals)
    : !isAlgorithmic(numerals ?? numberingSystemName(locale));
}

export function integerWriter(locale: ResolvedLocale, numerals: Numbering[string], minDigits: number): IntegerWriter {
  if (typeof numerals === 'object') {
    const format = isDecimalFormat(numerals)
      ? numerals.withGroupingUsed(false).withMinimumIntegerDigits(minDigits)
      : numerals;
    return (value) => format.format(value);
  }
  if (!isPositional(locale, numerals)) return algorithmicNumbering(numerals ?? numberingSystemName(locale));

  const { digits, minus } = localeDigits(locale, numerals);
  const write: IntegerWriter = (value) => {
    if (value < 0) return minus + write(-value);
    return localizeDigits(String(value).padStart(minDigits, '0'), digits);
  };
  return write;
}
