// What the styles of number, date and time arguments mean to react-intl, which is not always what they mean to ICU.
import { illegal, own } from '../../core/arguments.js';
import { BoundedCache } from '../../core/cache.js';
import { show } from '../../core/errors.js';
import { DateFormat } from '../../date/date-format.js';
import { ruleFormat } from '../../message/styles/argument-styles.js';
import type { SimpleArgument } from '../../message/syntax/tree.js';
import { decimalText, shift, toDecimal } from '../../number/decimal/decimal.js';
import { numbersPart } from '../../number/number-data.js';
import { NumberFormatter, type LocalizedNumberFormatter } from '../../number/number-formatter.js';
import type { DateInput } from '../../zone/date-input.js';
import { dateFormat, inZone, withoutNarrowSpaces } from '../intl/dates.js';
import { namedFormat, NO_OPTIONS, type Environment } from '../intl/environment.js';
import type { CustomFormats } from '../intl/types.js';
import { currencyOf, numberFormatter, numberOf } from '../intl/values.js';

type StyledType = 'number' | 'date' | 'time';

const BUILT_IN: Required<Pick<CustomFormats, StyledType>> = {
  number: { integer: { maximumFractionDigits: 0 }, currency: { style: 'currency' }, percent: { style: 'percent' } },
  date: {
    short: { year: '2-digit', month: 'numeric', day: 'numeric' },
    medium: { year: 'numeric', month: 'short', day: 'numeric' },
    long: { year: 'numeric', month: 'long', day: 'numeric' },
    full: { year: 'numeric', month: 'long', day: 'numeric', weekday: 'long' },
  },
  time: {
    short: { hour: 'numeric', minute: 'numeric' },
    medium: { hour: 'numeric', minute: 'numeric', second: 'numeric' },
    long: { hour: 'numeric', minute: 'numeric', second: 'numeric', timeZoneName: 'short' },
    full: { hour: 'numeric', minute: 'numeric', second: 'numeric', timeZoneName: 'short' },
  },
};

/** A format that is named like a built-in one adds to it. */
function optionsOf(environment: Environment, type: StyledType, style: string): object {
  const name = style || (type === 'time' ? 'medium' : '');
  if (!name) return NO_OPTIONS;
  const builtIn = own<object>(BUILT_IN[type], name);
  if (!builtIn) return namedFormat(environment, type, name) ?? NO_OPTIONS;
  const added = own<object>(environment.formats[type], name);
  return added ? Object.assign({}, builtIn, added) : builtIn;
}

/** Adds the defaults of `Intl.NumberFormat` to a skeleton: a percentage is a fraction of 1, and ties round up. */
function withIntlDefaults(skeleton: string): string {
  const stems = NumberFormatter.forSkeleton(skeleton).toSkeleton().split(' ');
  const has = (pattern: RegExp): boolean => stems.some((stem) => pattern.test(stem));
  const isPercent = has(/^percent$/);
  if (isPercent) {
    const index = stems.findIndex((stem) => stem.startsWith('scale/'));
    const scale = index < 0 ? '1' : stems.splice(index, 1)[0]!.slice('scale/'.length);
    stems.push(`scale/${decimalText(shift(toDecimal(scale), 2))}`);
  }
  if (!has(/^([.@]|precision-|currency\/|compact-)/)) stems.push(isPercent ? 'precision-integer' : '.###');
  if (!skeleton.includes('rounding-mode-')) stems.push('rounding-mode-half-up');
  return stems.join(' ');
}

const CACHED_SKELETONS = 256;
const skeletons = /* @__PURE__ */ new BoundedCache<string, string>(CACHED_SKELETONS);

function numberFormat(environment: Environment, style: string, value: unknown): LocalizedNumberFormatter {
  const { locale } = environment;
  if (!style.startsWith('::')) return numberFormatter(locale, optionsOf(environment, 'number', style), value);
  const currency = currencyOf(value);
  const given = currency ? `${style.slice(2).replace(/\bcurrency\/\S+/, '')} currency/${currency}` : style.slice(2);
  return NumberFormatter.forSkeleton(skeletons.get(given) ?? skeletons.set(given, withIntlDefaults(given))).locale(
    locale,
  );
}

function dateFormatFor(environment: Environment, type: StyledType, style: string): DateFormat {
  if (!style.startsWith('::')) return dateFormat(environment, optionsOf(environment, type, style));
  const format = DateFormat.getInstanceForSkeleton(style.slice(2).trim(), environment.locale);
  return inZone(format, environment.timeZone);
}

/** Throws if the format cannot be made. The function that it gives writes the value, and throws if that is at fault. */
export function styleWriter(environment: Environment, argument: SimpleArgument, value: unknown): () => string {
  const { type, name } = argument;
  const style = argument.style.trim();
  if (value == null) {
    return () => {
      throw illegal(`value for ${show(name)}`, value, type === 'date' || type === 'time' ? 'a date' : 'a number');
    };
  }
  if (type === 'date' || type === 'time') {
    const format = dateFormatFor(environment, type, style);
    return () => withoutNarrowSpaces(format.format(value as DateInput));
  }
  if (type === 'number') {
    const format = numberFormat(environment, style, value);
    return () => format.format(numberOf(value)).text;
  }
  const format = ruleFormat(argument, numbersPart.resolve(environment.locale));
  return () => format.format(numberOf(value));
}
