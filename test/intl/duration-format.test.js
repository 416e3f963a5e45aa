// What Intl.DurationFormat does beyond DurationFormat.fromOptions, whose texts it shares.
import test from 'ava';
import { DurationFormat } from 'icu4ts/intl';
import { Temporal } from 'temporal-polyfill';

test('it formats fields, strings and Temporal durations', (t) => {
  const format = new DurationFormat(['xx', 'de'], { style: 'long' });
  for (const duration of [{ hours: '1', minutes: 30, minute: 5 }, 'PT1H30M', Temporal.Duration.from('PT1H30M')]) {
    t.is(format.format(duration), '1 Stunde, 30 Minuten');
  }
  t.is(format.format({ seconds: 0 }), '');
  t.deepEqual(new DurationFormat('en', { style: 'narrow' }).formatToParts({ days: 2 }), [
    { type: 'integer', value: '2', unit: 'day' },
    { type: 'unit', value: 'd', unit: 'day' },
  ]);
});

test('options are converted, and resolved in the order of ECMA-402', (t) => {
  const format = new DurationFormat('fi-u-nu-deva-ca-roc', { minutes: ['numeric'], fractionalDigits: '1.9' });
  t.is(format.format({ minutes: 3, milliseconds: 250 }), '३.००,२');
  const options = Object.entries(format.resolvedOptions()).map((entry) => entry.join(' '));
  t.deepEqual(options.slice(0, 4), ['locale fi-u-nu-deva', 'numberingSystem deva', 'style short', 'years short']);
  t.deepEqual(options.slice(13, 19), [
    ...['minutes numeric', 'minutesDisplay always', 'seconds 2-digit', 'secondsDisplay always'],
    ...['milliseconds numeric', 'millisecondsDisplay auto'],
  ]);
  t.is(options.at(-1), 'fractionalDigits 1');
});

test('its errors are those of ECMA-402', (t) => {
  const format = new DurationFormat('en');
  for (const duration of [undefined, 5, {}, { hour: 1 }, { hours: 1n }]) {
    t.throws(() => format.format(duration), { instanceOf: TypeError });
  }
  for (const duration of ['1h', { hours: 1.5 }, { hours: 1, minutes: -1 }, { years: 2 ** 32 }, { seconds: 2 ** 53 }]) {
    t.throws(() => format.formatToParts(duration), { instanceOf: RangeError });
  }
  for (const options of [{ style: 'wide' }, { hours: 'numeric', minutes: 'long' }, { numberingSystem: '!' }]) {
    t.throws(() => new DurationFormat('en', options), { instanceOf: RangeError });
  }
  t.throws(() => new DurationFormat('en', 'long'), { instanceOf: TypeError });
  t.throws(() => format.format.call({}, 'PT1H'), { instanceOf: TypeError });
});
