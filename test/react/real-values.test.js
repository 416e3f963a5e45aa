// What real components pass. None of it may show a message's source, "null" or a blank page.
import test from 'ava';
import dayjs from 'dayjs';
import Decimal from 'decimal.js';
import { CurrencyAmount, TimeAgoFormat } from 'icu4ts';
import * as library from 'icu4ts/react';
import { DateTime } from 'luxon';
import moment from 'moment';
import { createElement as h } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { Temporal } from 'temporal-polyfill';

process.env.TZ = 'Asia/Tokyo';

const NOON = '2024-07-14T12:00Z';
const bold = h('b', null, 'many');

/** The markup, followed by the codes of the errors. */
function shown(name, props, config) {
  const codes = [];
  const settings = { locale: 'en', timeZone: 'UTC', ...config, onError: ({ code }) => codes.push(code) };
  const markup = renderToStaticMarkup(h(library.IntlProvider, settings, h(library[name], props)));
  return [markup.replace(/[\u202f\xa0]/g, ' '), ...codes].join(' !');
}
const message = (m, values, config) => shown('FormattedMessage', { id: 'm', values }, { messages: { m }, ...config });

test('a count that is a string shows as it was given', (t) => {
  const stars = (n) => message('{n} {n, plural, =0 {nothing} one {star} other {stars}}', { n });
  t.deepEqual(['4.50', '007', '1', '+1', '0', '12345678901234567890'].map(stars), [
    '4.50 stars',
    '007 stars',
    '1 star',
    '+1 star',
    '0 nothing',
    '12345678901234567890 stars',
  ]);
  t.is(message('{n}{n, selectordinal, two {nd} other {th}} {n, select, 02 {a} other {b}}', { n: '02' }), '02nd a');
});

test('a count that is no number takes the case "other", and # shows it', (t) => {
  for (const type of ['plural', 'selectordinal']) {
    const files = (n) => message(`{n, ${type}, offset:1 =0 {none} one {one} other {[#]}}`, { n }, { locale: 'fr' });
    t.deepEqual([undefined, null, '', '99+', bold].map(files), ['[]', '[]', '[]', '[99+]', '[<b>many</b>]']);
  }
  for (const v of [bold, {}, Object.create(null)]) t.is(message('{v, select, a {a} other {other}}', { v }), 'other');
});

test('a value that does not suit its argument is reported, and the rest of the message is written', (t) => {
  for (const style of ['number', 'number, ::percent', 'date', 'time, short', 'spellout']) {
    const texts = [null, undefined, '99+', bold].map((v) => message(`a[{v, ${style}}]`, { v }));
    t.deepEqual(
      texts,
      ['a[]', 'a[]', 'a[99+]', 'a[<b>many</b>]'].map((text) => `${text} !FORMAT_ERROR`),
    );
  }
  for (const v of [{}, () => 'a']) t.is(message('a[{v}]', { v }), 'a[] !FORMAT_ERROR');
  t.is(message('Pay {v, number, currency}', { v: 2.5 }), 'Pay 2.5 !FORMAT_ERROR');
});

test("ICU's other argument types work", (t) => {
  t.is(message('{n, spellout} {n, ordinal} {n, choice, 0#none|2#some}', { n: 2 }), 'two 2nd some');
});

test('a zone that is null or empty is the default one, and an unknown one is reported', (t) => {
  for (const [timeZone, errors] of [
    [null, ''],
    ['', ''],
    ['Mars/Olympus', ' !INVALID_CONFIG'],
  ]) {
    t.is(message('Hi {a}', { a: 'Ana' }, { timeZone }), `Hi Ana${errors}`);
    t.is(message('{d, time, short} {d, time, ::Hm}', { d: NOON }, { timeZone }), `9:00 PM 21:00${errors}`);
    t.is(shown('FormattedTime', { value: NOON }, { timeZone }), `9:00 PM${errors}`);
    t.regex(shown('TimeAgo', { date: NOON, timeZone }), new RegExp(`12:00:00 PM.*</time>${errors}$`));
  }
  for (const timeZone of [null, '']) {
    t.is(shown('FormattedTime', { value: NOON, timeZone }), '12:00 PM');
    t.is(shown('FormattedDateTimeRange', { from: NOON, to: NOON, timeStyle: 'short', timeZone }), '12:00 PM');
  }
});

test('a setting that is null takes its default', (t) => {
  const props = { id: 'm', defaultMessage: '{n, number} files', values: { n: 1200 } };
  for (const name of [
    'messages',
    'formats',
    'defaultFormats',
    'defaultLocale',
    'defaultRichTextElements',
    'textComponent',
  ]) {
    t.is(shown('FormattedMessage', props, { [name]: null }), '1,200 files');
  }
  t.is(library.createIntl({ locale: 'en', onError: null }).formatMessage({ id: 'm', defaultMessage: 'a' }, null), 'a');
});

