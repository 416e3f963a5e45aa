// Expected values are ICU4J's, or ICU4C 78's for an offset of zero.
import test from 'ava';
import {
  Calendar,
  DateFormat,
  DateFormatSymbols,
  ParsePosition,
  SimpleDateFormat,
  TimeZoneFormat,
  TimeZoneNames,
} from 'icu4ts';

const HOUR = 36e5;
const JULY = Date.UTC(2024, 6, 3, 10);
const LA = 'America/Los_Angeles';
const { Style, GMTOffsetPatternType } = TimeZoneFormat;
const en = TimeZoneFormat.getInstance('en');
const fails = (t, code, call) => t.throws(call, { code });
const told = ({ timeZone, timeType }) => `${timeZone} ${timeType}`;

test('every style', (t) => {
  t.deepEqual(
    Object.values(Style)
      .map((style) => en.format(style, LA, JULY))
      .join('|'),
    'Los Angeles Time|Pacific Time|PT|Pacific Daylight Time|PDT|GMT-07:00|GMT-7|-07|-07|-0700|-0700|-0700|-0700|' +
      '-07:00|-07:00|-07:00|-07:00|America/Los_Angeles|uslax|Los Angeles',
  );
  t.deepEqual(en.formatToParts(Style.SPECIFIC_SHORT, LA, '2024-01-15'), [{ type: 'timeZoneName', value: 'PST' }]);
  t.is(en.formatToValue(Style.SPECIFIC_SHORT, LA, JULY).parts[0].end, 3);
  t.deepEqual(en.formatWithTimeType(Style.SPECIFIC_SHORT, LA, JULY), { text: 'PDT', timeType: 'daylight' });
  t.is(en.formatWithTimeType(Style.GENERIC_LONG, 'Asia/Tokyo', JULY).timeType, 'unknown');
  t.is(en.formatWithTimeType(Style.ZONE_ID, '+10:30', JULY).timeType, 'unknown');
  t.is(en.formatWithTimeType(Style.GENERIC_LONG, '+03:00', JULY).timeType, 'standard');
});

test('a zone or a Calendar alone gives its localized offset', (t) => {
  t.is(en.format('Asia/Tokyo'), 'GMT+09:00');
  t.is(en.format(Calendar.getInstance(LA, 'en').withTime(JULY)), 'GMT-07:00');
});

test('offsets are written', (t) => {
  const all = (offset) =>
    [
      en.formatOffsetISO8601Basic(offset, true, true, false),
      en.formatOffsetISO8601Extended(offset, false, true, false),
      en.formatOffsetISO8601Extended(offset, true, false, true),
      en.formatOffsetLocalizedGMT(offset),
      en.formatOffsetShortLocalizedGMT(offset),
    ].join(' ');
  t.is(all(500), 'Z +00 Z GMT+00:00 GMT+0');
  t.is(all(-30_000), '-000030 -00:00:30 Z GMT-00:00:30 GMT-0:00:30');
  t.is(all(HOUR), '+01 +01 +01:00 GMT+01:00 GMT+1');
  t.is(all(HOUR + 30_000), '+010030 +01:00:30 +01:00 GMT+01:00:30 GMT+1:00:30');
  for (const offset of [24 * HOUR, 0.5, '1']) fails(t, 'ILLEGAL_ARGUMENT', () => en.formatOffsetLocalizedGMT(offset));
});

test('offsets are read', (t) => {
  const read = (method, text) => {
    const position = new ParsePosition(1);
    const offset = en[method](` ${text}`, position);
    return `${offset} ${position.getIndex() - 1} ${position.getErrorIndex()}`;
  };
  const iso = { Z: '0 1 -1', '+130': '5400000 4 -1', '+01:3': '3600000 3 -1', '+24': '7200000 2 -1', GMT: 'null 0 1' };
  const gmt = { GMT: '0 3 -1', 'gmt+1': '3600000 5 -1', 'UT-0130': '-5400000 7 -1', '+1': 'null 0 1' };
  for (const [text, expected] of Object.entries(iso)) t.is(read('parseOffsetISO8601', text), expected);
  for (const [text, expected] of Object.entries(gmt)) t.is(read('parseOffsetShortLocalizedGMT', text), expected);
  t.is(en.parseOffsetISO8601('-00:00'), 0);
  t.is(fails(t, 'PARSE', () => en.parseOffsetISO8601('+24')).index, 2);
});

