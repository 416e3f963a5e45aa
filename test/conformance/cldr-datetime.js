// Compares with CLDR's test data for dates, and sorts the differences by their cause:
// `npm run conformance:cldr -- path/to/datetime.json`. The file is in common/testData/datetime of CLDR, and in testgen
// of https://github.com/unicode-org/conformance.
import { readFileSync } from 'node:fs';
import { DateFormat } from 'icu4ts';
import * as icu from './reference/index.js';

const [path] = process.argv.slice(2);
if (!path) throw new Error('Give the path of datetime.json.');

function formatOf(entry) {
  const { semanticSkeleton, semanticSkeletonLength: length, yearStyle, hourCycle, zoneStyle, locale } = entry;
  const options = { length, yearStyle: yearStyle?.replace('_', '-'), hourCycle: hourCycle?.toLowerCase(), zoneStyle };
  const format = semanticSkeleton
    ? DateFormat.getInstanceForSemanticSkeleton(semanticSkeleton, options, locale)
    : DateFormat.getDateTimeInstance(entry.dateLength ?? 'none', entry.timeLength ?? 'none', locale);
  const type = entry.dateTimeFormatType === 'standard' ? 'standard' : 'at-time';
  return format.withCalendar(entry.calendar).withDateTimeFormatType(type).withInputTimeZone();
}

/** What today's ICU writes for the case's classical skeleton, or its styles. */
function textOfIcu({ locale, calendar, input, classicalSkeleton, dateLength, timeLength }) {
  const [, instant, zone] = /(.*)\[(.*)\]/.exec(input);
  const styles = { dateStyle: dateLength?.toUpperCase(), timeStyle: timeLength?.toUpperCase() };
  const tag = `${locale}-u-ca-${calendar.replace('gregorian', 'gregory')}`;
  return icu.dateFormat(tag, { ...styles, skeleton: classicalSkeleton, zone }).format(Date.parse(instant));
}

function outcomeOf(entry) {
  const format = formatOf(entry);
  const actual = format.format(entry.input);
  // The file has plain spaces in some releases.
  const isExpected = (text) => text.replaceAll('\u202f', ' ') === entry.expected.replaceAll('\u202f', ' ');
  if (isExpected(actual)) return "The file's text";
  if (actual !== textOfIcu(entry)) {
    const countsFromZero = entry.hourCycle === 'H12' && isExpected(actual.replace('12', '0'));
    if (countsFromZero) return 'The file has the hour 0 with H12';
    process.exitCode = 1;
    return `Unexplained: "${actual}" for ${JSON.stringify(entry)}`;
  }
  const standard = format.withDateTimeFormatType('standard').format(entry.input);
  if (isExpected(standard)) return `ICU's text; the file joins the date and the time without "at"`;
  const withoutZero = [actual, standard].map((text) => text.replace(/\+[0٠:]+$/, ''));
  if (withoutZero.some(isExpected)) return "ICU's text; the file writes no digits for the offset 0";
  return `ICU's text; the file has older data for ${entry.locale}`;
}

const counts = new Map();
for (const entry of JSON.parse(readFileSync(path, 'utf8'))) {
  const outcome = `${entry.semanticSkeleton ? 'Semantic skeletons' : 'Styles'}: ${outcomeOf(entry)}`;
  counts.set(outcome, (counts.get(outcome) ?? 0) + 1);
}
for (const outcome of [...counts.keys()].sort()) console.log(`${String(counts.get(outcome)).padStart(4)}  ${outcome}`);
