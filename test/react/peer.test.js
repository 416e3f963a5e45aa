import { parse } from '@formatjs/icu-messageformat-parser';
import test from 'ava';
import * as ours from 'icu4ts/react';
import 'javascript-time-ago/locale/en';
import { createElement as h } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import * as theirs from 'react-intl';
import ReactTimeAgo from 'react-time-ago';

// A server gives a wrapper the full date in UTC, and react-time-ago gives it in the host's zone.
process.env.TZ = 'UTC';

// react-intl takes its text from the host's Intl, so these locales and inputs are ones that CLDR seldom changes.
const LOCALES = ['en', 'en-GB', 'de', 'es', 'fr', 'ja', 'ru', 'ar-EG'];
const DATE = Date.UTC(2024, 6, 14, 15, 4, 5);
const bold = (chunks) => h('b', null, chunks);
const json = (result) => JSON.stringify(result).replaceAll('\u202f', ' ');

const CONFIG = {
  timeZone: 'Europe/Paris',
  formats: {
    number: { euros: { style: 'currency', currency: 'EUR' }, percent: { maximumFractionDigits: 1 } },
    date: { month: { month: 'long' }, tokyo: { timeZone: 'Asia/Tokyo', day: 'numeric', month: 'short' } },
    time: { exact: { hour: '2-digit', minute: '2-digit', second: '2-digit', hour12: false } },
    dateTimeRange: { medium: { dateStyle: 'medium' } },
    relative: { words: { numeric: 'auto' } },
  },
  defaultFormats: { number: { euros: { style: 'currency', currency: 'EUR', currencyDisplay: 'code' } } },
  defaultRichTextElements: { em: (chunks) => h('em', null, chunks) },
  messages: {
    plain: 'Only text & more',
    hello: 'Hello, <b>{name}</b> and <em>all</em>',
    files: '{n, plural, offset:1 =0 {none} one {# file} few {# filen} other {<b>#</b> files, {n}}}',
    place: '{n, selectordinal, one {#st} two {#nd} few {#rd} other {#th}}',
    who: '{name, select, undefined {nobody} null {no one} true {yes} other {<b>{name}</b>}}',
    numbers: '{n, number} {n, number, integer} {n, number, percent} {n, select, other {{n, number, euros}}}',
    skeletons:
      '{n, number, ::percent} {n, number, ::%x100} {n, number, ::currency/USD} {n, number, ::.0} {n, number, ::sign-always} {n, number, ::compact-short}',
    dates:
      '{d, date} {d, date, short} {d, date, medium} {d, date, long} {d, date, full} {d, date, tokyo} {d, date, ::yMMMd}',
    times: '{d, time} {d, time, short} {d, time, long} {d, time, exact}',
    unused: '{n, plural, =1 {one} other {{missing, number}}}',
    unnamed: '{n, number, absent}',
    numbered: '{0} {1, number}',
    quoted: "It''s '{name}' and '<b>', a<br/>b",
    broken: 'Oops {',
    empty: '',
  },
  onWarn() {},
};

const each = (name, base, ...variants) => variants.map((props) => [name, { ...base, ...props }]);
const message = (id, values, rest) => ['FormattedMessage', { id, values, ...rest }];

