import test from 'ava';
import { TimeZone } from 'icu4ts';
import { gmtPart } from '../../src/zone/write/gmt-format.js';
import { compileZoneWriter } from '../../src/zone/write/zone-writer.js';

function write(patterns, locale, id, date) {
  const [zone, time] = [TimeZone.getTimeZone(id), Date.parse(`${date}Z`)];
  return patterns
    .split(' ')
    .map((pattern) =>
      compileZoneWriter(pattern[0], pattern.length, gmtPart.resolve(locale))(zone, time, zone.getOffset(time)),
    )
    .join('|');
}

// Each row has a locale, a zone, a time in UTC and what ICU 78 writes.
const writes = test.macro((t, patterns, rows) => {
  for (const [locale, id, date, expected] of rows) t.is(write(patterns, locale, id, date), expected);
});

test('ISO 8601 offsets', writes, 'Z ZZZZZ X XX XXX XXXX XXXXX x xxx', [
  ['en', 'UTC', '2024-01-15T00:00', '+0000|Z|Z|Z|Z|Z|Z|+00|+00:00'],
  ['ar-EG', 'Asia/Kolkata', '2024-01-15T00:00', '+0530|+05:30|+0530|+0530|+05:30|+0530|+05:30|+0530|+05:30'],
  ['en', 'America/New_York', '2024-07-15T00:00', '-0400|-04:00|-04|-0400|-04:00|-0400|-04:00|-04|-04:00'],
  ['en', 'America/New_York', '1850-01-15T00:00', '-045602|-04:56:02|-0456|-0456|-04:56|-045602|-04:56:02|-0456|-04:56'],
  ['en', 'GMT-00:00:30', '2024-01-15T00:00', '-000030|-00:00:30|Z|Z|Z|-000030|-00:00:30|+00|+00:00'],
]);

test('localized offsets', writes, 'O OOOO ZZZZ', [
  ['en', 'UTC', '2024-01-15T00:00', 'GMT+0|GMT+00:00|GMT+00:00'],
  ['fr', 'America/St_Johns', '2024-01-15T00:00', 'UTC−3:30|UTC−03:30|UTC−03:30'],
  ['fi', 'Asia/Tokyo', '2024-01-15T00:00', 'UTC+9|UTC+09.00|UTC+09.00'],
  ['am', 'Asia/Kolkata', '2024-01-15T00:00', 'ጂ ኤም ቲ+530|ጂ ኤም ቲ+0530|ጂ ኤም ቲ+0530'],
  ['he', 'America/Lima', '2024-01-15T00:00', 'GMT-5\u200e|GMT-05:00\u200e\u200e|GMT-05:00\u200e\u200e'],
  ['fa', 'Asia/Tehran', '2024-01-15T00:00', '\u200e+۳:۳۰ گرینویچ|\u200e+۰۳:۳۰ گرینویچ|\u200e+۰۳:۳۰ گرینویچ'],
  ['en-u-nu-deva', 'Europe/Paris', '1850-01-15T00:00', 'GMT+०:०९:२१|GMT+००:०९:२१|GMT+००:०९:२१'],
]);

