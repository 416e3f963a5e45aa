// What `npm start` prints.
import {
  DateFormat,
  DateInterval,
  DateIntervalFormat,
  DateTimePatternGenerator,
  DAYS,
  MessageFormat,
  NEXT,
  RelativeDateTimeFormatter,
  TimeAgoFormat,
} from 'icu4ts';

const LOCALES = ['en', 'de', 'fr', 'pl', 'ja', 'th', 'ar-EG'];
const january = new DateInterval('2007-01-10', '2007-01-20');

const TOUR = {
  'RelativeDateTimeFormatter.getInstance(locale).format(3, NEXT, DAYS)': (locale) =>
    RelativeDateTimeFormatter.getInstance(locale).format(3, NEXT, DAYS),
  "DateTimePatternGenerator.getInstance(locale).getBestPattern('yMMMd')": (locale) =>
    DateTimePatternGenerator.getInstance(locale).getBestPattern('yMMMd'),
  "DateIntervalFormat.getInstance('yMMMd', locale).format(january)": (locale) =>
    DateIntervalFormat.getInstance('yMMMd', locale).format(january),
  "DateFormat.getDateTimeInstance(DateFormat.FULL, DateFormat.SHORT, locale).format('2024-07-14T22:05')": (locale) =>
    DateFormat.getDateTimeInstance(DateFormat.FULL, DateFormat.SHORT, locale).format('2024-07-14T22:05'),
  'TimeAgoFormat.getInstance(locale).format(Date.now() - 300_000)': (locale) =>
    TimeAgoFormat.getInstance(locale).format(Date.now() - 300_000),
  "new MessageFormat('{n, number} = {n, spellout}', locale).format({ n: 1234 })": (locale) =>
    new MessageFormat('{n, number} = {n, spellout}', locale).format({ n: 1234 }),
};

for (const [call, run] of Object.entries(TOUR)) {
  console.log(`\n${call}`);
  for (const locale of LOCALES) console.log(`  ${locale.padEnd(6)} ${run(locale)}`);
}