const CASES = [
  ...each(
    'FormattedDate',
    { value: DATE },
    {},
    { dateStyle: 'full' },
    { dateStyle: 'medium', timeStyle: 'short' },
    { year: 'numeric', month: 'long', day: '2-digit', weekday: 'short' },
    { format: 'month' },
    { format: 'month', year: 'numeric', month: undefined },
    { format: 'tokyo' },
    { format: 'absent' },
    { timeZone: 'Pacific/Auckland' },
    { value: new Date(DATE) },
    { value: '2024-07-14T23:30Z' },
    { value: NaN },
    { children: bold },
  ),
  ...each(
    'FormattedTime',
    { value: DATE },
    {},
    { hour12: true },
    { timeZoneName: 'long' },
    { timeStyle: 'medium' },
    { year: 'numeric' },
    { format: 'exact' },
  ),
  ['FormattedDateParts', { value: DATE, month: 'long', day: 'numeric', children: json }],
  ['FormattedTimeParts', { value: DATE, children: json }],
  ...each(
    'FormattedDateTimeRange',
    { from: DATE, to: DATE + 1e9 },
    {},
    { format: 'medium' },
    { to: DATE + 4e6, hour: 'numeric', minute: 'numeric' },
    { children: bold },
  ),
  ...each(
    'FormattedRelativeTime',
    {},
    {},
    { value: -1, unit: 'day' },
    { value: -1, unit: 'days', format: 'words' },
    { value: 0, numeric: 'auto' },
    { value: 12345.5, unit: 'month', style: 'short' },
    { value: 3, unit: 'quarter', style: 'narrow' },
    { value: 5, unit: 'eon' },
    { value: 1234, unit: 'day' },
    { value: 1.0625, unit: 'day' },
    ...[0, -59, -60, 90, -90, 3599, 259_200].map((value) => ({ value, updateIntervalInSeconds: 1 })),
    { value: 30, unit: 'hour', updateIntervalInSeconds: 10 },
  ),
  ...each(
    'FormattedNumber',
    { value: 1234.5675 },
    {},
    { format: 'euros' },
    { style: 'percent' },
    { notation: 'compact', compactDisplay: 'long' },
    { style: 'unit', unit: 'kilometer-per-hour' },
    { maximumFractionDigits: 0, value: 2.5 },
    { value: 10n ** 20n },
    { value: NaN },
    { style: 'currency' },
    { children: bold },
  ),
  ['FormattedNumberParts', { value: -1234.5, format: 'euros', children: json }],
  ...each(
    'FormattedPlural',
    { one: 'one', few: h('u', null, 'few'), other: 'other' },
    ...[0, 1, 1.5, 3, 21].map((value) => ({ value })),
    { value: 3, type: 'ordinal' },
    { value: 1, minimumFractionDigits: 1 },
    { value: 1.0001 },
    { value: 1, children: bold },
  ),
  ...each(
    'FormattedList',
    { value: ['a', 'b', 'c'] },
    {},
    { type: 'disjunction' },
    { type: 'unit', style: 'narrow' },
    { value: [] },
    { value: [1, '', 3] },
    { value: ['a', h('b', { key: 1 }, 'b')] },
  ),
  ['FormattedListParts', { value: ['a', 'b'], children: json }],
  ...each(
    'FormattedDisplayName',
    {},
    { type: 'language', value: 'en-GB' },
    { type: 'language', value: 'en-GB', languageDisplay: 'standard' },
    { type: 'language', value: 'qq' },
    { type: 'language', value: 'qq', fallback: 'none' },
    { type: 'region', value: 'US' },
    { type: 'region', value: 'US', style: 'short' },
    { type: 'script', value: 'Cyrl' },
    { type: 'currency', value: 'JPY' },
    { type: 'currency', value: 'usd', style: 'short' },
    { type: 'currency', value: 'QQQ', fallback: 'none' },
    { type: 'calendar', value: 'gregory' },
    { type: 'dateTimeField', value: 'weekOfYear' },
  ),
  message('plain'),
  message('plain', {}, { tagName: 'p' }),
  message('plain', {}, { children: json }),
  ...['Ana', '<i>{x}</i>', 1234.5, null, undefined, false, h('u', null, 'Ana')].map((name) =>
    message('hello', { name, b: bold }),
  ),
  message('hello', { name: 'Ana', b: (chunks) => `*${chunks}*`, em: (chunks) => chunks }),
  message('hello', { name: 'Ana' }, { ignoreTag: true }),
  ...[0, 2, 4, 1201, 3.0625, '5', '4.50', '007', 2.0001].map((n) => message('files', { n, b: bold })),
  message('place', { n: 22 }),
  ...['Ana', undefined, null, true].map((name) => message('who', { name, b: bold })),
  ...[2.5, 0.125, 12345.6789].flatMap((n) => [message('numbers', { n }), message('skeletons', { n })]),
  message('dates', { d: DATE }),
  message('times', { d: new Date(DATE) }),
  message('unused', { n: 1 }),
  message('unused', { n: 2 }),
  message('numbered', { 0: 'a', 1: 1000 }),
  message('quoted', {}),
  message('hello', { b: bold }),
  message('hello', { name: 'Ana' }, { defaultMessage: 'Hi, {name}' }),
  message('broken', {}),
  message('broken', {}, { defaultMessage: 'Also {' }),
  message('absent', { n: 1234.5 }, { defaultMessage: '{n, number, euros}' }),
  message('absent', {}, { defaultMessage: 'Oops {' }),
  message('absent'),
  message('constructor'),
  message('empty', {}, { defaultMessage: 'Default' }),
];

