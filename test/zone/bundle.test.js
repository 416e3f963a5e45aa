import test from 'ava';
import { TimeZone } from 'icu4ts';
import { bundle } from '../support/bundle.js';
import { createRandom } from '../support/random.js';

const withImports = (...entries) =>
  bundle(`${entries.map((entry) => `import 'icu4ts/${entry}';`).join('')} export { TimeZone } from 'icu4ts';`);
const bare = withImports();

function failure(call) {
  try {
    return call();
  } catch (error) {
    return `${error.code}: ${error.message}`;
  }
}

test("without rules, the host's offsets agree with the compiled ones", (t) => {
  const hosted = bare.run().TimeZone;
  const random = createRandom('host');
  // Years for which releases of the tz database agree, whichever one the host has.
  for (const id of Intl.supportedValuesOf('timeZone')) {
    const compiled = TimeZone.getTimeZone(id);
    const change = compiled.getNextTransition(random.time(2010, 2015))?.getTime();
    const times = [random.time(2010, 2020), ...(change < Date.UTC(2021, 0) ? [change - 1, change] : [])];
    for (const time of times) t.is(hosted.getTimeZone(id).getOffset(time), compiled.getOffset(time), `${id} ${time}`);
  }
  for (const id of ['America/New_York', 'Europe/Dublin', 'Australia/Lord_Howe', 'Asia/Tokyo', 'Pacific/Kiritimati']) {
    const times = [-8.64e15, 8.64e15, Date.UTC(1500, 0), ...Array.from({ length: 40 }, () => random.time(2000, 2400))];
    for (const time of times) t.is(hosted.getTimeZone(id).getOffset(time), TimeZone.getTimeZone(id).getOffset(time));
    for (const time of times.slice(2)) {
      t.deepEqual({ ...hosted.getTimeZone(id).getOffsets(time) }, TimeZone.getTimeZone(id).getOffsets(time), id);
    }
  }
});

test('the host is asked once for nearby times, and the cache is bounded', (t) => {
  const asked = bundle(`
    import { HostRules } from './dist/zone/rules/host-rules.js';
    let calls = 0;
    const rules = new HostRules(() => (calls++, 0));
    export const callsFor = (times) => ((calls = 0), times.forEach((time) => rules.offsetAt(time)), calls);`).run();
  t.is(asked.callsFor([0, 1000, 36e5]), 2);
  t.is(asked.callsFor([5000]), 0);
  asked.callsFor(Array.from({ length: 10_000 }, (_, i) => (i + 1) * 1e9));
  t.is(asked.callsFor([5000]), 2);
});

test('without rules, ids are as in Node, and what is missing is named', (t) => {
  const { TimeZone: Hosted } = bare.run();
  t.is(Hosted.getTimeZone('europe/berlin').getID(), 'Europe/Berlin');
  t.is(Hosted.getTimeZone('Asia/Kolkata').getID(), 'Asia/Kolkata');
  for (const id of ['Europe/Berlim', 'BST', '../../x'])
    t.regex(
      failure(() => Hosted.getTimeZone(id)),
      /^ILLEGAL_ARGUMENT/,
    );
  const berlin = Hosted.getTimeZone('Europe/Berlin');
  t.regex(
    failure(() => berlin.getNextTransition(0)),
    /^MISSING_RESOURCE.*'icu4ts\/zone\/Europe\/Berlin'/,
  );
  t.regex(
    failure(() => berlin.getDisplayName('de')),
    /^MISSING_RESOURCE.*'icu4ts\/locale\/de\/zones'/,
  );
  t.regex(
    failure(() => Hosted.getAvailableIDs()),
    /^MISSING_RESOURCE.*'icu4ts\/table\/zones'/,
  );
  t.deepEqual(
    Object.keys(bare.files).filter((file) => /compiled-rules|catalog|name-|dist\/data/.test(file)),
    [],
  );
});

test('an imported zone needs no Intl', (t) => {
  const { TimeZone: Bundled } = withImports('zone/US/Eastern').run('delete globalThis.Intl');
  t.is(Bundled.getTimeZone('us/eastern').getID(), 'US/Eastern');
  t.is(Bundled.getTimeZone('America/New_York').getNextTransition('2024-01-01').getTime(), Date.UTC(2024, 2, 10, 7));
  t.is(Bundled.getTimeZone('UTC').getOffset(0), 0);
  t.regex(
    failure(() => Bundled.getTimeZone('Asia/Tokyo')),
    /^MISSING_RESOURCE.*'icu4ts\/zones'/,
  );
});

test('icu4ts/zones brings every zone and the table of ids', (t) => {
  const { TimeZone: Bundled } = withImports('zones').run('delete globalThis.Intl');
  const offsets = (Class) => [...Class.getAvailableIDs()].map((id) => Class.getTimeZone(id).getOffset(1.7e12));
  t.deepEqual(offsets(Bundled), offsets(TimeZone));
  t.regex(
    failure(() => Bundled.getTimeZone('Europe/Berlim')),
    /^ILLEGAL_ARGUMENT/,
  );
  t.regex(
    failure(() => Bundled.getWindowsID('UTC')),
    /^MISSING_RESOURCE.*'icu4ts\/table\/windows-zones'/,
  );
});

