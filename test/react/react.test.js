import { execFileSync } from 'node:child_process';
import test from 'ava';
import { IllegalArgumentError, TimeAgoFormat } from 'icu4ts';
import {
  createIntl,
  defineMessage,
  defineMessages,
  FormattedDate,
  FormattedDateParts,
  FormattedMessage,
  FormattedRelativeTime,
  IntlProvider,
  RawIntlProvider,
  TimeAgo,
  useIntl,
  useTimeAgo,
} from 'icu4ts/react';
import { createElement as h } from 'react';
import { renderToStaticMarkup as html } from 'react-dom/server';

const DATE = Date.UTC(2024, 6, 14, 15, 4, 5);
const MINUTE = 60_000;

function withErrors(config) {
  const errors = [];
  return { errors, intl: createIntl({ locale: 'en', ...config, onError: (error) => errors.push(error) }) };
}

test('RawIntlProvider and useIntl', (t) => {
  const intl = createIntl({ locale: 'de', timeZone: 'Asia/Tokyo' });
  const Probe = () => `${useIntl() === intl}`;
  t.is(html(h(RawIntlProvider, { value: intl }, h(Probe), ' ', h(FormattedDate, { value: DATE }))), 'true 15.7.2024');
  t.throws(() => html(h(Probe)), { instanceOf: IllegalArgumentError, message: /IntlProvider/ });
  t.is(intl.$t, intl.formatMessage);
});

test('defineMessages returns what it is given', (t) => {
  const messages = { a: { id: 'a' } };
  t.is(defineMessages(messages), messages);
  t.is(defineMessage(messages.a), messages.a);
});

test("a user's text stays text", (t) => {
  const name = "<b>{name}</b> '{ $& <script>";
  const { intl, errors } = withErrors({ messages: { hi: '<b>{name}</b>, {constructor}' } });
  const values = { name, constructor: 'c', b: (chunks) => chunks.join('') };
  t.is(intl.formatMessage({ id: 'hi' }, values), `${name}, c`);
  t.is(intl.formatList([name, '{0}']), `${name} and {0}`);
  t.is(
    html(h(RawIntlProvider, { value: intl }, h(FormattedMessage, { id: 'hi', values: { ...values, name: '<i>' } }))),
    '&lt;i&gt;, c',
  );
  t.deepEqual(errors, []);
});

test('rich text is a string where it can be, and its elements have distinct keys', (t) => {
  const { intl } = withErrors({ messages: { twice: '<b>a</b> {x}{x}<br/>' } });
  t.is(intl.formatMessage({ id: 'twice' }, { b: (chunks) => chunks, x: 1, br: () => '\n' }), 'a 11\n');
  const nodes = intl.formatMessage({ id: 'twice' }, { b: (text) => h('b', null, text), x: h('i', { key: 'k' }) });
  const keys = nodes.filter((node) => node.type).map((node) => node.key);
  t.is(new Set(keys).size, 3);
  t.false(keys.includes(null));
});

test('faults are reported with their cause, and a fallback is rendered', (t) => {
  const { intl, errors } = withErrors({ locale: 'fr', messages: { broken: 'a {', nested: { a: 'b' } } });
  t.is(intl.formatMessage({ id: 'broken', defaultMessage: '{n, number}' }, { n: 1000 }), '1,000');
  t.like(errors.pop(), { code: 'FORMAT_ERROR', descriptor: { id: 'broken' }, cause: { code: 'PATTERN_SYNTAX' } });
  t.is(intl.formatMessage({ id: 'nested' }), 'nested');
  t.regex(errors.pop().message, /Expected a string/);

  const fallbacks = [
    [intl.formatDate('July 4, 2020'), 'July 4, 2020'],
    [intl.formatDate(new Date(NaN)), 'Invalid Date'],
    [intl.formatTime(new Date(0), { timeZone: 'Europe/Berlim' }), '1970-01-01T00:00:00.000Z'],
    [intl.formatDate(null), ''],
    [intl.formatDateToParts(NaN), []],
    [intl.formatDateTimeRange(NaN, 0), 'NaN'],
    [intl.formatNumber(Object.create(null)), ''],
    [intl.formatNumber(1, 'percent'), '1'],
    [intl.formatRelativeTime(NaN, 'day', { numeric: 'auto' }), 'NaN'],
    [intl.formatPlural(1, { type: 'x' }), 'other'],
    [intl.formatList(undefined), ''],
    [intl.formatList(['a'], { type: 'x' }), 'a'],
    [intl.formatDisplayName('de'), undefined],
    [intl.formatDisplayName('constructor', { type: 'dateTimeField' }), undefined],
  ];
  for (const [actual, expected] of fallbacks) t.deepEqual(actual, expected);
  t.deepEqual(
    errors.map((error) => error.cause.code),
    fallbacks.map(() => 'ILLEGAL_ARGUMENT'),
  );
});

test('formatPlural counts a decimal string as it is written', (t) => {
  const { formatPlural } = createIntl({ locale: 'en', onError: (error) => t.fail(error.message) });
  t.deepEqual([formatPlural('1.0'), formatPlural('1', { type: null })], ['other', 'one']);
});

