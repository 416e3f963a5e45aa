// The commands format, pattern, interval and parse.
import { checkOneOf } from '../core/arguments.js';
import {
  checkDatePattern,
  DateFormat,
  DateIntervalFormat,
  DateParser,
  ParseError,
  ParsePosition,
  SimpleDateFormat,
  ULocale,
  type Calendar,
  type DateFormatStyle,
  type RelativeDateFormat,
} from '../server/index.js';
import { UsageError, type Command } from './command.js';
import { DATE_HELP, readDateArgument } from './inputs.js';
import type { Options } from './options.js';
import { inEachLocale, JSON_OPTION, LOCALE_OPTION, ZONE_OPTION, type Result } from './results.js';

type PatternFormat = SimpleDateFormat | RelativeDateFormat;

const STYLES = ['short', 'medium', 'long', 'full'] as const;
const ISO_DATE = /^\d{4}-\d\d-\d\d/;
const LAYOUT_OPTIONS = {
  skeleton: 'The fields to show, such as yMMMd or jm',
  pattern: "A fixed pattern, such as 'd MMMM y'",
  date: 'short, medium, long or full',
  time: 'short, medium, long or full',
};
const SETTING_OPTIONS = { ...LOCALE_OPTION, ...ZONE_OPTION, calendar: 'A calendar, such as japanese or hebrew' };
const SPACES_OPTION = { 'plain-spaces': 'Write U+0020 for narrow and thin spaces' };

interface Configurable<Self> {
  withTimeZone(zone: string): Self;
  withCalendar(type: string): Self;
  withPlainSpaces(): Self;
}

function configure<Format extends Configurable<Format>>(format: Format, options: Options): Format {
  if (options.calendar) format = format.withCalendar(options.calendar);
  if (options.zone) format = format.withTimeZone(options.zone);
  return options['plain-spaces'] ? format.withPlainSpaces() : format;
}

/** The format that the options describe, if they name a layout. */
function chosenFormat({ skeleton, pattern, date, time }: Options, locale: string): PatternFormat | undefined {
  if ([skeleton, pattern, date ?? time].filter(Boolean).length > 1) {
    throw new UsageError('Choose one of --skeleton, --pattern and the styles --date and --time.');
  }
  if (skeleton) return DateFormat.getInstanceForSkeleton(skeleton, locale);
  if (pattern) return new SimpleDateFormat(pattern, locale);
  if (!date && !time) return undefined;
  const [dateStyle, timeStyle] = [date ?? 'none', time ?? 'none'] as [DateFormatStyle, DateFormatStyle];
  return DateFormat.getDateTimeInstance(dateStyle, checkOneOf(timeStyle, [...STYLES, 'none'], 'time style'), locale);
}

export const formatCommand: Command = {
  name: 'format',
  summary: 'Format a date or a time',
  operands: ['[DATE]'],
  details: `By default it shows the present, with the medium date and time.\n\n${DATE_HELP}`,
  options: { ...LAYOUT_OPTIONS, ...SETTING_OPTIONS, ...SPACES_OPTION, ...JSON_OPTION },
  examples: [
    '2024-07-14 --date full -l en -l de -l ja',
    'now --skeleton MMMdjmz --zone Asia/Tokyo',
    "@1720987500 --pattern 'y-MM-dd HH:mm' --zone UTC",
  ],
  run([text = 'now'], options) {
    const date = readDateArgument(text);
    const outcome = inEachLocale(options, ['text', 'pattern'], (locale) => {
      const chosen = chosenFormat(options, locale) ?? DateFormat.getDateTimeInstance('medium', 'medium', locale);
      const format = configure(chosen, options);
      return { text: format.format(date), pattern: format.toPattern(), parts: format.formatToParts(date) };
    });
    return { ...outcome, errors: checkDatePattern(options.pattern ?? '').map(({ message }) => `warning: ${message}`) };
  },
};

export const patternCommand: Command = {
  name: 'pattern',
  summary: "Find a locale's pattern for a skeleton",
  operands: ['SKELETON', '[DATE]'],
  details: `A skeleton lists fields: y year, M month, d day, E weekday, j hour, m minute,
s second, z zone. More letters give a longer form: M 7, MMM Jul, MMMM July.
A table also shows DATE, or the present, in each pattern.\n\n${DATE_HELP}`,
  options: { ...SETTING_OPTIONS, ...JSON_OPTION },
  examples: ['yMMMd -l en -l de -l zh', 'jm -l en-GB', 'yMMMMd 2019-06-01 -l ja,en --calendar japanese'],
  run([skeleton, text = 'now'], options) {
    const date = readDateArgument(text);
    return inEachLocale(options, ['pattern', 'text'], (locale) => {
      const format = configure(DateFormat.getInstanceForSkeleton(skeleton!, locale), options);
      return { pattern: format.toPattern(), text: format.format(date) };
    });
  },
};