test('a style reads its own names and any offset, unless all styles are asked for', (t) => {
  t.is(told(en.parseWithTimeType(Style.SPECIFIC_SHORT, 'pst')), `${LA} standard`);
  t.is(told(en.parseWithTimeType(Style.SPECIFIC_LONG, '+01')), 'GMT+01:00 unknown');
  t.is(told(en.parseWithTimeType(Style.SPECIFIC_SHORT, 'GMT')), 'Etc/GMT unknown');
  fails(t, 'PARSE', () => en.parse(Style.SPECIFIC_LONG, 'PST'));
  t.is(en.parse(Style.SPECIFIC_LONG, 'PST', ['all-styles']).getID(), LA);
  const all = en.withDefaultParseOptions(new Set(['all-styles']));
  t.deepEqual(all.getDefaultParseOptions(), ['all-styles']);
  t.is(all.parse(Style.ISO_BASIC_FULL, 'Los Angeles').getID(), LA);
  t.is(all.parse(Style.ISO_BASIC_FULL, 'Los Angeles', new ParsePosition(0), []), null);
  for (const text of ['PT', 'Pacific Time', 'Los Angeles Time', 'uslax', 'america/los_angeles']) {
    t.is(told(en.parseWithTimeType(text)), `${LA} unknown`);
  }
  t.is(en.parse('CET').getID(), 'CET');
  for (const text of ['', 'CEST', 'PST x']) fails(t, 'PARSE', () => en.parse(text));
});

test("a shared name is read as the format's zone, and never as the default one", (t) => {
  t.is(en.getTimeZone(), null);
  t.is(en.withTimeZone('America/Tijuana').parse('Pacific Time').getID(), 'America/Tijuana');
  t.is(TimeZoneFormat.getInstance('en-u-tz-cator').parse('Eastern Time').getID(), 'America/Toronto');
});

test('the patterns of a localized offset', (t) => {
  const fi = TimeZoneFormat.getInstance('fi');
  t.is(
    Object.values(GMTOffsetPatternType)
      .map((type) => fi.getGMTOffsetPattern(type))
      .join(' '),
    '+H.mm +H.mm.ss -H.mm -H.mm.ss +H -H',
  );
  t.is(en.withGMTPattern("'U''T' {0} 'x'").formatOffsetLocalizedGMT(HOUR), "U'T +01:00 x");
  for (const [pattern, expected] of [
    ["+H'h'mm", 'GMT+1h30'],
    ['+HHmm', 'GMT+130'],
    ['mm:HH+', 'GMT30:1+'],
  ]) {
    const format = en.withGMTOffsetPattern('positive-hm', pattern);
    t.is(format.formatOffsetShortLocalizedGMT(1.5 * HOUR), expected);
    t.is(format.parseOffsetLocalizedGMT(expected), 1.5 * HOUR);
  }
  t.is(en.withGMTZeroFormat('Zulu time').parseOffsetLocalizedGMT('zulu time'), 0);
  for (const pattern of ['+H', '+HHH:mm', '+H:mm:ss', '+H:mm H', "+H'h:mm"]) {
    fails(t, 'PATTERN_SYNTAX', () => en.withGMTOffsetPattern('positive-hm', pattern));
  }
  fails(t, 'PATTERN_SYNTAX', () => en.withGMTPattern('UTC'));
  fails(t, 'ILLEGAL_ARGUMENT', () => en.withGMTZeroFormat(''));
  for (const digits of ['012', '0000000000']) fails(t, 'ILLEGAL_ARGUMENT', () => en.withGMTOffsetDigits(digits));
});

test('equals compares every setting', (t) => {
  const formats = [
    en,
    TimeZoneFormat.getInstance('de'),
    TimeZoneFormat.getInstance('en-u-nu-thai'),
    en.withAbbreviations(),
    en.withGMTPattern('UTC{0}'),
    en.withGMTZeroFormat('Z'),
    en.withTimeZone(LA),
    en.withDefaultParseOptions(['all-styles']),
    en.withTimeZoneNames(TimeZoneNames.getInstance('de')),
  ];
  for (const a of formats) for (const b of formats) t.is(a.equals(b), a === b);
  t.true(en.withGMTPattern('GMT{0}').withAbbreviations().withAbbreviations(false).equals(en));
});

