import { execFileSync } from 'node:child_process';
import test from 'ava';
import { IllegalArgumentError, TimeZone } from 'icu4ts';

const HOUR = 36e5;
const zone = TimeZone.getTimeZone;
const illegal = { instanceOf: IllegalArgumentError };

// "Today" is fixed, so that the answers do not move with the law.
Date.now = () => Date.UTC(2024, 0, 15);

test('an id is found in any letter case', (t) => {
  for (const id of TimeZone.getAvailableIDs()) {
    t.is(zone(id.toLowerCase()).getID(), id);
    t.is(zone(id.toUpperCase()).getID(), id);
  }
});

test('an offset is a zone', (t) => {
  for (const [text, id, hours] of [
    ['+05:30', 'GMT+05:30', 5.5],
    ['+0530', 'GMT+05:30', 5.5],
    ['GMT+530', 'GMT+05:30', 5.5],
    ['GMT-8', 'GMT-08:00', -8],
    ['utc−08', 'GMT-08:00', -8],
    ['-23:59:24', 'GMT-23:59:24', -23.99],
    ['-00:00', 'GMT', 0],
    ['Etc/GMT-8', 'Etc/GMT-8', 8],
  ]) {
    t.deepEqual([zone(text).getID(), zone(text).getOffset(0) / HOUR], [id, hours]);
  }
});

test('anything else is refused', (t) => {
  const texts = [
    '',
    ' UTC',
    'Europe',
    'Europe/Berlim',
    'Europe/Berlin ',
    'PST',
    '+24:00',
    '+05:60',
    '+05:3',
    'GMT+',
    '5',
  ];
  for (const id of [...texts, '__proto__', 'constructor', 'x'.repeat(1e6), null, undefined, 5, {}, Symbol()]) {
    t.throws(() => zone(id), illegal);
  }
  t.throws(() => zone('Europe/Berlim'), { message: /"Europe\/Berlim".*IANA id/ });
  t.throws(() => zone('UTC').getOffset(NaN), illegal);
  t.throws(() => zone('UTC').getNextTransition(0, 'yes'), illegal);
  t.throws(() => zone('UTC').getDisplayName(true, 'medium', 'en'), illegal);
  t.throws(() => zone('UTC').getDisplayName(1, TimeZone.LONG, 'en'), illegal);
  t.throws(() => zone('UTC').hasEquivalentTransitions('GMT', 1, 0), illegal);
  t.throws(() => TimeZone.getAvailableIDs('Germany'), illegal);
  t.throws(() => TimeZone.getCanonicalID(null), illegal);
  t.throws(() => TimeZone.getRegion('+01:00'), illegal);
});

function inNewProcess(TZ, setUp, body) {
  const program = `${setUp}; const { TimeZone } = await import('icu4ts'); console.log(JSON.stringify((() => {${body}})()))`;
  const options = { env: { ...process.env, TZ }, cwd: import.meta.dirname };
  return JSON.parse(execFileSync(process.execPath, ['--input-type=module', '-e', program], options));
}

test("the default zone is the host's, with or without Intl", (t) => {
  const body = `
    const zone = TimeZone.getDefault();
    return [zone.getID(), zone.getOffset(0) / 36e5, TimeZone.getTimeZone('Asia/Tokyo').getDisplayName('de')]`;
  const tokyo = 'Japanische Normalzeit';
  t.deepEqual(inNewProcess('America/Denver', '', body), ['America/Denver', -7, tokyo]);
  t.deepEqual(inNewProcess('America/Denver', 'delete globalThis.Intl', body), ['America/Denver', -7, tokyo]);
  t.deepEqual(inNewProcess('JST-9', 'delete globalThis.Intl', body), ['Etc/Unknown', 9, tokyo]);
});

test('a locale can name a zone', (t) => {
  t.is(TimeZone.forULocaleOrDefault('en-u-tz-usnyc').getID(), 'America/New_York');
  t.is(TimeZone.forULocaleOrDefault('en-u-tz-camtr').getID(), 'America/Toronto');
  t.is(TimeZone.forULocaleOrDefault('de@timezone=Europe/Berlin').getID(), 'Europe/Berlin');
  t.is(TimeZone.forULocaleOrDefault('en'), TimeZone.getDefault());
  t.throws(() => TimeZone.forULocaleOrDefault('en-u-tz-xxabc'), illegal);
});

