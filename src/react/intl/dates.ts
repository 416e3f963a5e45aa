import { DateFormat } from '../../date/date-format.js';
import type { LocaleInput } from '../../locale/ids/locale-input.js';
import type { TimeZoneInput } from '../../zone/time-zone.js';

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
  return timeZone ? format.withTimeZone(timeZone) : format;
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
