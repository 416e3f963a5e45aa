import { runInThisContext } from 'node:vm';
import * as server from 'icu4ts';
import { DateTime, IANAZone } from 'luxon';
import { bundle } from '../../support/bundle.js';
import { draw, MANY_LOCALES, times, ZONE } from '../inputs.js';
import { job, over, text, using } from '../job.js';

const { DateFormat, SimpleDateFormat, TimeZone, TimeZoneFormat } = server;
const zones = draw('zones', (random) =>
  random.pick('America/New_York America/Phoenix Europe/Paris Europe/London Asia/Tokyo Asia/Kolkata Australia/Sydney'),
);
const ZONE_IDS = Intl.supportedValuesOf('timeZone');
const anyZones = draw('any zones', (random) => random.pick(ZONE_IDS));
const offsets = draw('offsets', (random) => random.integer(-22, 26) * 18e5);
const FULL = { dateStyle: 'medium', timeStyle: 'full' };
const GENERIC = { hour: 'numeric', minute: 'numeric', timeZone: ZONE, timeZoneName: 'longGeneric' };
const LUXON = { peer: 'Luxon' };
const WORDED = { peer: 'Luxon', alike: false };

const browserBuilds = new Map();

/** The built package as a browser has it without any zone's rules, so that the host supplies the offsets. */
function hosted(locale) {
  // Locales that are in use at once share one copy of the library.
  const locales = MANY_LOCALES.includes(locale) ? MANY_LOCALES : [locale];
  const imports = locales
    .map((tag) => `import 'icu4ts/locale/${tag}/dates'; import 'icu4ts/locale/${tag}/zones';`)
    .join('');
  if (!browserBuilds.has(imports)) {
    const { code } = bundle(`${imports} export { DateFormat, TimeZone } from 'icu4ts';`);
    browserBuilds.set(imports, runInThisContext(`(() => { ${code}; return program; })()`));
  }
  return browserBuilds.get(imports);
}

function inTime(timeZoneName, timeZone = ZONE, build = () => server) {
  const options = { hour: 'numeric', minute: 'numeric', timeZone, timeZoneName };
  return job(
    `Time with ${timeZoneName} zone, ${timeZone}${build === hosted ? ", by the host's offsets" : ''}`,
    times,
    (locale) => text(build(locale).DateFormat.fromOptions(options, locale)),
    (locale) => text(new Intl.DateTimeFormat(locale, options)),
  );
}

/** Intl has no zone on its own, so the peer takes it out of a date's parts. */
function alone(style, timeZoneName, change = (format) => format, options = {}) {
  const theirs = (locale) => {
    const byZone = new Map(
      [...new Set(zones)].map((timeZone) => [
        timeZone,
        new Intl.DateTimeFormat(locale, { year: 'numeric', timeZone, timeZoneName }),
      ]),
    );
    return (time, i) =>
      byZone
        .get(zones[i])
        .formatToParts(time)
        .find(({ type }) => type === 'timeZoneName').value;
  };
  const ours = (locale) =>
    using(change(TimeZoneFormat.getInstance(locale)), (format, time, i) => format.format(style, zones[i], time));
  return job(options.name ?? `TimeZoneFormat, ${style}`, times, ours, theirs, options);
}

/** As on a server, each date is in another of all the zones. The peer keeps a formatter for each. */
function inAnyZone(name, options, ours) {
  const theirs = (locale) => {
    const byZone = {};
    return (time, i) =>
      (byZone[anyZones[i]] ??= new Intl.DateTimeFormat(locale, { ...options, timeZone: anyZones[i] })).format(time);
  };
  return job(`${name}, in every zone in turn`, times, ours, theirs, { alike: false });
}

/** Luxon reads no names, so it gets the same dates with the zone in the nearest form that it does read. */
function reading(name, letters, token, change = (format) => format, retype = (written) => written) {
  const ours = (locale) => {
    const format = change(new SimpleDateFormat(`y-MM-dd HH:mm:ss ${letters}`, locale).withTimeZone(ZONE));
    const texts = times.map((time, i) => retype(format.withTimeZone(zones[i]).format(time)));
    return over(texts, (written) => format.parse(written).getTime());
  };
  const theirs = () => {
    const pattern = `yyyy-MM-dd HH:mm:ss ${token}`;
    const parser = DateTime.buildFormatParser(pattern);
    const texts = times.map((time, i) => DateTime.fromMillis(time, { zone: zones[i] }).toFormat(pattern));
    return over(texts, (written) => DateTime.fromFormatParser(written, parser).toMillis());
  };
  return job(`Parse a date with ${name}`, times, ours, theirs, WORDED);
}

function ofZone(name, ours, theirs) {
  const luxonZone = IANAZone.create(ZONE);
  return [
    ['its rules', () => server],
    ["the host's offsets", hosted],
  ].map(([source, build]) =>
    job(
      `${name}, by ${source}`,
      times,
      (locale) => using(build(locale).TimeZone.getTimeZone(ZONE), ours),
      () => using(luxonZone, theirs),
      LUXON,
    ),
  );
}