test("names work with the host's offsets", (t) => {
  const { TimeZone: Bundled } = withImports('locale/de/zones').run();
  t.is(Bundled.getTimeZone('Europe/Paris').getDisplayName(true, 'long', 'de'), 'Mitteleuropäische Sommerzeit');
  t.is(Bundled.getTimeZone('Asia/Tokyo').getDisplayName('de'), 'Japanische Normalzeit');
  t.is(Bundled.getTimeZone('asia/kolkata').getID(), 'Asia/Kolkata');
  t.regex(
    failure(() => Bundled.getTimeZone('UTC').getDisplayName('fr')),
    /^MISSING_RESOURCE.*locale\/fr\/zones/,
  );
});

test("with the host's offsets, Cuba's daylight time keeps its name through a winter", (t) => {
  const { SimpleDateFormat } = bundle(`
    import 'icu4ts/locale/en';
    import 'icu4ts/locale/en/zones';
    export { SimpleDateFormat } from 'icu4ts';`).run();
  // As from 2026 to 2027, the clocks stayed ahead from 2004 to 2006, which every host knows.
  t.is(new SimpleDateFormat('zzzz', 'en').withTimeZone('America/Havana').format('2005-01-15'), 'Cuba Daylight Time');
});

test('without date data, time-ago reads common input and names the import for the rest', (t) => {
  const program = (...parts) =>
    bundle(`${parts.map((part) => `import 'icu4ts/locale/en/${part}';`).join('')}
      import { TimeAgoFormat } from 'icu4ts';
      export const ago = (date) => TimeAgoFormat.getInstance('en').format(date, { now: '2024-07-14T22:05Z' });`).run();
  const [small, full] = [program('relative'), program('relative', 'dates')];
  t.is(small.ago('2024-07-14T22:05+02:00[Europe/Paris][key=value]'), '2 hours ago');
  t.is(small.ago({ year: 2020, month: 7, day: 14 }), '4 years ago');
  t.is(full.ago('2024-07-14T22:05[Europe/Paris]'), '2 hours ago');
  t.regex(
    failure(() => small.ago('2024-07-14T22:05[Europe/Paris]')),
    /^MISSING_RESOURCE.*icu4ts\/locale\/en\S*\/dates/,
  );
  t.regex(
    failure(() => small.ago({ year: 2024, month: 7, date: 14 })),
    /^ILLEGAL_ARGUMENT/,
  );
});

test('TimeZoneFormat and the abbreviations come only with their imports, which an error names', (t) => {
  const program = (entries, names = '') =>
    bundle(`${entries.map((entry) => `import 'icu4ts/${entry}';`).join('')}
      import { SimpleDateFormat } from 'icu4ts';
      export { ${names} } from 'icu4ts';
      export const format = new SimpleDateFormat('y-MM-dd HH:mm z', 'en').withTimeZone('Europe/Paris');`);
  const plain = program(['locale/en']);
  t.deepEqual(
    Object.keys(plain.files).filter((file) => /abbreviation|zone\/format\/(?!features)/.test(file)),
    [],
  );
  t.regex(
    failure(() => plain.run().format.getTimeZoneFormat()),
    /^MISSING_RESOURCE.*'icu4ts\/feature\/time-zone-format'/,
  );
  const missingTable = /^MISSING_RESOURCE.*'icu4ts\/table\/zone-abbreviations'/;
  t.regex(
    failure(() => plain.run().format.withAbbreviations()),
    missingTable,
  );

  const { format: withClass } = program(['locale/en'], 'TimeZoneFormat').run();
  t.is(withClass.getTimeZoneFormat().getGMTPattern(), 'GMT{0}');
  t.regex(
    failure(() => withClass.getTimeZoneFormat().withAbbreviations()),
    missingTable,
  );

  // The offsets are the host's here.
  const format = program(['locale/en', 'table/zone-abbreviations']).run().format.withAbbreviations();
  t.is(format.format('2024-07-14T22:00'), '2024-07-14 22:00 CEST');
  t.is(format.parse('2024-07-14 22:00 JST').getTime(), Date.UTC(2024, 6, 14, 13));
  t.is(format.getTimeZoneFormat().format('specific-short', 'Asia/Kolkata', 0), 'IST');
});

test('TimeZoneFormat needs no date data, and writes offsets without names', (t) => {
  const formatWith = (part) =>
    bundle(`import 'icu4ts/locale/fr/${part}'; export { TimeZoneFormat } from 'icu4ts';`)
      .run()
      .TimeZoneFormat.getInstance('fr');
  t.is(formatWith('zones').format('specific-long', 'Asia/Tokyo', 0), 'heure normale du Japon');
  const format = formatWith('dates');
  t.is(format.format('localized-gmt-short', 'Asia/Tokyo', 0), 'UTC+9');
  t.is(format.parse('UTC+9').getID(), 'GMT+09:00');
  t.regex(
    failure(() => format.format('specific-long', 'Asia/Tokyo', 0)),
    /^MISSING_RESOURCE.*locale\/fr\/zones/,
  );
});

test('without rules, fixed offsets can still be compared', (t) => {
  const utc = bare.run().TimeZone.getTimeZone('UTC');
  t.true(utc.hasSameRules('GMT'));
  t.false(utc.hasSameRules('+01:00'));
});
