import { AbsoluteUnit, DAYS, NEXT, RelativeDateTimeFormatter, TimeAgoFormat } from 'icu4ts';
import { counts, draw, fractions, NOW, pastTimes } from '../inputs.js';
import { job, using } from '../job.js';
import { TimeAgo } from '../peers.js';

const units = draw('units', (random) => random.pick('second minute hour day week month quarter year'));
const offsets = draw('offsets', (random) => random.integer(-60, 60));
const nearOffsets = draw('near offsets', (random) => random.integer(-3, 3));
const largeCounts = draw('large counts', (random) => random.integer(1e4, 1e9));

const numeric = (format, offset, i) => format.formatNumeric(offset, units[i]);
const inUnit = (format, offset, i) => format.format(offset, units[i]);

function relative(name, inputs, call, peerCall, options = {}, more) {
  const ours = (locale) => using(RelativeDateTimeFormatter.getInstance(locale, null, options.style), call);
  return job(name, inputs, ours, (l) => using(new Intl.RelativeTimeFormat(l, options), peerCall), {
    target: 3,
    ...more,
  });
}

const AT_NOW = { now: NOW };
const AGO = { peer: 'javascript-time-ago', alike: false };

/** The peer's wording is its own in places. It lacks the styles that go by the calendar, so those stand beside `twitter`. */
function ago(
  name,
  style,
  {
    peerStyle = style,
    inputs = pastTimes,
    call = (format, date) => format.format(date, AT_NOW),
    peerOptions = AT_NOW,
    ...more
  } = {},
) {
  const theirs = (locale) =>
    using(new TimeAgo(locale), (format, date) =>
      format.format(typeof date === 'string' ? new Date(date) : date, peerStyle, peerOptions),
    );
  return job(name, inputs, (l) => using(TimeAgoFormat.getInstance(l, style), call), theirs, { ...AGO, ...more });
}

export const JOBS = [
  relative(
    '"in N days"',
    counts,
    (format, count) => format.format(count, NEXT, DAYS),
    (format, count) => format.format(count, 'day'),
    {},
    { target: 6 },
  ),
  relative('Signed offset', offsets, numeric, inUnit),
  relative('Narrow offset', offsets, numeric, inUnit, { style: 'narrow' }),
  relative('Fraction', fractions, numeric, inUnit),
  relative('Large number', largeCounts, numeric, inUnit),
  relative('Words where there are some', nearOffsets, inUnit, inUnit, { numeric: 'auto' }),
  relative(
    '"tomorrow"',
    counts,
    (format) => format.format(NEXT, AbsoluteUnit.DAY),
    (format) => format.format(1, 'day'),
    { numeric: 'auto' },
  ),
  relative(
    'Relative time to parts',
    counts,
    (format, count) => format.formatToParts(count, NEXT, DAYS),
    (format, count) => format.formatToParts(count, 'day'),
  ),
  relative(
    'Relative time to a value',
    counts,
    (format, count) => format.formatToValue(count, NEXT, DAYS),
    (format, count) => format.formatToParts(count, 'day'),
    {},
    { alike: false, target: 1.5 },
  ),
  job(
    'Factory and one relative time',
    offsets,
    (l) => (offset) => RelativeDateTimeFormatter.getInstance(l).formatNumeric(offset, 'day'),
    (l) => (offset) => new Intl.RelativeTimeFormat(l).format(offset, 'day'),
    { target: 10 },
  ),
  ago('Time-ago', 'round-minute', { target: 20 }),
  ...['round', 'mini', 'mini-minute-now', 'approximate', 'twitter', 'twitter-minute-now'].map((style) =>
    ago(`Time-ago, ${style}`, style),
  ),
  ...['calendar', 'friendly'].map((style) => ago(`Time-ago, ${style}`, style, { peerStyle: 'twitter' })),
  ago('Time-ago of a Date', 'round', { inputs: pastTimes.map((time) => new Date(time)) }),
  ago('Time-ago of an ISO string', 'round', { inputs: pastTimes.map((time) => new Date(time).toISOString()) }),
  ago('Time-ago to parts', 'round', { call: (format, date) => format.formatToParts(date, AT_NOW) }),
  ago('Time-ago with its next update', 'round', {
    call: (format, date) => format.resolve(date, AT_NOW),
    peerOptions: { now: NOW, getTimeToNextUpdate: true },
  }),
];
