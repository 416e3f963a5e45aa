// The values that several commands read from their arguments.
import { illegal } from '../core/arguments.js';
import { show } from '../core/errors.js';
import { hasLocaleData } from '../locale/negotiation/ancestors.js';
import { UsageError } from './command.js';

export const DATE_HELP = `A date is ISO 8601 (2024-07-14, 2024-07-14T22:05, 2024-07-14T20:05Z), "now",
@ and epoch seconds, or epoch milliseconds of twelve digits or more. Without an
offset it is wall time in the zone. A month (2024-07) or a time (22:05) shows
only the fields that it has.`;

const NOW = Date.now();
export const DECIMAL = /^[-+]?(\d+(\.\d+)?|\.\d+)$/;

export function readDateArgument(text: string): string | number {
  if (text === 'now') return NOW;
  if (text.startsWith('@') && DECIMAL.test(text.slice(1))) return Number(`${text.slice(1)}e3`);
  if (/^-?\d{12,}$/.test(text)) return Number(text);
  // Four and eight digits are ISO 8601's year and day. Other numbers could be seconds as well as milliseconds.
  if (/^-?\d+$/.test(text) && !/^(\d{4}|\d{8})$/.test(text)) {
    throw illegal('date', text, `ISO 8601, or "@${text}" for epoch seconds`);
  }
  return text;
}

/** The library would serve a mistyped locale with the default one, which here would pass for an answer. */
export function checkLocale(id: string): string {
  if (id && hasLocaleData(id)) return id;
  throw new UsageError(`CLDR has no data for the locale ${show(id)}. Expected an id such as de, pt-BR or zh-Hant.`);
}
