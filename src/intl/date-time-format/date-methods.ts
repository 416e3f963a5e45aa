// The methods of Date.prototype that the polyfills install.
// https://tc39.es/ecma402/#sup-date.prototype.tolocalestring
import { memoize } from '../../core/cache.js';
import { namesField, type Fields } from '../../date/setup/intl-options.js';
import { NO_STYLE } from '../../date/setup/style-patterns.js';
import { writerOf, writeText } from '../../date/write/date-writer.js';
import { isLoadedCalendar } from '../locales/info.js';
import { canonicalizeLocaleList } from '../locales/locale-list.js';
import type { Negotiated } from '../locales/service.js';
import { typeError } from '../spec/options.js';
import { dateService, layoutOf, readSetup } from './setup.js';
import { fieldsAt } from './values.js';

// Libraries probe the host with a tag such as `en-US-u-ca-indian` while they load, which must not throw.
const service = dateService((type, isOption) => isOption || isLoadedCalendar(type));

function dateAndTime(fields: Fields): Fields {
  return typeof fields !== 'string' || namesField(fields) ? fields : `${fields}yMdjms`;
}

function withDate(fields: Fields): Fields {
  if (typeof fields === 'string') return /[EyMd]/.test(fields) ? fields : `${fields}yMd`;
  if (fields.timeStyle === NO_STYLE) return fields;
  throw typeError('option', 'timeStyle', 'none but dateStyle in toLocaleDateString');
}

function withTime(fields: Fields): Fields {
  if (typeof fields === 'string') return /[BjmsS]/.test(fields) ? fields : `${fields}jms`;
  if (fields.dateStyle === NO_STYLE) return fields;
  throw typeError('option', 'dateStyle', 'none but timeStyle in toLocaleTimeString');
}

/** `complete` adds the method's own fields to those that the options ask for. */
function dateMethod(
  complete: (fields: Fields) => Fields,
): (date: unknown, locales: unknown, options: unknown) => string {
  const formatOf = (locales: unknown, options?: unknown): ((time: number) => string) => {
    const setup = readSetup(service, locales, options);
    const layout = layoutOf(setup, complete(setup.fields));
    const writer = writerOf(layout);
    return (time) => writeText(writer, fieldsAt(time, setup.zone.timeZone, layout));
  };
  // Even options that are absent take longer to read than the date takes to write.
  const usualFormatOf = memoize(({ locale }: Negotiated) => formatOf(locale));
  return (date, locales, options) => {
    const time = Date.prototype.getTime.call(date);
    if (Number.isNaN(time)) return 'Invalid Date';
    if (options !== undefined) return formatOf(locales, options)(time);
    return usualFormatOf(service.resolve(canonicalizeLocaleList(locales)))(time);
  };
}

const localeString = dateMethod(dateAndTime);
const localeDateString = dateMethod(withDate);
const localeTimeString = dateMethod(withTime);

export const DATE_METHODS = {
  toLocaleString(locales: unknown = undefined, options?: unknown): string {
    return localeString(this, locales, options);
  },
  toLocaleDateString(locales: unknown = undefined, options?: unknown): string {
    return localeDateString(this, locales, options);
  },
  toLocaleTimeString(locales: unknown = undefined, options?: unknown): string {
    return localeTimeString(this, locales, options);
  },
};
