// Libraries that call Intl run unchanged on the polyfill, and write what they write on the host's own Intl.
import test from 'ava';
import { buildSync } from 'esbuild';
import { Project, tarball } from './project.js';

const PACKAGES = [
  'luxon@3.7.2',
  'use-intl@4.16.1',
  'vue-i18n@11.4.27',
  'vue@3.5.48',
  '@internationalized/number@3.6.10',
  'messageformat@4.1.0',
  'react@19',
];

const WITHOUT_HOST_CLASSES = `
  for (const name of Object.getOwnPropertyNames(Intl)) if (!/Collator|Segmenter/.test(name)) delete Intl[name];
  for (const name of ['', 'Date', 'Time']) delete Date.prototype[\`toLocale\${name}String\`];
  for (const type of [Number, BigInt]) delete type.prototype.toLocaleString;`;

/** Each program leaves its texts in `results`. */
const CLIENTS = {
  Luxon: `import { DateTime, Duration, Info, Interval } from 'luxon';
    const date = DateTime.fromISO('2024-07-14T20:05Z', { zone: 'Europe/Berlin', locale: 'de' });
    const results = [
      date.toLocaleString(DateTime.DATETIME_HUGE),
      date.toFormat('cccc d LLLL yyyy, HH:mm ZZ'),
      date.setZone('America/New_York').toISO(),
      date.toRelative({ base: date.plus({ days: 3 }) }),
      date.toRelativeCalendar({ base: date.plus({ days: 1 }) }),
      Interval.after(date, { days: 6 }).toLocaleString(DateTime.DATE_FULL),
      Duration.fromObject({ hours: 1, minutes: 30 }, { locale: 'de' }).toHuman(),
      DateTime.fromFormat('3. März 2024', 'd. MMMM yyyy', { locale: 'de' }).toISODate(),
      Info.months('short', { locale: 'de' }).join(),
    ];`,
  'use-intl': `import { createFormatter, createTranslator } from 'use-intl';
    const messages = { cart: '{n, plural, one {# Stück} other {# Stücke}} für {sum, number, ::currency/EUR} am {day, date, long}' };
    const config = { locale: 'de', timeZone: 'Europe/Berlin', messages, onError(error) { throw error; } };
    const format = createFormatter(config);
    const results = [
      createTranslator(config)('cart', { n: 1200, sum: 9.5, day: new Date(1e12) }),
      format.dateTime(1e12, { dateStyle: 'medium', timeStyle: 'short' }),
      format.dateTimeRange(new Date(1e12), new Date(1e12 + 5e8), { month: 'long', day: 'numeric' }),
      format.number(1234567, { notation: 'compact', compactDisplay: 'long' }),
      format.relativeTime(1e12, 1e12 + 72e5),
      format.list(['a', 'b', 'c'], { type: 'disjunction' }),
    ];`,
  'vue-i18n': `import { createI18n } from 'vue-i18n';
    const { d, n } = createI18n({
      legacy: false,
      locale: 'de',
      datetimeFormats: { de: { long: { dateStyle: 'full', timeStyle: 'long', timeZone: 'Europe/Berlin' } } },
      numberFormats: { de: { price: { style: 'currency', currency: 'EUR' }, share: { style: 'percent' } } },
    }).global;
    const results = [d(1e12, 'long'), n(1234.5, 'price'), n(0.256, 'share'), n(1e6), n(5, { key: 'price', part: true })];`,
  '@internationalized/number': `import { NumberFormatter, NumberParser } from '@internationalized/number';
    const price = { style: 'currency', currency: 'EUR' };
    const results = [
      new NumberFormatter('de', price).format(-1234.5),
      new NumberFormatter('de', price).formatRange(3, 5),
      new NumberFormatter('de', { style: 'unit', unit: 'kilometer', unitDisplay: 'long' }).format(2),
      new NumberParser('de', price).parse('-1.234,50 €'),
      new NumberParser('de', { style: 'percent' }).parse('12 %'),
      new NumberParser('de').parse('١٢'),
      new NumberParser('de').isValidPartialNumber('1,x'),
    ];`,
  messageformat: `import { MessageFormat } from 'messageformat';
    import { DraftFunctions } from 'messageformat/functions';
    const write = (source, values) =>
      new MessageFormat('de', source, { functions: DraftFunctions }).format(values, (error) => { throw error; });
    const days = '.input {$n :number} .match $n one {{{$n} Tag}} * {{{$n} Tage}}';
    const results = [
      write(days, { n: 1 }),
      write(days, { n: 1234.5 }),
      write('{$sum :currency currency=EUR}', { sum: 9.5 }),
      write('{$day :date length=long timeZone=UTC}', { day: new Date(1e12) }),
    ];`,
};

const project = new Project({ type: 'module' });
project.install(tarball(), ...PACKAGES);
project.write({ 'without-host-classes.js': WITHOUT_HOST_CLASSES });
test.after.always(() => project.remove());

const BUNDLED_DATA = ['locale/de', 'zones'].map((path) => `import 'icu4ts/${path}';`);

for (const [name, client] of Object.entries(CLIENTS)) {
  const program = `${client} console.log(JSON.stringify(results));`;
  const polyfilled = `import './without-host-classes.js'; import 'icu4ts/intl/polyfill'; ${program}`;
  const run = (source) => {
    project.write({ 'main.js': source });
    return JSON.parse(project.node('main.js'));
  };

  test(`${name}, on a server and in a browser's bundle`, (t) => {
    // The host's intervals keep CLDR's thin spaces.
    const expected = JSON.parse(JSON.stringify(run(program)).replace(/[\u2009\u202f]/g, ' '));
    t.deepEqual(run(polyfilled), expected);
    const stdin = { contents: BUNDLED_DATA.join('') + polyfilled, resolveDir: project.folder };
    const define = { 'process.env.NODE_ENV': '"production"' };
    const { outputFiles } = buildSync({ stdin, define, bundle: true, minify: true, write: false });
    t.deepEqual(run(outputFiles[0].text), expected);
  });
}