test('canonical, IANA, equivalent and Windows ids', (t) => {
  t.deepEqual(['asia/kolkata', 'US/Eastern', 'GMT+5', 'UTC', 'Mars'].map(TimeZone.getCanonicalID), [
    'Asia/Calcutta',
    'America/New_York',
    'GMT+05:00',
    'Etc/UTC',
    null,
  ]);
  t.deepEqual(['Asia/Calcutta', 'US/Eastern', 'GMT+5'].map(TimeZone.getIanaID), [
    'Asia/Kolkata',
    'America/New_York',
    null,
  ]);
  t.deepEqual(['Asia/Jerusalem', 'Europe/Oslo', 'Etc/GMT+5'].map(TimeZone.getRegion), ['IL', 'NO', '001']);
  t.deepEqual(['Asia/Kolkata', 'Asia/Amman', 'Mars'].map(TimeZone.countEquivalentIDs), [2, 1, 0]);
  t.deepEqual(
    [0, 1, 2].map((i) => TimeZone.getEquivalentID('Asia/Kolkata', i)),
    ['Asia/Calcutta', 'Asia/Kolkata', ''],
  );
  t.deepEqual(['Asia/Kolkata', 'Mars'].map(TimeZone.getWindowsID), ['India Standard Time', null]);
  t.is(TimeZone.getIDForWindowsID('Pacific Standard Time'), 'America/Los_Angeles');
  t.is(TimeZone.getIDForWindowsID('Eastern Standard Time', 'CA'), 'America/Toronto');
  t.is(TimeZone.getIDForWindowsID('constructor', 'CA'), null);
  t.regex(TimeZone.getTZDataVersion(), /^20\d\d[a-z]$/);
});

test('available ids', (t) => {
  const { CANONICAL, CANONICAL_LOCATION } = TimeZone.SystemTimeZoneType;
  t.deepEqual(TimeZone.getAvailableIDs('in'), ['Asia/Calcutta', 'Asia/Kolkata']);
  t.deepEqual(TimeZone.getAvailableIDs(5.75 * HOUR), ['Asia/Kathmandu', 'Asia/Katmandu']);
  t.deepEqual(TimeZone.getAvailableIDs(CANONICAL, null, 14 * HOUR), ['Etc/GMT-14', 'Pacific/Kiritimati']);
  t.deepEqual(TimeZone.getAvailableIDs(CANONICAL_LOCATION, null, 14 * HOUR), ['Pacific/Kiritimati']);
  t.deepEqual(TimeZone.getAvailableIDs(CANONICAL, 'DE'), ['Europe/Berlin', 'Europe/Busingen']);
});

test('daylight time', (t) => {
  const facts = (each) => [each.getRawOffset() / HOUR, each.getDSTSavings() / HOUR, each.observesDaylightTime()];
  t.deepEqual(facts(zone('Australia/Lord_Howe')), [10.5, 0.5, true]);
  t.deepEqual(facts(zone('Asia/Tokyo')), [9, 0, false]);
  t.false(zone('Asia/Tokyo').useDaylightTime());
  t.true(zone('Australia/Sydney').inDaylightTime('2024-01-15'));
  t.false(zone('Europe/Dublin').inDaylightTime('2024-01-15'));
});

test('comparing zones', (t) => {
  t.true(zone('Asia/Kolkata').equals(zone('asia/kolkata')));
  t.false(zone('Asia/Kolkata').equals('Asia/Kolkata'));
  t.true(zone('Asia/Kolkata').hasSameRules('Asia/Calcutta'));
  t.false(zone('Europe/Paris').hasSameRules('Europe/Berlin'));
  t.true(zone('Europe/Paris').hasEquivalentTransitions('Europe/Berlin', '1981-01-01', 8.64e15));
  t.false(zone('Europe/Paris').hasEquivalentTransitions('Europe/Berlin', '1979-01-01', '1981-01-01'));
  // Both were two hours ahead in that summer: London by double summer time.
  t.false(zone('Europe/London').hasEquivalentTransitions('Europe/Berlin', '1941-06-01', '1941-07-01'));
  t.true(zone('Europe/London').hasEquivalentTransitions('Europe/Berlin', '1941-06-01', '1941-07-01', true));
});

test('display names', (t) => {
  const styles = 'SHORT LONG SHORT_GENERIC LONG_GENERIC SHORT_GMT LONG_GMT SHORT_COMMONLY_USED GENERIC_LOCATION';
  const names = (id, daylight, locale) =>
    styles
      .split(' ')
      .map((style) => zone(id).getDisplayName(daylight, TimeZone[style], locale))
      .join('|');
  t.is(
    names('America/Los_Angeles', true, 'en'),
    'PDT|Pacific Daylight Time|PT|Pacific Time|-0700|GMT-07:00|PDT|Los Angeles Time',
  );
  t.is(
    names('Asia/Tokyo', false, 'de'),
    'GMT+9|Japanische Normalzeit|Japan (Ortszeit)|Japanische Normalzeit|+0900|GMT+09:00|GMT+9|Japan (Ortszeit)',
  );
  t.is(names('+05:30', true, 'en'), 'GMT+5:30|GMT+05:30|GMT+5:30|GMT+05:30|+0530|GMT+05:30|GMT+5:30|GMT+05:30');
  t.is(zone('America/Los_Angeles').getDisplayName('en'), 'Pacific Time');
});