export const intervalCommand: Command = {
  name: 'interval',
  summary: 'Format the span between two dates',
  operands: ['FROM', 'TO'],
  details: DATE_HELP,
  options: { skeleton: 'The fields to show (default: yMMMd)', ...SETTING_OPTIONS, ...SPACES_OPTION, ...JSON_OPTION },
  examples: ['2024-07-14 2024-07-20 -l en -l fr', '2024-07-14T09:00 2024-07-14T17:30 --skeleton MMMdjm'],
  run(operands, options) {
    const [from, to] = operands.map(readDateArgument);
    return inEachLocale(options, ['text'], (locale) => {
      const format = configure(DateIntervalFormat.getInstance(options.skeleton ?? 'yMMMd', locale), options);
      return { text: format.format(from!, to!), parts: format.formatToParts(from!, to!) };
    });
  },
};

function styleFormats(locale: string): PatternFormat[] {
  return (['none', ...STYLES] as const).flatMap((time) =>
    STYLES.map((date) => DateFormat.getDateTimeInstance(date, time, locale)),
  );
}

function parsed(calendar: Calendar, pattern: string): Result {
  const epochMilliseconds = calendar.getTimeInMillis();
  const iso = new SimpleDateFormat("uuuu-MM-dd'T'HH:mm:ss.SSSXXXXX", 'en').withTimeZone(calendar.getTimeZone());
  return { date: iso.format(epochMilliseconds).replace('.000', ''), epochMilliseconds, pattern };
}

/** Reads the text as something that was typed into a field, which follows no one pattern. */
function attemptAnyForm(text: string, locale: string, { calendar, zone }: Options): Result {
  const parser = DateParser.getInstance(calendar ? new ULocale(locale).withKeywordValue('calendar', calendar) : locale);
  try {
    return parsed((zone ? parser.withTimeZone(zone) : parser).parseToCalendar(text), '');
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    return { error: `${error.message}.` };
  }
}

/**
 * Parses the text with one format. `fit` is highest if that succeeds, next highest if only a value is out of range, and
 * otherwise the index at which it failed.
 */
function attempt(format: PatternFormat, text: string): { fit: number; result: Result } {
  const pattern = format.toPattern();
  try {
    return { fit: Infinity, result: parsed(format.parseToCalendar(text), pattern) };
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    const position = new ParsePosition(0);
    const isWhole = format.withCalendarLenient(true).parse(text, position) && position.getIndex() === text.length;
    const result = { error: `${error.message}. The pattern is ${JSON.stringify(pattern)}.` };
    return { fit: isWhole ? text.length + 1 : error.index, result };
  }
}

export const parseCommand: Command = {
  name: 'parse',
  summary: 'Read a localized date, and write it in ISO 8601',
  operands: ['TEXT'],
  details: `Without a skeleton, a pattern or a style, it tries the locale's date styles,
alone and with a time, and then the forms that people type, such as "jul 4" and
"tomorrow 3pm". The exit code is 1 if the text does not fit.`,
  options: { ...LAYOUT_OPTIONS, ...SETTING_OPTIONS, ...JSON_OPTION },
  examples: [
    "'14 juillet 2024' -l fr --zone Europe/Paris",
    "'next Tuesday 3pm' -l en",
    '03/04/2024 --date short -l en-US -l en-GB',
    "'20240714 2205' --pattern 'yyyyMMdd HHmm'",
  ],
  run([text], options) {
    return inEachLocale(options, ['date', 'pattern'], (locale) => {
      const chosen = chosenFormat(options, locale);
      const formats = (chosen ? [chosen] : styleFormats(locale)).map((format) => configure(format, options));
      const attempts = formats.map((format) => attempt(format, text!));
      const { fit, result } = attempts.reduce((best, each) => (each.fit > best.fit ? each : best));
      // An ISO date is Gregorian, which a style of another calendar would not know.
      if (chosen || (fit === Infinity && !ISO_DATE.test(text!))) return result;
      const typed = attemptAnyForm(text!, locale, options);
      // A style that fits but for a value explains the failure best.
      return 'error' in typed && fit === text!.length + 1 ? result : typed;
    });
  },
};
