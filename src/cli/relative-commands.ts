// The commands relative and ago.
import { checkOneOf, illegal } from '../core/arguments.js';
import {
  RelativeDateTimeFormatter,
  RelativeDateTimeUnit,
  TimeAgoFormat,
  type RelativeStyle,
  type TimeAgoStyle,
} from '../server/index.js';
import type { Command } from './command.js';
import { DATE_HELP, DECIMAL, readDateArgument } from './inputs.js';
import { inEachLocale, JSON_OPTION, LOCALE_OPTION, ZONE_OPTION } from './results.js';

const NAMED_OFFSETS = new Map([
  ['last', '-1'],
  ['this', '0'],
  ['next', '1'],
]);

export const relativeCommand: Command = {
  name: 'relative',
  summary: 'Write "in 3 days", "yesterday" or "next Tuesday"',
  operands: ['OFFSET', 'UNIT'],
  details: `OFFSET is a number, negative for the past, or last, this or next. UNIT is
second, minute, hour, day, week, month, quarter, year or a weekday.`,
  options: {
    style: 'long (default), short or narrow',
    numeric: 'Always a number: "1 day ago" for "yesterday"',
    ...LOCALE_OPTION,
    ...JSON_OPTION,
  },
  examples: ['-1 day -l en -l es -l ko', 'next tuesday -l de', '3 months --style short'],
  run([offsetText, unitText], options) {
    const offset = NAMED_OFFSETS.get(offsetText!.toLowerCase()) ?? offsetText!;
    if (!DECIMAL.test(offset)) throw illegal('offset', offset, 'a number such as -3 or 1.5, or last, this or next');
    const units = Object.values(RelativeDateTimeUnit);
    const named = units.find((each) => [each, `${each}s`].includes(unitText!.toLowerCase()));
    const unit = named ?? checkOneOf(unitText, units, 'unit');
    return inEachLocale(options, ['text'], (locale) => {
      const format = RelativeDateTimeFormatter.getInstance(locale, null, options.style as RelativeStyle | undefined);
      const value = options.numeric ? format.formatNumericToValue(offset, unit) : format.formatToValue(offset, unit);
      return { text: value.toString() };
    });
  },
};

export const agoCommand: Command = {
  name: 'ago',
  summary: 'Tell how long ago a date is, in a unit that suits',
  operands: ['DATE'],
  details: DATE_HELP,
  options: {
    style: 'round-minute (default), round, approximate, mini, twitter, calendar or friendly',
    now: 'The date to count from (default: now)',
    ...LOCALE_OPTION,
    ...ZONE_OPTION,
    ...JSON_OPTION,
  },
  examples: ['2024-07-14 -l en -l pl', '2024-07-13T09:00 --now 2024-07-14T12:00 --style calendar'],
  run([dateText], options) {
    const date = readDateArgument(dateText!);
    const now = readDateArgument(options.now ?? 'now');
    return inEachLocale(options, ['text'], (locale) => {
      const format = TimeAgoFormat.getInstance(locale, options.style as TimeAgoStyle | undefined);
      const { text, value, unit } = (options.zone ? format.withTimeZone(options.zone) : format).resolve(date, { now });
      return { text, value, unit };
    });
  },
};
