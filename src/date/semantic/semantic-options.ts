// https://www.unicode.org/reports/tr35/tr35-dates.html#Semantic_Skeleton_Options
import { checkInteger, checkObject, checkOneOf, illegal } from '../../core/arguments.js';

/**
 * How a semantic skeleton shows its fields. An option is refused if the field set has none of the fields that it affects.
 *
 * @example
 * ```ts
 * const options: SemanticSkeletonOptions = { length: 'short', timePrecision: 'minute', hourCycle: 'h23' };
 * DateFormat.getInstanceForSemanticSkeleton('MDT', options, 'en').format('2024-07-14T16:30'); // "7/14, 16:30"
 * ```
 */
export interface SemanticSkeletonOptions {
  /** How much room there is. The default is `medium`. */
  readonly length?: 'long' | 'medium' | 'short' | undefined;
  /** `column` gives the number of a month, a day and an hour two digits. The default is `inline`. */
  readonly alignment?: 'inline' | 'column' | undefined;
  /** `auto`, the default, may leave out the century; `full` never does; `with-era` always adds the era too. */
  readonly yearStyle?: 'auto' | 'full' | 'with-era' | undefined;
  /** An hour cycle, or the locale's own kind of 12-hour or 24-hour clock. The default is `auto`. */
  readonly hourCycle?: 'auto' | 'h11' | 'h12' | 'h23' | 'h24' | 'clock12' | 'clock24' | undefined;
  /** The smallest field of the time; by default `second`. `minute-optional` leaves out minutes that are zero. */
  readonly timePrecision?: 'hour' | 'minute' | 'minute-optional' | 'second' | 'fractional-second' | undefined;
  /** From 1 to 9, and 3 by default. It implies the precision `fractional-second`. */
  readonly fractionalSecondDigits?: number | undefined;
  /** As "PST", "PT", "Los Angeles Time" or "GMT-8". The default, `auto`, is `specific`. */
  readonly zoneStyle?: 'auto' | 'specific' | 'generic' | 'location' | 'offset' | undefined;
}

type Name = keyof SemanticSkeletonOptions;

/** A field set in the order `YMDETZ`, with a value for each option. */
export type SemanticSkeleton = { readonly fields: string } & {
  readonly [Each in Name]-?: NonNullable<SemanticSkeletonOptions[Each]>;
};

/** The fields that each option affects. */
const FIELDS_OF_OPTION: Readonly<Record<Name, readonly string[]>> = {
  length: ['Y', 'M', 'D', 'E', 'T', 'Z'],
  alignment: ['Y', 'M', 'D', 'T'],
  yearStyle: ['Y'],
  hourCycle: ['T'],
  timePrecision: ['T'],
  fractionalSecondDigits: ['T'],
  zoneStyle: ['Z'],
};
const NAMES = /* @__PURE__ */ Object.keys(FIELDS_OF_OPTION) as Name[];

export function readSemanticSkeleton(fields: string, given: unknown = {}): SemanticSkeleton {
  const options: SemanticSkeletonOptions = checkObject(given, 'options');
  for (const name of Object.keys(options)) checkOneOf(name, NAMES, 'option');
  const valueOf = (name: Name): unknown => {
    const value = options[name];
    if (value === undefined || FIELDS_OF_OPTION[name].some((field) => fields.includes(field))) return value;
    throw illegal('field set', fields, `one that has ${FIELDS_OF_OPTION[name].join(' or ')}, for the option ${name}`);
  };
  /** The first value is the default. */
  const choice = <const Value>(name: Name, ...values: Value[]): Value => {
    const value = valueOf(name);
    return value === undefined ? values[0]! : checkOneOf(value, values, name);
  };
  const digits = valueOf('fractionalSecondDigits');
  const precision = choice('timePrecision', 'second', 'hour', 'minute', 'minute-optional', 'fractional-second');
  if (digits !== undefined && options.timePrecision && precision !== 'fractional-second') {
    throw illegal('timePrecision', precision, 'fractional-second, as fractionalSecondDigits is set');
  }
  return {
    fields,
    length: choice('length', 'medium', 'long', 'short'),
    alignment: choice('alignment', 'inline', 'column'),
    yearStyle: choice('yearStyle', 'auto', 'full', 'with-era'),
    hourCycle: choice('hourCycle', 'auto', 'h11', 'h12', 'h23', 'h24', 'clock12', 'clock24'),
    timePrecision: digits === undefined ? precision : 'fractional-second',
    fractionalSecondDigits: digits === undefined ? 3 : checkInteger(digits, 'fractionalSecondDigits', 1, 9),
    zoneStyle: choice('zoneStyle', 'auto', 'specific', 'generic', 'location', 'offset'),
  };
}