test('a date format writes and reads through its TimeZoneFormat', (t) => {
  const plain = new SimpleDateFormat('y-MM-dd HH:mm z O XXX', 'en').withTimeZone('Asia/Kolkata');
  const zoneFormat = en.withGMTPattern('UTC{0}').withGMTOffsetPattern('positive-hm', "+H'h'mm");
  const own = plain.withTimeZoneFormat(zoneFormat);
  t.is(own.format(JULY), '2024-07-03 15:30 UTC+5h30 UTC+5h30 +05:30');
  t.is(
    +own.withPattern('y-MM-dd HH:mm O').withLenient(false).withTimeZone('UTC').parse('2024-07-03 15:30 UTC+5h30'),
    JULY,
  );
  t.true(own.getTimeZoneFormat().equals(zoneFormat));
  t.false(own.equals(plain));
  t.true(own.withTimeZoneFormat(plain.getTimeZoneFormat()).equals(plain));
  t.true(plain.getTimeZoneFormat().equals(en));

  const french = DateFormat.getTimeInstance('long', 'en').withTimeZoneFormat(TimeZoneFormat.getInstance('fr'));
  t.is(french.withTimeZone(LA).withPlainSpaces().format(JULY), '3:00:00 AM UTC−7');

  const strict = new SimpleDateFormat('y-MM-dd HH:mm z', 'en').withLenient(false);
  const text = '2024-07-03 03:00 Pacific Time';
  fails(t, 'PARSE', () => strict.parse(text));
  t.is(+strict.withTimeZoneFormat(en.withDefaultParseOptions(['all-styles'])).parse(text), JULY);
});

test('TimeZoneNames', (t) => {
  const names = en.getTimeZoneNames();
  t.true(names.equals(TimeZoneNames.getInstance('en')));
  t.deepEqual(names.getAvailableMetaZoneIDs('America/Indiana/Knox'), ['America_Central', 'America_Eastern']);
  t.is(names.getMetaZoneID(LA, JULY), 'America_Pacific');
  t.is(names.getMetaZoneID(LA, '1960-01-01'), null);
  t.is(names.getReferenceZoneID('America_Pacific', 'CA'), 'America/Vancouver');
  t.is(names.getReferenceZoneID('constructor', 'CA'), null);
  t.is(names.getMetaZoneDisplayName('America_Pacific', 'short-generic'), 'PT');
  t.is(names.getTimeZoneDisplayName('Europe/London', 'long-daylight'), 'British Summer Time');
  t.is(names.getTimeZoneDisplayName(LA, 'long-daylight'), null);
  t.is(names.getDisplayName(LA, 'long-daylight', JULY), 'Pacific Daylight Time');
  t.is(names.getExemplarLocationName('Etc/UTC'), null);
  t.deepEqual(
    names
      .find('in pacific time', 3)
      .map((match) => [match.tzID(), match.mzID(), match.nameType(), match.matchLength()]),
    [[null, 'America_Pacific', 'long-generic', 12]],
  );
  t.is(en.withTimeZoneNames(TimeZoneNames.getInstance('de')).format('specific-short', 'Europe/Rome', JULY), 'MESZ');
});

test('zone strings list every id, and no format shows them', (t) => {
  const symbols = DateFormatSymbols.getInstance('en');
  const row = (id) => symbols.getZoneStrings().find(([each]) => each === id);
  t.deepEqual(row(LA), [LA, 'Pacific Standard Time', 'PST', 'Pacific Daylight Time', 'PDT']);
  t.deepEqual(row('Asia/Kolkata'), ['Asia/Kolkata', 'India Standard Time', null, null, null]);
  t.deepEqual(row('Europe/London'), ['Europe/London', 'Greenwich Mean Time', 'GMT', 'British Summer Time', null]);

  const rows = [[LA, 'a', 'b', 'c', null]];
  const own = symbols.withZoneStrings(rows);
  const format = new SimpleDateFormat('z', own).withTimeZone(LA);
  rows[0][1] = own.getZoneStrings()[0][1] = 'changed';
  t.deepEqual(format.getDateFormatSymbols().getZoneStrings(), [[LA, 'a', 'b', 'c', null]]);
  t.is(format.format(JULY), 'PDT');
  t.false(own.equals(symbols));
  fails(t, 'ILLEGAL_ARGUMENT', () => symbols.withZoneStrings([[LA]]));
});
