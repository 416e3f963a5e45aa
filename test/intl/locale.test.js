import test from 'ava';
import fc from 'fast-check';
import { getCanonicalLocales, Locale, NumberFormat, supportedValuesOf } from 'icu4ts/intl';

const SEEDED = { seed: 402, numRuns: 1500 };
const outcome = (call) => {
  try {
    return call();
  } catch (error) {
    return error.name;
  }
};

const optional = (...subtags) => fc.constantFrom('', ...subtags);
const tags = fc
  .tuple(
    fc.constantFrom('en', 'DE', 'zh', 'sr', 'iw', 'cmn', 'sh', 'hy', 'und', 'ar', 'az', 'e', 'root', 'deu'),
    optional('Latn', 'cyrl', 'HANT', 'Qaai'),
    optional('US', 'tw', '419', 'SU', 'DD', '276', 'U'),
    optional('1996', 'fonipa', 'fonipa-1996', '1996-1996'),
    optional('t-en-US', 't-m0-names', 't-iw-s0-ascii-d0-ascii', 't-m0', 'a-foo'),
    optional('u-ca-islamicc', 'u-nu-thai-ca-roc', 'u-kn-true', 'u-ks-primary', 'u-tz-cnckg', 'u-foo-hc-h12', 'u'),
    optional('x-a-u-ca', 'x', 'x-toolongword'),
  )
  .map((subtags) => subtags.filter(Boolean).join('-'));

test('tags are checked and made canonical as the host does', (t) => {
  const property = fc.property(tags, (tag) => {
    t.deepEqual(
      outcome(() => getCanonicalLocales(tag)),
      outcome(() => Intl.getCanonicalLocales(tag)),
      tag,
    );
  });
  fc.assert(property, SEEDED);
});

test("spellings that only the package's own classes read are refused", (t) => {
  for (const tag of ['en_US', 'en-US.UTF-8', 'th@calendar=buddhist', '', 'x-a', 'i-klingon', 'en-\u212aR', 'de\n']) {
    t.throws(() => new Locale(tag), { instanceOf: RangeError }, tag);
  }
  for (const value of [undefined, null, 1, Symbol()]) t.throws(() => new Locale(value), { instanceOf: TypeError });
});

test("a list may hold our Locales, the host's and objects, and loses its repeats", (t) => {
  const list = [new Locale('de-at'), new Intl.Locale('FR'), { toString: () => 'iw' }, 'he'];
  t.deepEqual(getCanonicalLocales(list), ['de-AT', 'fr', 'he']);
  t.deepEqual(getCanonicalLocales(new Intl.Locale('sv')), ['sv']);
  t.throws(() => getCanonicalLocales([null]), { instanceOf: TypeError });
});

test('options replace subtags and keywords', (t) => {
  const options = { region: 'ch', calendar: 'islamicc', numeric: true, caseFirst: 'upper', hourCycle: 'h23' };
  const [ours, hosts] = [Locale, Intl.Locale].map((Class) => new Class('de-Latn-DE-u-ca-roc-nu-arab', options));
  const names = 'baseName language script region calendar caseFirst collation hourCycle numeric numberingSystem';
  for (const name of names.split(' ')) t.is(ours[name], hosts[name], name);
  t.is(ours.toString(), hosts.toString());
  t.is(new Locale('en', { firstDayOfWeek: 7, variants: 'FONIPA' }).toString(), 'en-fonipa-u-fw-sun');
  t.throws(() => new Locale('en', { region: 'USA' }), { instanceOf: RangeError });
});

test('likely subtags come and go as in the host', (t) => {
  for (const tag of ['und', 'zh-TW', 'sr-ME', 'und-Cyrl', 'en-Latn-US-u-hc-h23', 'az-IR', 'zh-Hant', 'qaa']) {
    for (const method of ['maximize', 'minimize']) {
      t.is(new Locale(tag)[method]().toString(), new Intl.Locale(tag)[method]().toString(), `${method} ${tag}`);
    }
  }
});

