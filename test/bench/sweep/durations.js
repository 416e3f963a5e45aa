import { formatDistanceStrict } from 'date-fns/formatDistanceStrict';
import { DurationFormat } from 'icu4ts';
import * as ours from 'icu4ts/intl';
import { createIntl } from 'icu4ts/react';
import { DateTime, Duration } from 'luxon';
import * as reactIntl from 'react-intl';
import { draw, ends, times, ZONE } from '../inputs.js';
import { job, parts, text, using } from '../job.js';

const durations = draw('durations', ({ integer }) => ({
  days: integer(0, 3),
  hours: integer(0, 23),
  minutes: integer(1, 59),
  seconds: integer(0, 59),
}));
const texts = durations.map(({ days, hours, minutes, seconds }) => `P${days}DT${hours}H${minutes}M${seconds}S`);
const millis = draw('millis', ({ integer }) => integer(1, 3e5) * 1000);
const laps = draw('laps', ({ integer }) => ({
  minutes: integer(0, 9),
  seconds: integer(0, 59),
  milliseconds: integer(0, 7) * 125,
}));

const LONG = { style: 'long' };
const LAP = { minutes: 'numeric', fractionalDigits: 3 };
const INTL = { needs: 'Intl.DurationFormat', target: 3 };
const ONCE = { ...INTL, target: 10 };
const LUXON = { peer: 'Luxon', alike: false };

const both = (name, inputs, call, options) =>
  job(
    name,
    inputs,
    (l) => call(DurationFormat.fromOptions(options, l)),
    (l) => call(new Intl.DurationFormat(l, options)),
    INTL,
  );
const once = (Class) => (l) => (duration) => new Class(l, LONG).format(duration);
const theirsOnce = (l) => once(Intl.DurationFormat)(l);
const balance = (ms) => ({
  days: Math.floor(ms / 864e5),
  hours: Math.floor(ms / 36e5) % 24,
  minutes: Math.floor(ms / 6e4) % 60,
  seconds: Math.floor(ms / 1e3) % 60,
});
const ofMillis = (format) => (ms) => format.formatMillis(ms);
const between = (format) => (from, i) => format.withTimeZone(ZONE).formatBetween(from, ends[i]);
const luxonBetween = (units) => (locale) => (from, i) =>
  DateTime.fromMillis(+ends[i], { zone: ZONE, locale })
    .diff(DateTime.fromMillis(+from, { zone: ZONE }), units)
    .toHuman();
const inReact = (create) => (locale) =>
  using(create({ locale }), (intl, duration) => intl.formatDuration(duration, { style: 'long' }));

export const JOBS = [
  job('intl.formatDuration', durations, inReact(createIntl), inReact(reactIntl.createIntl), {
    ...INTL,
    peer: 'react-intl',
  }),
  ...['long', 'short', 'narrow', 'digital'].map((style) => both(`Duration, ${style}`, durations, text, { style })),
  both('Duration with a fraction', laps, text, LAP),
  both('Parts of a duration', durations, parts, LONG),
  both('Parts of a digital duration', durations, parts, { style: 'digital' }),
  job(
    'fromOptions and one duration',
    durations,
    (l) => (duration) => DurationFormat.fromOptions(LONG, l).format(duration),
    theirsOnce,
    ONCE,
  ),
  job(
    'Intl: a duration',
    durations,
    (l) => text(new ours.DurationFormat(l, LONG)),
    (l) => text(new Intl.DurationFormat(l, LONG)),
    INTL,
  ),
  job(
    'Intl: parts of a duration',
    durations,
    (l) => parts(new ours.DurationFormat(l, LONG)),
    (l) => parts(new Intl.DurationFormat(l, LONG)),
    INTL,
  ),
  job('Intl: construct and format a duration', durations, once(ours.DurationFormat), theirsOnce, ONCE),
  job(
    'Milliseconds',
    millis,
    (l) => ofMillis(DurationFormat.getInstance(l)),
    (l) => using(new Intl.DurationFormat(l, LONG), (format, ms) => format.format(balance(ms))),
    INTL,
  ),
  job(
    'Milliseconds, rounded to two units',
    millis,
    (l) => ofMillis(DurationFormat.getInstance(l).withMaximumUnits(2).withRounding('round')),
    (locale) => (ms) =>
      Duration.fromMillis(ms, { locale }).shiftTo('hours', 'minutes').toHuman({ maximumFractionDigits: 0 }),
    LUXON,
  ),
  job(
    'ISO 8601 duration',
    texts,
    (l) => text(DurationFormat.getInstance(l)),
    (locale) => (iso) => Duration.fromISO(iso, { locale }).toHuman(),
    LUXON,
  ),
  job(
    'Duration between two dates',
    times,
    (l) => between(DurationFormat.getInstance(l)),
    luxonBetween(['years', 'months', 'days', 'hours', 'minutes']),
    LUXON,
  ),
  job(
    'Duration between two dates, rounded to one unit',
    times,
    (l) =>
      using(DurationFormat.getInstance(l).withMaximumUnits(1).withRounding('round'), (format, from, i) =>
        format.formatBetween(from, ends[i]),
      ),
    () => (from, i) => formatDistanceStrict(from, ends[i]),
    { peer: 'date-fns', alike: false },
  ),
];
