import { DateTimeFormat } from 'icu4ts/intl';
import * as polyfill from 'temporal-polyfill';
import { ends, times, ZONE } from '../inputs.js';
import { POLYFILLED } from '../polyfilled.js';
import { job, parts, text, using } from '../job.js';

const MEDIUM = { dateStyle: 'medium', timeStyle: 'medium', timeZone: ZONE };
const LONG_DATE = { year: 'numeric', month: 'long', day: 'numeric' };
const dates = times.map((time) => new Date(time));

/** `make` takes either class and a locale, and gives the timed call. */
const both = (name, inputs, make, options) =>
  job(
    `DateTimeFormat: ${name}`,
    inputs,
    (l) => make(DateTimeFormat, l),
    (l) => make(Intl.DateTimeFormat, l),
    options,
  );
const kept = (name, inputs, call, options, more) => both(name, inputs, (Class, l) => call(new Class(l, options)), more);
const method = (name, options, target) =>
  job(
    `Date's ${name}${options ? ' with options' : ''}`,
    dates,
    (l) => (date) => POLYFILLED.Date[name].call(date, l, options),
    (l) => (date) => date[name](l, options),
    target && { target },
  );

const range = (format) => using(format, (_, time, i) => format.formatRange(time, ends[i]));
const rangeParts = (format) => using(format, (_, time, i) => format.formatRangeToParts(time, ends[i]));
const plainDates = globalThis.Temporal
  ? dates.map((date) => Temporal.PlainDate.from(date.toJSON().slice(0, 10)))
  : dates;

export const JOBS = [
  kept('format', dates, text, MEDIUM, { target: 3 }),
  kept('format with the defaults', dates, text, {}, { target: 3 }),
  kept('format an hour and a minute', times, text, { hour: 'numeric', minute: '2-digit' }, { target: 3 }),
  kept("format with a zone's name", times, text, { ...MEDIUM, timeStyle: 'full' }, { target: 3 }),
  kept('format in the Hebrew calendar', times, text, { dateStyle: 'long', calendar: 'hebrew' }, { target: 3 }),
  kept('format a PlainDate', plainDates, text, LONG_DATE, { target: 3, needs: 'Temporal' }),
  job(
    "DateTimeFormat: format a polyfill's PlainDateTime",
    dates.map((date) => polyfill.Temporal.PlainDateTime.from(date.toJSON().slice(0, 19))),
    (l) => text(new DateTimeFormat(l, MEDIUM)),
    (l) => text(new polyfill.Intl.DateTimeFormat(l, MEDIUM)),
    { peer: 'temporal-polyfill' },
  ),
  kept('formatToParts', dates, parts, MEDIUM),
  kept('formatRange', times, range, LONG_DATE),
  kept('formatRangeToParts', times, rangeParts, LONG_DATE),
  kept('resolvedOptions', times, (format) => () => format.resolvedOptions(), LONG_DATE),
  kept('resolvedOptions of styles', times, (format) => () => format.resolvedOptions(), MEDIUM),
  both('construct and format once', dates, (Class, l) => (date) => new Class(l, { ...MEDIUM }).format(date), {
    target: 10,
  }),
  both('construct without options and format once', dates, (Class, l) => (date) => new Class(l).format(date), {
    target: 10,
  }),
  both('supportedLocalesOf', times, (Class, l) => () => Class.supportedLocalesOf([l, 'fr-CA'])),
  method('toLocaleString'),
  method('toLocaleDateString'),
  method('toLocaleTimeString'),
  method('toLocaleDateString', LONG_DATE, 10),
];