test('names and their fallbacks', writes, 'z zzzz v vvvv V VV VVV VVVV', [
  [
    'en',
    'America/Los_Angeles',
    '2024-07-15T00:00',
    'PDT|Pacific Daylight Time|PT|Pacific Time|uslax|America/Los_Angeles|Los Angeles|Los Angeles Time',
  ],
  [
    'en',
    'America/Phoenix',
    '2024-07-15T00:00',
    'MST|Mountain Standard Time|MST|Mountain Standard Time|usphx|America/Phoenix|Phoenix|Phoenix Time',
  ],
  [
    'en',
    'America/Mexico_City',
    '2020-03-20T00:00',
    'CST|Central Standard Time|CT (Mexico)|Central Time (Mexico)|mxmex|America/Mexico_City|Mexico City|Mexico City Time',
  ],
  [
    'es-MX',
    'America/Chicago',
    '2020-03-20T00:00',
    'GMT-5|hora de verano central|hora de Chicago|hora central (Estados Unidos)|uschi|America/Chicago|Chicago|hora de Chicago',
  ],
  [
    'en',
    'America/Indiana/Knox',
    '2000-01-15T00:00',
    'EST|Eastern Standard Time|EST|Eastern Standard Time|usknx|America/Indiana/Knox|Knox, Indiana|Knox, Indiana Time',
  ],
  [
    'en',
    'America/Indiana/Knox',
    '2020-01-15T00:00',
    'CST|Central Standard Time|CT|Central Time|usknx|America/Indiana/Knox|Knox, Indiana|Knox, Indiana Time',
  ],
  [
    'en',
    'America/New_York',
    '1960-07-15T00:00',
    'GMT-4|GMT-04:00|New York Time|New York Time|usnyc|America/New_York|New York|New York Time',
  ],
  [
    'en-GB',
    'Europe/London',
    '2024-07-15T00:00',
    'BST|British Summer Time|United Kingdom Time|United Kingdom Time|gblon|Europe/London|London|United Kingdom Time',
  ],
  [
    'en-IE',
    'Europe/Dublin',
    '2024-07-15T00:00',
    'IST|Irish Standard Time|Ireland Time|Ireland Time|iedub|Europe/Dublin|Dublin|Ireland Time',
  ],
  [
    'en-IE',
    'Europe/Dublin',
    '2024-01-15T00:00',
    'GMT|Greenwich Mean Time|Ireland Time|Ireland Time|iedub|Europe/Dublin|Dublin|Ireland Time',
  ],
  [
    'de',
    'Asia/Kolkata',
    '2024-01-15T00:00',
    'GMT+5:30|Indische Normalzeit|Indien (Ortszeit)|Indische Normalzeit|inccu|Asia/Kolkata|Kalkutta|Indien (Ortszeit)',
  ],
  [
    'ja',
    'Europe/Berlin',
    '2424-07-15T00:00',
    'GMT+2|中央ヨーロッパ夏時間|ドイツ時間|中央ヨーロッパ時間|deber|Europe/Berlin|ベルリン|ドイツ時間',
  ],
  [
    'en',
    'UTC',
    '2024-01-15T00:00',
    'UTC|Coordinated Universal Time|GMT+0|GMT+00:00|utc|UTC|Unknown Location|GMT+00:00',
  ],
  [
    'en',
    'GMT+05:30',
    '2024-01-15T00:00',
    'GMT+5:30|GMT+05:30|GMT+5:30|GMT+05:30|unk|GMT+05:30|Unknown Location|GMT+05:30',
  ],
  ['kw', 'Europe/Rome', '2024-01-15T00:00', 'GMT+1|GMT+01:00|IT|IT|itrom|Europe/Rome|Rome|IT'],
]);

test('widths that LDML does not define', writes, 'zzzzz ZZZZZZ OO vv VVVVV XXXXXX', [
  ['en', 'Europe/Rome', '2024-01-15T00:00', 'Central European Standard Time|GMT+01:00||||'],
]);

test('a zone that stays on daylight time keeps that name: CLDR 48.2 says so of Vancouver, and the others are treated alike', (t) => {
  t.is(
    write('zzzz vvvv O', 'en', 'America/Vancouver', '2027-01-15T00:00'),
    'Pacific Daylight Time|Pacific Time (Canada)|GMT-7',
  );
  t.is(write('zzzz O', 'en', 'America/Edmonton', '2027-01-15T00:00'), 'Mountain Daylight Time|GMT-6');
  t.is(write('zzzz O', 'en', 'America/Edmonton', '2026-01-15T00:00'), 'Mountain Standard Time|GMT-7');
  t.is(
    write('zzzz vvvv O', 'en', 'America/Winnipeg', '2026-12-21T18:00'),
    'Central Daylight Time|Central Time (Canada)|GMT-5',
  );
  t.is(write('zzzz O', 'en', 'America/Havana', '2027-01-15T00:00'), 'Cuba Daylight Time|GMT-4');
});