test("the info methods give CLDR's preferences", (t) => {
  const egypt = new Locale('ar-EG');
  t.deepEqual(egypt.getCalendars(), ['gregory', 'coptic', 'islamic', 'islamic-civil', 'islamic-tbla']);
  t.deepEqual(egypt.getCollations(), ['compat', 'emoji', 'eor']);
  t.deepEqual(egypt.getHourCycles(), ['h12']);
  t.deepEqual(egypt.getNumberingSystems(), ['arab']);
  t.deepEqual(egypt.getTimeZones(), ['Africa/Cairo']);
  t.deepEqual(egypt.getTextInfo(), { direction: 'rtl' });
  t.deepEqual(egypt.getWeekInfo(), { firstDay: 6, weekend: [5, 6] });
  t.deepEqual(new Locale('en-IN').getWeekInfo(), { firstDay: 7, weekend: [7] });
  t.deepEqual(new Locale('en-US-u-rg-gbzzzz-fw-wed').getWeekInfo(), { firstDay: 3, weekend: [6, 7] });
  t.deepEqual(new Locale('en-US-u-rg-gbzzzz').getHourCycles(), ['h23']);
  t.deepEqual(new Locale('th-u-ca-roc').getCalendars(), ['roc']);
  t.deepEqual(new Locale('tlh').getNumberingSystems(), ['latn']);
  t.is(new Locale('en').getTimeZones(), undefined);
});

test('a Locale has the shape of a built-in', (t) => {
  class Subclass extends Locale {}
  t.is(new Subclass('de').language, 'de');
  t.deepEqual([Locale.name, Locale.length, Reflect.ownKeys(new Locale('de'))], ['Locale', 1, []]);
  t.is(Object.prototype.toString.call(new Locale('de')), '[object Intl.Locale]');
  t.throws(() => Locale.prototype.maximize.call({}), { instanceOf: TypeError });
});

test("the supported values are the host's, with zones under their present names", (t) => {
  for (const key of ['collation', 'unit']) t.deepEqual(supportedValuesOf(key), Intl.supportedValuesOf(key));
  for (const key of ['currency', 'numberingSystem']) {
    t.deepEqual(
      Intl.supportedValuesOf(key).filter((value) => !supportedValuesOf(key).includes(value)),
      [],
    );
  }
  const zones = supportedValuesOf('timeZone');
  t.true(['Asia/Kolkata', 'Europe/Kyiv', 'Europe/Oslo', 'Etc/GMT+5', 'UTC'].every((id) => zones.includes(id)));
  t.false(['Asia/Calcutta', 'Etc/UTC', 'Etc/Unknown', 'EST5EDT'].some((id) => zones.includes(id)));
  t.true(supportedValuesOf('calendar').includes('hebrew'));
  t.throws(() => supportedValuesOf('zone'), { instanceOf: RangeError });
});

test('a request is served by the longest start of its tag that has data, as in the host', (t) => {
  const tags =
    'de-DE de-LU de-US de-Latn de-DE-1996 zh-TW zh-Hans-CN sr-ME ru-Latn ar-001 iw en-u-ca-roc-nu-thai'.split(' ');
  for (const tag of [...tags, 'und', 'tlh', 'posix', 'posixa']) {
    const [ours, hosts] = [NumberFormat, Intl.NumberFormat].map((Class) => new Class([tag, 'fr']).resolvedOptions());
    t.is(ours.locale, hosts.locale, tag);
  }
});

test('a list or an info that a caller has changed does not come back', (t) => {
  for (const key of ['collation', 'currency', 'numberingSystem', 'timeZone', 'unit']) {
    const all = supportedValuesOf(key).splice(0);
    t.deepEqual(supportedValuesOf(key), all);
  }
  new Locale('de').getWeekInfo().weekend.pop();
  t.deepEqual(new Locale('de').getWeekInfo(), { firstDay: 1, weekend: [6, 7] });
});
