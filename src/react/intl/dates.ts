import { DateFormat } from '../../date/date-format.js';
import type { LocaleInput } from '../../locale/ids/locale-input.js';
import type { TimeZoneInput } from '../../zone/time-zone.js';
import { dataCache } from './data-cache.js';

const CACHED_FORMATS = 256;
const formats = /* @__PURE__ */ dataCache<DateFormat>(CACHED_FORMATS);

/** A zone in the options wins. Reading them costs many times as much as formatting a date, so the result is kept. */
export function dateFormat(
  { locale, timeZone }: { readonly locale: LocaleInput | undefined; readonly timeZone?: TimeZoneInput | undefined },
  options: Intl.DateTimeFormatOptions,
): DateFormat {
  const isPlain = Object.values(options).every((value) => Object(value) !== value && typeof value !== 'bigint');
  const key = isPlain && `${Array.isArray(locale)} ${String(locale)} ${JSON.stringify(options)}`;
  const make = (): DateFormat =>
    DateFormat.fromOptions({ ...options, timeZone: options.timeZone || undefined }, locale);
  const format = key ? (formats.get(key) ?? formats.set(key, make())) : make();
  return options.timeZone || !timeZone ? format : format.withTimeZone(timeZone);
}

export function withTimeFields(options: Intl.DateTimeFormatOptions): Intl.DateTimeFormatOptions {
  const { hour, minute, second, timeStyle, dateStyle } = options;
  return hour || minute || second || timeStyle || dateStyle
    ? options
    : { ...options, hour: 'numeric', minute: 'numeric' };
}

/** As V8's `Intl` does for a single date, so that pages keep the text that they had with react-intl. */
export function withoutNarrowSpaces(text: string): string {
  return text.replaceAll('\u202f', ' ');
}
