import { DateFormat } from 'icu4ts';
import { times, ZONE } from '../inputs.js';
import { job, parts, text, using } from '../job.js';

const MEDIUM = { dateStyle: 'medium', timeStyle: 'medium', timeZone: ZONE };
const isoStrings = times.map((time) => new Date(time).toISOString());

const ours = (locale, options = MEDIUM) => DateFormat.fromOptions(options, locale);
const theirs = (locale, options = MEDIUM) => new Intl.DateTimeFormat(locale, options);

/** The same call on both sides, of formatters with the same options. */
const both = (name, call, options, more) =>
  job(
    name,
    times,
    (l) => call(ours(l, options)),
    (l) => call(theirs(l, options)),
    more,
  );

export const JOBS = [
  both('Medium date and time', text, MEDIUM, { target: 6 }),
  both('Date to parts', parts, MEDIUM, { target: 5 }),
  job(
    'ISO string',
    isoStrings,
    (l) => text(ours(l)),
    (l) => using(theirs(l), (format, iso) => format.format(new Date(iso))),
    { peer: '`new Date` and Intl', target: 3 },
  ),
  job(
    '`fromOptions` and one format',
    times,
    (l) => (time) => DateFormat.fromOptions({ year: 'numeric', month: 'long', day: 'numeric' }, l).format(time),
    (l) => (time) => new Date(time).toLocaleDateString(l, { year: 'numeric', month: 'long', day: 'numeric' }),
    { peer: '`toLocaleDateString`', target: 40 },
  ),
  job(
    '`fromOptions` with a zone, and one format',
    times,
    (l) => (time) => DateFormat.fromOptions({ dateStyle: 'long', timeZone: ZONE }, l).format(time),
    (l) => (time) => new Date(time).toLocaleDateString(l, { dateStyle: 'long', timeZone: ZONE }),
    { peer: '`toLocaleDateString`', target: 40 },
  ),
];