test("other libraries' dates and numbers are formatted", (t) => {
  for (const d of [dayjs(NOON), DateTime.fromISO(NOON), moment(NOON), Temporal.Instant.from(NOON)]) {
    t.is(message('{d}; {d, date, long}', { d }), '7/14/24, 12:00 PM; July 14, 2024');
    t.is(shown('FormattedList', { value: ['now', d] }), 'now and 7/14/24, 12:00 PM');
  }
  const n = new Decimal('12345678901234567.25');
  t.is(shown('FormattedNumber', { value: n }), '12,345,678,901,234,567.25');
  t.is(shown('FormattedNumber', { value: new Decimal(-Infinity) }), '-∞');
  t.is(message('{n}; {n, number, ::.0}', { n }), '12345678901234567.25; 12,345,678,901,234,567.3');
  t.is(message('{n, plural, one {# file} other {# files}}', { n: new Decimal(1) }), '1 file');
  t.is(shown('FormattedPlural', { value: new Decimal(1), one: 'one', other: 'other' }), 'one');
  t.is(shown('FormattedRelativeTime', { value: new Decimal(-2), unit: 'day' }), '2 days ago');
  t.is(shown('FormattedRelativeTime', { value: new Decimal(-1), unit: 'day', numeric: 'auto' }), 'yesterday');
  t.is(message('{v}', { v: new URL('https://example.com/a') }), 'https://example.com/a');
});

test('an amount of money keeps its currency', (t) => {
  const v = new CurrencyAmount(1234.5, 'EUR');
  for (const style of ['', ', number', ', number, currency', ', number, ::currency/USD']) {
    t.is(message(`{v${style}}`, { v }), '€1,234.50');
  }
  t.is(message('{v, number, ::compact-short}', { v }), '€1.2K');
  t.is(shown('FormattedNumber', { value: v, currencyDisplay: 'code' }), 'EUR 1,234.50');
});

test('a component whose value is null shows nothing, and reports it', (t) => {
  for (const name of ['Number', 'Date', 'Time', 'RelativeTime', 'List', 'DisplayName', 'DateTimeRange']) {
    const props = name === 'DateTimeRange' ? { from: null, to: null } : { value: null };
    t.is(
      shown(`Formatted${name}`, { ...props, ...(name === 'DisplayName' && { type: 'region' }) }),
      ' !FORMAT_ERROR',
      name,
    );
  }
  t.is(shown('FormattedNumber', {}), ' !FORMAT_ERROR');
});

test('a list leaves out what React would not show', (t) => {
  for (const gap of [undefined, null, false]) t.is(shown('FormattedList', { value: ['a', gap, 'b'] }), 'a and b');
  t.is(shown('FormattedList', { value: new Set([0, undefined, bold]) }), '0 and <b>many</b>');
  t.is(shown('FormattedList', { value: ['a', {}, 'b'] }), 'a and b !FORMAT_ERROR');
  t.is(shown('FormattedList', { value: ['a', 'b'], type: 'neither' }), 'a, b !FORMAT_ERROR');
  t.is(library.createIntl({ locale: 'en' }).formatListToParts(['a', undefined, 'b']).length, 3);
});

test('<TimeAgo> reports a date that it cannot read', (t) => {
  for (const date of [null, undefined, '', {}, dayjs('x')])
    t.is(shown('TimeAgo', { date }), '<time></time> !FORMAT_ERROR');
  t.is(shown('TimeAgo', { date: 'last week', id: 'a' }), '<time id="a">last week</time> !FORMAT_ERROR');
  t.is(shown('TimeAgo', { date: null, component: ({ date }) => date.toISOString() }), ' !FORMAT_ERROR');
});

test('<TimeAgo> reports any other bad prop, and does without it', (t) => {
  const label = (props) => shown('TimeAgo', { date: 0, now: 300_000, ...props }).replace(/<.*?>/g, '');
  for (const props of [
    { timeStyle: 'long' },
    { timeStyle: {} },
    { round: 'up' },
    { timeOffset: '1' },
    { minTimeLeft: NaN },
    { freezeAt: 'x' },
    { locale: '../x' },
    { verboseDateFormat: { month: 'x' } },
  ]) {
    t.is(label(props), '5 minutes ago !FORMAT_ERROR', Object.keys(props)[0]);
  }
  for (const name of [
    'locale',
    'locales',
    'timeStyle',
    'round',
    'timeOffset',
    'minTimeLeft',
    'freezeAt',
    'future',
    'component',
  ]) {
    t.is(label({ [name]: null }), '5 minutes ago', name);
  }
});

test("a server gives a wrapper the full date in a chosen zone or in UTC, never in the host's", (t) => {
  const wrapperComponent = ({ verboseDate }) => verboseDate;
  const full = (props) => shown('TimeAgo', { date: NOON, wrapperComponent, ...props }, { timeZone: undefined });
  const own = TimeAgoFormat.getInstance('en');
  t.regex(full({}), /12:00:00 PM$/);
  t.regex(full({ timeStyle: own }), /12:00:00 PM$/);
  t.regex(full({ timeZone: 'Asia/Tokyo' }), /9:00:00 PM$/);
  t.regex(full({ timeStyle: own.withTimeZone('Asia/Tokyo') }), /9:00:00 PM$/);
});