test('lists, names and relative times take spellings that Intl refuses', (t) => {
  const intl = createIntl({ locale: 'es', onError: (error) => t.fail(error.message) });
  t.is(intl.formatRelativeTime('1234', 'days', { style: null }), 'dentro de 1234 días');
  t.is(intl.formatRelativeTime('-01', 'day', { numeric: 'auto' }), 'ayer');
  t.is(intl.formatDisplayName('de_FR', { type: 'language' }), 'alemán (Francia)');
  t.is(intl.formatDisplayName('usd', { type: 'currency' }), 'dólar estadounidense');
  t.is(intl.formatList(Object.assign(['Ana'], { 2: 'Inés' })), 'Ana e Inés');
});

test('the default locale stands in for one that is malformed or has no data', (t) => {
  for (const [locale, code] of [
    [undefined, 'INVALID_CONFIG'],
    ['../x', 'INVALID_CONFIG'],
    ['qya', 'MISSING_DATA'],
  ]) {
    const { intl, errors } = withErrors({ locale, defaultLocale: 'de' });
    t.is(intl.formatNumber(1234.5), '1.234,5');
    t.is(
      html(h(RawIntlProvider, { value: intl }, h(TimeAgo, { date: 0, now: 0, component: (props) => props.children }))),
      'jetzt',
    );
    t.deepEqual(
      errors.map((error) => error.code),
      [code],
    );
  }
});

test('wrong use is refused', (t) => {
  const calls = [
    () => createIntl(),
    () => createIntl({ locale: 'en', messages: 'x' }),
    () => createIntl({ locale: 'en', onError: 1 }),
    () => createIntl({ locale: 'en' }).formatMessage('id'),
    () => createIntl({ locale: 'en' }).formatMessage({ defaultMessage: 'x' }),
    () => html(h(IntlProvider, { locale: 'en' }, h(FormattedDateParts, { value: 0 }))),
  ];
  for (const call of calls) t.throws(call, { instanceOf: IllegalArgumentError }, String(call));
});

test('a Date for a plain argument shows as a short date and time', (t) => {
  const { intl } = withErrors({ locale: 'de', timeZone: 'Asia/Tokyo', messages: { at: '{d}' } });
  t.is(intl.formatMessage({ id: 'at' }, { d: new Date(DATE) }), '15.07.24, 00:04');
});

test('a date without an offset never shifts a day', (t) => {
  t.is(createIntl({ locale: 'en', timeZone: 'America/Los_Angeles' }).formatDate('2023-10-15'), '10/15/2023');
});

test('<FormattedRelativeTime> is live in every unit', (t) => {
  const text = (value, unit) =>
    html(h(IntlProvider, { locale: 'en' }, h(FormattedRelativeTime, { value, unit, updateIntervalInSeconds: 60 })));
  t.deepEqual(
    [text(-40, 'day'), text(2, 'weeks'), text(0.5, 'week'), text(-14, 'month'), text(1, 'quarter'), text(0.5, 'year')],
    ['40 days ago', 'in 2 weeks', 'in 4 days', '14 months ago', 'in 1 quarter', 'in 6 months'],
  );
});

test('<TimeAgo> takes its locale and zone from a provider', (t) => {
  const label = h(TimeAgo, {
    date: '2024-07-14T23:30',
    now: '2024-07-15T09:00',
    timeStyle: 'calendar',
    className: 'a',
    polyfill: false,
  });
  t.is(
    html(h(IntlProvider, { locale: 'de', timeZone: 'Asia/Tokyo' }, label)),
    '<time dateTime="2024-07-14T14:30:00.000Z" title="Sonntag, 14. Juli 2024 um 23:30:00" class="a">gestern</time>',
  );
});

test('useTimeAgo', (t) => {
  const result = (parameters) => {
    let found;
    html(h(() => void (found = useTimeAgo({ date: DATE, locale: 'en', timeZone: 'UTC', ...parameters }))));
    return found;
  };
  t.deepEqual(
    { ...result({ now: DATE + MINUTE }) },
    {
      date: new Date(DATE),
      formattedDate: '1 minute ago',
      verboseDate: 'Sunday, July 14, 2024 at 3:04:05 PM',
    },
  );
  t.is(result({ now: DATE - 20 * MINUTE, minTimeLeft: 600 }).formattedDate, 'in 20 minutes');
  t.is(result({ now: DATE + 20 * MINUTE, minTimeLeft: 600 }).formattedDate, 'in 10 minutes');
  t.is(result({ minTimeLeft: 0, future: true }).formattedDate, 'in a moment');
  const timeStyle = TimeAgoFormat.getInstance('fr').withTimeZone('Asia/Tokyo').withoutDirection();
  t.like(result({ now: DATE + 5 * MINUTE, timeStyle, locale: undefined, timeZone: undefined }), {
    formattedDate: '5 minutes',
    verboseDate: 'lundi 15 juillet 2024 à 0:04:05',
  });
});

test('createIntl works under the condition react-server', (t) => {
  const program = `import * as React from 'react';
    import { createIntl } from 'icu4ts/react';
    const intl = createIntl({ locale: 'de', messages: { a: '<b>{n, number}</b> Äpfel' } });
    const [bold, rest] = intl.formatMessage({ id: 'a' }, { n: 1200, b: (text) => React.createElement('b', null, text) });
    console.log(typeof React.createContext, bold.props.children + rest);`;
  const flags = ['--conditions=react-server', '--input-type=module', '-e', program];
  t.is(execFileSync(process.execPath, flags, { encoding: 'utf8' }), 'undefined 1.200 Äpfel\n');
});
