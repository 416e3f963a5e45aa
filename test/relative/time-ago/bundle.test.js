import test from 'ava';
import { bundle } from '../../support/bundle.js';

const program = (imports, body) => bundle(`${imports} import { TimeAgoFormat } from 'icu4ts'; ${body}`);

test('the part relative serves the styles that count, without code for dates or zones', (t) => {
  const built = program(
    `import 'icu4ts/locale/de/relative';`,
    `export const ago = (style) => TimeAgoFormat.getInstance('de', style);`,
  );
  t.deepEqual(
    Object.keys(built.files).filter((file) => /\/(date|calendar|pattern)\/|time-zone|decimal/.test(file)),
    [],
  );
  const { ago } = built.run();
  t.is(ago().format('2024-07-14T11:55', { now: new Date(2024, 6, 14, 12) }), 'vor 5 Minuten');
  const post = { year: 2024, month: 7, day: 14, hour: 11, minute: 55, title: 'Hello' };
  t.is(ago().format(post, { now: new Date(2024, 6, 14, 12) }), 'vor 5 Minuten');
  t.is(ago('mini').withTimeZone('Asia/Tokyo').format(0, { now: 3_600_000 }), '1h');
  const message = /import 'icu4ts\/locale\/de\/dates'/;
  for (const call of [() => ago('calendar'), () => ago().withTimeZone('Asia/Tokyo').format('2024-07-14')]) {
    t.regex(t.throws(call, { any: true }).message, message);
  }
});

test('the part dates brings the styles that go by the calendar', (t) => {
  const { text } = program(
    `import 'icu4ts/locale/de/relative'; import 'icu4ts/locale/de/dates';`,
    `export const text = TimeAgoFormat.getInstance('de', 'friendly').withTimeZone('Europe/Berlin')
      .format('2024-07-14T07:22Z', { now: '2024-07-14T22:00' });`,
  ).run();
  t.is(text, 'heute um 09:22');
});

test('without date data, a wall time is still in the default zone', (t) => {
  const { label } = program(
    `import 'icu4ts/locale/de/relative'; import { TimeZone } from 'icu4ts';`,
    `TimeZone.setDefault('+09:00');
    export const label = TimeAgoFormat.getInstance('de').format('2024-07-14T11:55', { now: '2024-07-14T03:00Z' });`,
  ).run();
  t.is(label, 'vor 5 Minuten');
});
