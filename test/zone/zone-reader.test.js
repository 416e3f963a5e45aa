import test from 'ava';
import { TimeZone } from 'icu4ts';
import { placeZoneReading } from '../../src/zone/parse/zone-reading.js';
import { gmtPart } from '../../src/zone/write/gmt-format.js';
import { compileZoneReader } from '../../src/zone/parse/zone-reader.js';
import { compileZoneWriter } from '../../src/zone/write/zone-writer.js';
import { CLDR_LOCALES } from '../support/locales.js';
import { createRandom } from '../support/random.js';

const HOUR = 36e5;
const PATTERNS = 'z zzzz Z ZZZZ ZZZZZ O v vvvv V VV VVV VVVV X xxx'.split(' ');
const zone = TimeZone.getTimeZone;

function read(pattern, text, { locale = 'en', preferred = 'UTC', lenient = true } = {}) {
  return compileZoneReader(pattern[0], pattern.length, gmtPart.resolve(locale))(text, 0, zone(preferred), lenient);
}

function whole(pattern, text, options) {
  const reading = read(pattern, text, options);
  return reading?.end === text.length ? `${reading.zone.getID()} ${reading.kind}` : undefined;
}

function hoursAhead(text, wall, { repeated, ...options } = {}) {
  const wallMillis = Date.parse(`${wall}Z`);
  return (wallMillis - placeZoneReading(read('zzzz', text, options), wallMillis, repeated).time) / HOUR;
}

test('what is written is read back, in every locale', (t) => {
  const random = createRandom('zone reader');
  const ids = TimeZone.getAvailableIDs();
  for (const tag of CLDR_LOCALES) {
    const locale = gmtPart.resolve(tag);
    for (const pattern of ['O', 'OOOO', random.pick(PATTERNS), random.pick(PATTERNS)]) {
      const [preferred, time] = [zone(random.pick(ids)), random.time(1980, 2040)];
      const offset = preferred.getOffset(time);
      const text = compileZoneWriter(pattern[0], pattern.length, locale)(preferred, time, offset);
      const reader = compileZoneReader(pattern[0], pattern.length, locale);
      const typed = text.toLocaleUpperCase(tag).normalize('NFD').replaceAll(' ', '\u00a0 ');
      for (const [input, rest, lenient] of [
        [text, ' 1', false],
        [typed, '', true],
      ]) {
        const reading = reader(`1 ${input}${rest}`, 2, preferred, lenient);
        t.is(reading?.end, 2 + input.length, `${tag} ${pattern} ${input}`);
        t.is(placeZoneReading(reading, time + offset).time, time, `${tag} ${pattern} ${input}`);
      }
    }
  }
});

test('offsets', (t) => {
  for (const text of ['+05:30', '+0530', '+5:30', '＋０５：３０', 'GMT+5:30', 'utc + 530', 'UT+05:30:00']) {
    t.is(whole('X', text), 'GMT+05:30 offset', text);
  }
  t.is(whole('O', 'غرينتش-٨', { locale: 'ar-EG', lenient: false }), 'GMT-08:00 offset');
  t.is(whole('O', 'غرينتش-8', { locale: 'ar-EG', lenient: false }), 'GMT-08:00 offset');
  t.is(whole('O', 'UTC-8', { locale: 'fr' }), 'GMT-08:00 offset');
  t.is(whole('O', 'GMT', { lenient: false }), 'GMT offset');
  t.is(whole('X', 'Z', { lenient: false }), 'GMT offset');
  t.is(read('X', '+05:61').end, 3);
  for (const text of ['', '+', '5', 'x']) t.is(read('X', text), undefined);
});

test('leniently any style is read for any letter, and strictly only its own', (t) => {
  for (const [pattern, text, expected] of [
    ['X', 'GMT+1', 'GMT+01:00 offset'],
    ['X', '+1', 'GMT+01:00 offset'],
    ['X', 'Zambia Time', 'Africa/Lusaka generic'],
    ['z', '+01:00', 'GMT+01:00 offset'],
    ['z', 'Pacific Daylight Time', 'America/Los_Angeles daylight'],
    ['z', 'pst', 'America/Los_Angeles standard'],
    ['zzzz', 'pacific\u202f \u200estandard\ttime', 'America/Los_Angeles standard'],
    ['O', 'Europe/Rome', 'Europe/Rome generic'],
    ['VV', 'EUROPE/İSTANBUL', 'Europe/Istanbul generic'],
    ['VVV', 'Sao Paulo', 'America/Sao_Paulo generic'],
    ['VVV', "St. John's", 'America/St_Johns generic'],
  ]) {
    t.is(whole(pattern, text), expected);
    t.is(whole(pattern, text, { lenient: false }), undefined, text);
  }
});

