import fs from 'node:fs';
import { join, relative } from 'node:path';
import test from 'ava';

const DATA = join(import.meta.dirname, '../../dist/data');

// The library takes hold of the function as it loads, so the watch begins before that.
const read = new Set();
const { readFileSync } = fs;
fs.readFileSync = (path, ...rest) => (read.add(relative(DATA, String(path))), readFileSync(path, ...rest));
const icu = await import('icu4ts');
const { attempt } = await import('./outcome.js');

// Each holds the letters "zq", which no name of a data file does.
// prettier-ignore
const PATHS = [
  '../../zq', '..\\..\\zq', '/zq', 'en/../../zq', 'Europe/../../zq', 'en\0zq', '%2e%2e/zq', 'file:///zq', 'C:\\zq', './zq',
  'zq', 'zqx', 'zq/zq', 'Europe/Zq', 'en/zq', 'en-ZQ', 'en-Zqzq', 'en-zqzqz', 'en.zq', 'zq'.repeat(100),
];
const KEYWORDS = ['calendar', 'numbers', 'timezone', 'currency', 'rg', 'hours'];

const LOCALE_USES = [
  (id) => icu.DateFormat.getDateTimeInstance('full', 'full', id).format(0),
  (id) => icu.DateIntervalFormat.getInstance('yMd', [id]).format(0, 1e10),
  (id) => icu.NumberFormat.getCurrencyInstance(id).format(1),
  (id) => icu.NumberFormat.getInstance(id).format(1),
  (id) => icu.TimeAgoFormat.getInstance(id).format(0),
  (id) => icu.ListFormatter.getInstance(id).format('a', 'b'),
  (id) => new icu.MessageFormat('{0, spellout} {0, plural, other{#}}', id).format([1]),
  (id) => icu.ULocale.addLikelySubtags(id).getDisplayName(id),
  (id) => icu.ULocale.createCanonical(id).toLanguageTag(),
  (id) => icu.Calendar.getInstance('UTC', id),
];
const NAME_USES = [
  (name) => icu.TimeZone.getTimeZone(name),
  (name) => icu.TimeZone.getCanonicalID(name),
  (name) => icu.DateFormat.getInstance('en').withCalendar(name),
  (name) => icu.DateFormat.fromOptions({ numberingSystem: name }, 'en'),
  (name) => new icu.SimpleDateFormat('y', `y=${name}`, 'en').format(0),
  (name) => new icu.SimpleDateFormat('VV', 'en').parse(name),
  (name) => icu.DateFormat.getInstance('en').format(`2024-01-01T00:00Z[${name}]`),
  (name) => icu.DecimalFormatSymbols.forNumberingSystem('en', name),
  (name) => icu.NumberFormatter.forSkeleton(`unit/${name}`).locale('en').format(1),
  (name) => icu.NumberFormatter.forSkeleton(`numbering-system/${name}`).locale('en').format(1),
];

/** The library's own deferred code, which the build names. */
const CODE = new Set(fs.readdirSync(join(DATA, '../node')).map((file) => join('..', 'node', file)));

test("no file is looked for under a name that a caller's text supplies", (t) => {
  read.clear();
  for (const path of PATHS) {
    for (const use of NAME_USES) attempt(() => use(path));
    for (const id of [path, ...KEYWORDS.map((keyword) => `en@${keyword}=${path}`)]) {
      for (const use of LOCALE_USES) attempt(() => use(id));
    }
  }
  t.true(read.has(join('locale', 'en', 'dates.js')), 'the reads are seen');
  t.deepEqual(
    [...read].filter((path) => /zq|\.\./i.test(path) && !CODE.has(path)),
    [],
  );
});