const withFormat = (call) => (locale) => using(TimeZoneFormat.getInstance(locale), call);
const luxonZones = offsets.map((offset) => DateTime.fromMillis(0, { zone: offset / 6e4 }).zone);
const offsetTexts = luxonZones.map((zone) => `UTC${zone.formatOffset(0, 'short')}`);
const luxonOffsets = (prefix) => () => (_, i) => prefix + luxonZones[i].formatOffset(0, 'short');
const luxonZoneOf = (zone) => DateTime.fromMillis(0, { zone }).zone;
const abbreviated = (format) => format.withAbbreviations();

export const JOBS = [
  ...'short long shortOffset longOffset shortGeneric longGeneric'.split(' ').map((style) => inTime(style)),
  ...['Europe/Vienna', 'America/Phoenix', 'America/Mexico_City'].map((zone) => inTime('longGeneric', zone)),
  inTime('shortGeneric', 'Asia/Tokyo'),
  ...['long', 'longOffset', 'longGeneric'].map((style) => inTime(style, ZONE, hosted)),
  inTime('longGeneric', 'America/Phoenix', hosted),
  job(
    'Time with longGeneric zone before 1970',
    draw('old times', (random) => Math.floor(random.time(1900, 1970))),
    (locale) => text(DateFormat.fromOptions(GENERIC, locale)),
    (locale) => text(new Intl.DateTimeFormat(locale, GENERIC)),
  ),
  inAnyZone('`withTimeZone` and one format', FULL, (locale) =>
    using(DateFormat.fromOptions(FULL, locale), (format, time, i) => format.withTimeZone(anyZones[i]).format(time)),
  ),
  inAnyZone(
    'Name of daylight time',
    { year: 'numeric', timeZoneName: 'long' },
    (locale) => (_, i) => TimeZone.getTimeZone(anyZones[i]).getDisplayName(true, 'long', locale),
  ),
  job(
    'getAvailableIDs',
    times,
    () => () => TimeZone.getAvailableIDs(),
    () => () => Intl.supportedValuesOf('timeZone'),
    { alike: false },
  ),
  job(
    'Time with abbreviation',
    times,
    (locale) => text(DateFormat.getTimeInstance('long', locale).withTimeZone('Asia/Tokyo').withAbbreviations()),
    (locale) => text(new Intl.DateTimeFormat(locale, { timeStyle: 'long', timeZone: 'Asia/Tokyo' })),
    { alike: false },
  ),

  alone('specific-short', 'short'),
  alone('specific-long', 'long'),
  alone('generic-short', 'shortGeneric'),
  alone('generic-long', 'longGeneric'),
  alone('localized-gmt', 'longOffset'),
  alone('specific-short', 'short', abbreviated, { name: 'TimeZoneFormat, abbreviations', alike: false }),
  alone('localized-gmt', 'longOffset', (format) => format.withGMTPattern('UTC{0}'), {
    name: 'TimeZoneFormat, own GMT pattern',
    alike: false,
  }),
  job(
    'getDisplayName',
    zones,
    (locale) => (id) => TimeZone.getTimeZone(id).getDisplayName(false, 'long', locale),
    (locale) => (id) => IANAZone.create(id).offsetName(0, { format: 'long', locale }),
    WORDED,
  ),
  job(
    'Write an ISO offset',
    offsets,
    withFormat((format, offset) => format.formatOffsetISO8601Extended(offset)),
    luxonOffsets(''),
    LUXON,
  ),
  job(
    'Write a localized offset',
    offsets,
    withFormat((format, offset) => format.formatOffsetLocalizedGMT(offset)),
    luxonOffsets('GMT'),
    LUXON,
  ),

  reading('an ISO offset', 'xxx', 'ZZ'),
  reading('a localized offset', 'OOOO', "'GMT'ZZ"),
  reading('a zone id', 'VV', 'z'),
  reading('a long zone name', 'zzzz', 'z'),
  reading('a long zone name in lower case', 'zzzz', 'z', undefined, (written) => written.toLowerCase()),
  reading('a generic zone name', 'vvvv', 'z'),
  reading('a short zone name', 'z', 'z'),
  reading('an abbreviation', 'z', 'z', abbreviated, (written) => written.replace('IST', 'JST')),
  job(
    'Parse a zone id',
    zones,
    withFormat((format, id) => format.parse(id).getID()),
    () => (id) => luxonZoneOf(id).name,
    LUXON,
  ),
  job(
    'Parse an offset',
    offsetTexts,
    withFormat((format, written) => format.parseOffsetLocalizedGMT(written)),
    () => (written) => luxonZoneOf(written).offset(0) * 6e4,
    LUXON,
  ),

  ...ofZone(
    'getOffset',
    (zone, time) => zone.getOffset(time),
    (zone, time) => zone.offset(time) * 6e4,
  ),
  ...ofZone(
    'inDaylightTime',
    (zone, time) => zone.inDaylightTime(time),
    (zone, time) => DateTime.fromMillis(time, { zone }).isInDST,
  ),
];
