import { BoundedCache, memoize } from '../../core/cache.js';
import { DateFormat } from '../../date/date-format.js';
import type { LocaleInput } from '../../locale/ids/locale-input.js';
import type { TimeZoneInput } from '../../zone/time-zone.js';

const CACHED_ZONES = 16;
const zonesOf = /* @__PURE__ */ memoize<DateFormat, BoundedCache<TimeZoneInput, DateFormat>>(
  () => new BoundedCache(CACHED_ZONES),
);

/** Every date of a page asks for the same zone, and making its format takes as long as writing the date. */
export function inZone(format: DateFormat, zone: TimeZoneInput | undefined): DateFormat {
  if (!zone) return format;
  const formats = zonesOf(format);
  return formats.get(zone) ?? formats.set(zone, format.withTimeZone(zone));
}

/** A zone in the options wins. */
export function dateFormat(
  { locale, timeZone }: { readonly locale: LocaleInput | undefined; readonly timeZone?: TimeZoneInput | undefined },
  options: Intl.DateTimeFormatOptions,
): DateFormat {
  if (options.timeZone) return DateFormat.fromOptions(options, locale);
  const format = DateFormat.fromOptions(
    options.timeZone === undefined ? options : { ...options, timeZone: undefined },
    locale,
  );
  return inZone(format, timeZone);
}

export function withTimeFields(options: Intl.DateTimeFormatOptions): Intl.DateTimeFormatOptions {
  const { hour, minute, second, timeStyle, dateStyle } = options;
  return hour || minute || second || timeStyle || dateStyle
    ? options
    : Object.assign({}, options, { hour: 'numeric', minute: 'numeric' } as const);
}

/** As V8's `Intl` does for a single date, so that pages keep the text that they had with react-intl. */
export function withoutNarrowSpaces(text: string): string {
  return text.includes('\u202f') ? text.replaceAll('\u202f', ' ') : text;
}
