import test from 'ava';
import { bundle } from '../support/bundle.js';

const TIME = Date.UTC(2024, 6, 14, 22, 5);
const program = (...imports) =>
  bundle(
    `${imports.map((entry) => `import 'icu4ts/${entry}';`).join('')} export { DateTimeFormat } from 'icu4ts/intl';`,
  );

test('it needs no Intl of the host, and brings neither the public date classes nor numbers', (t) => {
  const { run, files } = program('locale/de/dates', 'zone/Europe/Berlin');
  const { DateTimeFormat } = run('delete globalThis.Intl');
  const format = new DateTimeFormat('de', { dateStyle: 'medium', timeStyle: 'short', timeZone: 'Europe/Berlin' });
  t.is(format.format(TIME), '15.07.2024, 00:05');
  t.is(format.formatRange(TIME, TIME + 36e5), '15.07.2024, 00:05–01:05 Uhr');
  t.throws(() => new DateTimeFormat('de', { timeZone: 'Asia/Tokyo' }), {
    any: true,
    message: /import 'icu4ts\/zones'/,
  });
  t.deepEqual(
    Object.keys(files).filter((file) => /\/(date-format|number-format|date-interval-format)\.js/.test(file)),
    [],
  );
});

test('a locale that is not loaded is not supported, and a calendar that is not loaded names its import', (t) => {
  const { DateTimeFormat } = program('locale/de/dates', 'locale/th/dates', 'calendar/hebrew').run();
  const resolved = (locale, calendar) => new DateTimeFormat(locale, { calendar }).resolvedOptions();
  t.like(resolved(['fr', 'de-u-ca-unknown']), { locale: 'de', calendar: 'gregory' });
  t.is(resolved('th').calendar, 'buddhist');
  t.is(resolved('de', 'hebrew').calendar, 'hebrew');
  t.is(resolved('de', 'iso8601').calendar, 'gregory');
  for (const calendar of ['buddhist', 'islamic-civil', 'persian']) {
    const error = {
      any: true,
      name: 'MissingResourceError',
      message: /import 'icu4ts\/.*(buddhist|islamic|persian)/,
    };
    t.throws(() => resolved('de', calendar), error);
    t.throws(() => resolved(`de-u-ca-${calendar}`), error);
  }
});

test("it takes the offsets of a zone that is not loaded from the host, also after it replaces the host's class", (t) => {
  const source = `import 'icu4ts/locale/en/dates'; import 'icu4ts/intl/polyfill-force';
    export const text = new Date(${TIME}).toLocaleString('en', { timeZone: 'Asia/Tokyo' });`;
  t.is(bundle(source).run().text, '7/15/2024, 7:05:00 AM');
});