function rendered(library, config, name, props) {
  const errors = [];
  const onError = ({ code }) => errors.push(code);
  const html = renderToStaticMarkup(
    h(library.IntlProvider, { ...CONFIG, ...config, onError }, h(library[name], props)),
  );
  return `${html} ${errors}`;
}

for (const config of [
  ...LOCALES.map((locale) => ({ locale })),
  { locale: 'de', textComponent: 'i', fallbackOnEmptyString: false },
]) {
  test(`the same tree renders the same text and faults as under react-intl: ${Object.values(config)}`, (t) => {
    const differences = CASES.flatMap(([name, props]) => {
      const [actual, expected] = [ours, theirs].map((library) => rendered(library, config, name, props));
      return actual === expected ? [] : `${name} ${props.id ?? ''}: ${actual} ≠ ${expected}`;
    });
    t.deepEqual(differences, []);
  });
}

test('precompiled messages render as under react-intl, and as their source does', (t) => {
  const sound = Object.entries(CONFIG.messages).filter(([id]) => id !== 'broken' && id !== 'empty');
  const messages = JSON.parse(JSON.stringify(Object.fromEntries(sound.map(([id, text]) => [id, parse(text)]))));
  const cases = CASES.filter(([, { id, ignoreTag }]) => Object.hasOwn(messages, id) && !ignoreTag);
  t.true(cases.length > 30);
  for (const locale of LOCALES) {
    for (const [name, props] of cases) {
      const actual = rendered(ours, { locale, messages }, name, props);
      t.is(actual, rendered(theirs, { locale, messages }, name, props));
      if (!actual.endsWith('ERROR')) t.is(actual, rendered(ours, { locale }, name, props));
    }
    const props = { id: 'absent', defaultMessage: messages.files, values: { n: 1201, b: bold } };
    t.is(...[ours, theirs].map((library) => rendered(library, { locale }, 'FormattedMessage', props)));
  }
});

test('<TimeAgo> renders as react-time-ago does', (t) => {
  const Custom = ({ date, verboseDate, tooltip, children, id }) => json([date, verboseDate, tooltip, children, id]);
  const Wrapper = ({ verboseDate, children, side }) => h('p', { title: verboseDate, className: side }, children);
  const variants = [
    {},
    { tooltip: false },
    { timeStyle: 'mini', round: 'floor' },
    { timeStyle: 'twitter', now: DATE + 1e9 },
    ...['default', 'time', 'approximate-time'].flatMap((timeStyle) =>
      [5e3, 3e5, 72e5].map((age) => ({ timeStyle, now: DATE + age })),
    ),
    { now: DATE, future: true },
    { timeOffset: 600_000 },
    { freezeAt: DATE + 40_000 },
    { locale: undefined, locales: ['qq', 'en'] },
    { verboseDateFormat: { dateStyle: 'short' } },
    { formatVerboseDate: (date) => date.toISOString() },
    { component: Custom, id: 'label' },
    { wrapperComponent: Wrapper, wrapperProps: { side: 'top' } },
  ];
  for (const variant of variants) {
    const props = { date: DATE, now: DATE + 100_000, locale: 'en', ...variant };
    t.is(
      renderToStaticMarkup(h(ours.TimeAgo, props)),
      renderToStaticMarkup(h(ReactTimeAgo, props)),
      Object.keys(variant).join(),
    );
  }
});
