import test from 'ava';
import { TimeZone, ULocale } from 'icu4ts';

const NAMES = ['toLocaleString', 'toLocaleDateString', 'toLocaleTimeString'];
const DATE = new Date(Date.UTC(2024, 6, 14, 22, 5, 9));
const host = Object.fromEntries(NAMES.map((name) => [name, Date.prototype[name]]));
await import('icu4ts/intl/polyfill-force');

function outcome(method, ...args) {
  try {
    return method.call(...args);
  } catch (error) {
    return error.name;
  }
}

const OPTIONS = [
  {},
  { era: 'short' },
  { timeZoneName: 'short' },
  { weekday: 'long' },
  { year: 'numeric', month: 'long' },
  { hour: 'numeric', minute: '2-digit' },
  { hourCycle: 'h23' },
  { dateStyle: 'long' },
  { timeStyle: 'short' },
  { dateStyle: 'short', timeStyle: 'short' },
  { month: 'wide' },
];

for (const name of NAMES) {
  test(`${name} adds its own fields as the host's does`, (t) => {
    t.not(Date.prototype[name], host[name]);
    for (const locale of ['en', 'de', ['xx', 'ja']]) {
      for (const options of OPTIONS) {
        const args = [DATE, locale, { ...options, timeZone: 'Asia/Tokyo' }];
        t.is(outcome(Date.prototype[name], ...args), outcome(host[name], ...args), JSON.stringify(args));
      }
    }
  });

  test(`${name} needs a Date, but not a valid one`, (t) => {
    t.is(new Date(NaN)[name]('not a tag'), 'Invalid Date');
    t.is(outcome(Date.prototype[name], 0), 'TypeError');
    t.deepEqual([Date.prototype[name].name, Date.prototype[name].length], [name, 0]);
  });
}

test.serial('without options, the methods follow the default locale and zone as those change', (t) => {
  t.teardown(() => [ULocale, TimeZone].forEach((each) => each.setDefault(null)));
  for (const [locale, timeZone] of [
    ['de-DE', 'Asia/Tokyo'],
    ['de-DE', 'America/Lima'],
    ['en-GB', 'America/Lima'],
  ]) {
    ULocale.setDefault(locale);
    TimeZone.setDefault(timeZone);
    t.is((1234.5).toLocaleString(), locale === 'de-DE' ? '1.234,5' : '1,234.5');
    for (const name of NAMES) {
      t.is(DATE[name](), host[name].call(DATE, locale, { timeZone }));
      t.is(DATE[name]('en-u-hc-h23-nu-thai'), host[name].call(DATE, 'en-u-hc-h23-nu-thai', { timeZone }));
    }
  }
});