test('the longest name wins, and never a piece of a word', (t) => {
  t.is(whole('vvvv', 'Central Time (Mexico)'), 'America/Mexico_City generic');
  t.is(read('vvvv', 'Central Time (today)').end, 'Central Time'.length);
  t.is(whole('VV', 'Etc/GMT+10'), 'Etc/GMT+10 generic');
  for (const text of ['ETA', 'estimate', 'Utcubamba', 'Zoo', 'Europe/Berlim']) t.is(read('z', text), undefined, text);
});

test("a shared name prefers the formatter's zone, then the locale's region", (t) => {
  t.is(whole('vvvv', 'Eastern Time'), 'America/New_York generic');
  t.is(whole('vvvv', 'Eastern Time', { locale: 'en-CA' }), 'America/Toronto generic');
  t.is(whole('vvvv', 'Eastern Time', { locale: 'en-CA', preferred: 'US/Michigan' }), 'US/Michigan generic');
  t.is(whole('z', 'MESZ', { locale: 'de-AT' }), 'Europe/Vienna daylight');
});

test('the name of the unknown place is never taken for a real one', (t) => {
  t.is(whole('VVV', 'Unknown Location', { preferred: '+03:00' }), 'GMT+03:00 generic');
  t.is(whole('VVV', 'Unknown Location', { preferred: 'Europe/Rome' }), undefined);
});

test('a standard or daylight name gives its own offset', (t) => {
  t.is(hoursAhead('EDT', '2024-11-03T01:30'), -4);
  t.is(hoursAhead('EST', '2024-11-03T01:30', { repeated: 'walltime-first' }), -5);
  t.is(hoursAhead('ET', '2024-11-03T01:30'), -5);
  t.is(hoursAhead('ET', '2024-11-03T01:30', { repeated: 'walltime-first' }), -4);
  t.is(hoursAhead('EDT', '2024-03-10T02:30'), -4);
  t.is(hoursAhead('EST', '2024-07-15T12:00'), -5);
  t.is(hoursAhead('EDT', '2024-01-15T12:00'), -4);
  t.is(hoursAhead('Lord Howe Daylight Time', '2024-07-15T12:00'), 11);
  t.is(hoursAhead('Japan Daylight Time', '2024-07-15T12:00'), 10);
  t.is(hoursAhead('Irish Standard Time', '2024-01-15T12:00'), 1);
  t.is(hoursAhead('PDT', '2027-01-15T12:00', { preferred: 'America/Vancouver' }), -7);
  t.is(hoursAhead('PST', '2027-01-15T12:00', { preferred: 'America/Vancouver' }), -8);
});

test('a zone answers to a name only in the years when it had it', (t) => {
  const options = { preferred: 'America/Indiana/Knox' };
  for (const year of [2000, 2020]) {
    t.is(hoursAhead('Eastern Standard Time', `${year}-01-15T12:00`, options), -5);
    t.is(hoursAhead('Central Standard Time', `${year}-01-15T12:00`, options), -6);
  }
});

test('what a name means follows the preferred zone of each call', (t) => {
  for (const preferred of ['America/Toronto', 'America/Detroit', 'America/Toronto'])
    t.is(whole('zzzz', 'Eastern Standard Time', { preferred }), `${preferred} standard`);
  t.is(whole('zzzz', 'Eastern Standard Time'), 'America/New_York standard');
});

test('a megabyte of anything is answered', (t) => {
  for (const filler of [' ', '1', 'a', '\u200e', '\u0301', 'GMT+']) {
    t.is(read('zzzz', `Pacific${filler.repeat(1e6)}`), undefined);
  }
  t.is(whole('zzzz', `Pacific${' '.repeat(1e6)}Time`), 'America/Los_Angeles generic');
});
