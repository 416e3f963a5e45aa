// Dates in messages. This does without DateFormat, which would otherwise come with every import of date data.
import { writeParts, writerOf, writeText } from '../../date/write/date-writer.js';
import { patternSettings, skeletonSettings, styleSettings } from '../../date/setup/factories.js';
import type { DateSettings } from '../../date/setup/date-settings.js';
import type { LocaleInput } from '../../locale/ids/locale-input.js';
import { DATES } from '../../pattern/packs/calendar-data.js';
import type { DateInput } from '../../zone/date-input.js';
import { defaultZoneFor, toTimeZone } from '../../zone/time-zone.js';
import { MESSAGE_DATES, type DateArgumentWriter } from '../features.js';
import type { MessageSettings } from '../message-settings.js';
import { DATE_KEYWORD, skeletonOf } from '../syntax/style-syntax.js';
import type { SimpleArgument } from '../syntax/tree.js';

function settingsFor({ type, style }: SimpleArgument, locale: LocaleInput | undefined): DateSettings {
  if (type === 'plain') return styleSettings(undefined, 'short', 'short', locale);
  const skeleton = skeletonOf(style);
  if (skeleton !== undefined) return skeletonSettings(undefined, skeleton, locale);
  const match = DATE_KEYWORD.exec(style);
  if (!match) return patternSettings(style, DATES.resolve(locale));
  const keyword = match[1]?.toLowerCase() ?? 'medium';
  return styleSettings(undefined, type === 'date' ? keyword : 'none', type === 'time' ? keyword : 'none', locale);
}

function argumentWriter(
  argument: SimpleArgument,
  { locale, requestedLocale, zone }: MessageSettings,
): DateArgumentWriter {
  const settings = settingsFor(argument, requestedLocale).withZone(
    zone === undefined ? defaultZoneFor(locale) : toTimeZone(zone),
  );
  // A bundle that lacks the data for a field is refused now, and not at the first date.
  writerOf(settings.layout);
  return {
    settings,
    format(date: DateInput) {
      const fields = settings.fieldsAt(date);
      return writeText(settings.writerAt(fields), fields);
    },
    formatToParts(date: DateInput) {
      const fields = settings.fieldsAt(date);
      return writeParts(settings.writerAt(fields), fields);
    },
  };
}

export function installMessageDates(): void {
  MESSAGE_DATES.install({ toTimeZone, writer: argumentWriter });
}
