// Has DateParser read what the date and time styles and RelativeDateTimeFormatter write, and tells how that went.
import { Calendar, DateFormat, DateParser, ParseError, RelativeDateTimeFormatter, RelativeDateTimeUnit } from 'icu4ts';
import { createRandom } from '../support/random.js';

const STYLES = ['full', 'long', 'medium', 'short'];
const ZONES = 'UTC America/New_York Europe/London Asia/Kolkata Australia/Lord_Howe';
const WEEKDAYS = 'sunday monday tuesday wednesday thursday friday saturday'.split(' ');
const CLOCK_MILLIS = { hour: 36e5, minute: 6e4, second: 1e3 };
const STEPS = { day: ['day-of-month', 1], week: ['day-of-month', 7], month: ['month', 1], quarter: ['month', 3] };

const startOfDay = (calendar) => calendar.with('milliseconds-in-day', 0).getTimeInMillis();

function expectedAfter(now, count, unit) {
  if (unit in CLOCK_MILLIS) return now.getTimeInMillis() + count * CLOCK_MILLIS[unit];
  const noon = now.with('hour-of-day', 12);
  if (WEEKDAYS.includes(unit)) {
    const place = (WEEKDAYS.indexOf(unit) + 8 - now.getFirstDayOfWeek()) % 7;
    return startOfDay(noon.add('day-of-month', place + 1 - now.get('dow-local') + 7 * count));
  }
  const [field, size] = STEPS[unit] ?? ['year', 1];
  return startOfDay(noon.add(field, count * size));
}

function* samples(random, locale, now) {
  const zone = now.getTimeZone();
  const write = (dateStyle, timeStyle, calendar) => {
    const text = DateFormat.getDateTimeInstance(dateStyle, timeStyle, locale).withTimeZone(zone).format(calendar);
    if (timeStyle === 'none') return [text, startOfDay(calendar)];
    const time = calendar.getTimeInMillis();
    return [text, time - (time % (timeStyle === 'short' ? 6e4 : 1e3))];
  };
  const someDay = () => now.withTime(random.time(1992, 2030));
  for (const style of STYLES) {
    yield write(style, 'none', someDay());
    yield write('none', style, now.with('milliseconds-in-day', random.integer(0, 864e5 - 1)));
    yield write(style, random.pick(STYLES), someDay());
  }
  for (const unit of Object.values(RelativeDateTimeUnit)) {
    const format = RelativeDateTimeFormatter.getInstance(locale, null, random.pick('long short narrow'));
    const count = random.pick([random.integer(-2, 2), random.integer(-30, 30), random.integer(-1500, 1500)]);
    yield [format[random.pick('format formatNumeric')](count, unit), expectedAfter(now, count, unit)];
  }
}

/** Gives the count of texts that were read right, and a line for each of the others. */
export function roundTrip(locales, seed) {
  const result = { right: 0, refused: [], misread: [] };
  for (const locale of locales) {
    const random = createRandom(`${seed} ${locale}`);
    const now = Calendar.getInstance(random.pick(ZONES), locale).withTime(random.time(2020, 2026));
    const parser = DateParser.getInstance(locale).withTimeZone(now.getTimeZone()).withReferenceDate(now);
    for (const [text, expected] of samples(random, locale, now)) {
      try {
        const date = parser.parse(text);
        if (+date === expected) result.right++;
        else result.misread.push(`${locale} "${text}": ${date.toISOString()} for ${new Date(expected).toISOString()}`);
      } catch (error) {
        if (!(error instanceof ParseError)) throw error;
        result.refused.push(`${locale} ${error.message}`);
      }
    }
  }
  return result;
}
