// The methods of Date.prototype that the polyfills install.
// https://tc39.es/ecma402/#sup-date.prototype.tolocalestring
import { namesField, type Fields } from '../../date/setup/intl-options.js';
import { NO_STYLE } from '../../date/setup/style-patterns.js';
import { writerOf, writeText } from '../../date/write/date-writer.js';
import { typeError } from '../spec/options.js';
import { layoutOf, readSetup } from './setup.js';
import { fieldsAt } from './values.js';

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

function localeString(date: unknown, locales: unknown, options: unknown, complete: (fields: Fields) => Fields): string {
  const time = Date.prototype.getTime.call(date);
  if (Number.isNaN(time)) return 'Invalid Date';
  const setup = readSetup(locales, options);
  const layout = layoutOf(setup, complete(setup.fields));
  return writeText(writerOf(layout), fieldsAt(time, setup.zone.timeZone, layout));
}

export const DATE_METHODS = {
  toLocaleString(locales: unknown = undefined, options?: unknown): string {
    return localeString(this, locales, options, dateAndTime);
  },
  toLocaleDateString(locales: unknown = undefined, options?: unknown): string {
    return localeString(this, locales, options, withDate);
  },
  toLocaleTimeString(locales: unknown = undefined, options?: unknown): string {
    return localeString(this, locales, options, withTime);
  },
};
