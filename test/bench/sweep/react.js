import { parse } from '@formatjs/icu-messageformat-parser';
import * as ours from 'icu4ts/react';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import * as theirs from 'react-intl';
import ReactTimeAgo from 'react-time-ago';
import { counts, decimals, draw, ends, names, namesAndCounts, NOW, pastTimes, times, ZONE } from '../inputs.js';
import { job, using } from '../job.js';
import '../peers.js';

const messages = {
  text: 'Your inbox',
  greeting: 'Hello, {name}!',
  inbox: '{name} has {count, plural, one {# message} other {# messages}}.',
  key: '{name, select, Ana {her} Dai {his} other {their}} key',
  bill: '{amount, number, ::currency/EUR} is due on {when, date, long}.',
  rich: '<b>{name}</b> has <b>{count, plural, one {# message} other {# messages}}</b>.',
};
const formats = { number: { euros: { style: 'currency', currency: 'EUR' } } };
const b = (chunks) => createElement('b', null, ...chunks);
const bills = counts.map((count, i) => ({ amount: count / 4, when: new Date(times[i]) }));
const lists = draw('lists', (random) => names.slice(0, random.integer(2, 5)));
const regions = draw('regions', (random) => random.pick('US DE FR JP BR IN ZA CH MX KR'));

/** The same work with each library. `make` takes the library and a locale. */
const withEach = (name, inputs, make, options) =>
  job(
    name,
    inputs,
    (l) => make(ours, l),
    (l) => make(theirs, l),
    { peer: 'react-intl', ...options },
  );

const intlOf = ({ createIntl, createIntlCache }, locale) =>
  createIntl({ locale, messages, formats, timeZone: ZONE }, createIntlCache());
const call = (name, inputs, use, options) =>
  withEach(name, inputs, (library, l) => using(intlOf(library, l), use), options);
const message = (name, id, inputs, options) =>
  call(`formatMessage, ${name}`, inputs, (intl, values) => intl.formatMessage({ id }, values), options);

/** A program's many messages, of which each call takes the next. `prepare` stands for its build step. */
function catalogue(name, source, prepare = (message) => message) {
  const entries = counts.map((_, i) => [`m${i}`, prepare(`${source} ${i}`)]);
  return withEach(`formatMessage, a thousand ${name}`, namesAndCounts, ({ createIntl }, locale) =>
    using(createIntl({ locale, messages: Object.fromEntries(entries) }), (intl, values, i) =>
      intl.formatMessage({ id: entries[i][0] }, values),
    ),
  );
}

/** Enough that React's own work for a page does not hide that of the components. */
const ROWS = 20;
const pages = Array.from({ length: 32 }, (_, page) => Array.from({ length: ROWS }, (_, row) => page * ROWS + row));
const html = (nodes) => renderToString(createElement('p', null, ...[nodes].flat()));

function component(name, propsAt) {
  return withEach(`${ROWS} × <${name}>`, pages, (library, locale) => {
    const value = intlOf(library, locale);
    return (rows) =>
      html(
        createElement(library.RawIntlProvider, { value }, ...rows.map((i) => createElement(library[name], propsAt(i)))),
      );
  });
}

const labels = (Label) => (locale) => (rows) =>
  html(rows.map((i) => createElement(Label, { date: pastTimes[i], now: NOW, locale })));

export const JOBS = [
  message('plain text', 'text', namesAndCounts),
  message('argument', 'greeting', namesAndCounts),
  message('plural', 'inbox', namesAndCounts, { target: 15 }),
  message('select', 'key', namesAndCounts),
  message('number and date', 'bill', bills),
  message(
    'rich text',
    'rich',
    namesAndCounts.map((values) => ({ ...values, b })),
    { alike: html },
  ),
  withEach('formatMessage, default message', namesAndCounts, ({ createIntl }, locale) =>
    using(createIntl({ locale, defaultLocale: locale }), (intl, values) =>
      intl.formatMessage({ id: 'inbox', defaultMessage: messages.inbox }, values),
    ),
  ),
  catalogue('plurals', messages.inbox),
  catalogue('precompiled plurals', messages.inbox, parse),
  catalogue('precompiled texts', messages.text, parse),
  call('formatters.getDateTimeFormat', times, (intl, time) =>
    intl.formatters.getDateTimeFormat(intl.locale, { dateStyle: 'long' }).format(time),
  ),
  call('formatDate', times, (intl, time) => intl.formatDate(time, { year: 'numeric', month: 'long', day: 'numeric' }), {
    target: 5,
  }),
  call('formatDate without options', times, (intl, time) => intl.formatDate(time)),
  call('formatTime', times, (intl, time) => intl.formatTime(time)),
  call('formatDateToParts', times, (intl, time) => intl.formatDateToParts(time, { dateStyle: 'long' })),
  call('formatDateTimeRange', times, (intl, time, i) =>
    intl.formatDateTimeRange(time, ends[i], { month: 'short', day: 'numeric' }),
  ),
  call('formatNumber', decimals, (intl, number) => intl.formatNumber(number, { style: 'currency', currency: 'EUR' }), {
    target: 4,
  }),
  call('formatNumber without options', decimals, (intl, number) => intl.formatNumber(number)),
  call('formatNumber with a named format', decimals, (intl, number) => intl.formatNumber(number, { format: 'euros' })),
  call('formatNumberToParts', decimals, (intl, number) =>
    intl.formatNumberToParts(number, { maximumFractionDigits: 1 }),
  ),
  call('formatRelativeTime', counts, (intl, count) => intl.formatRelativeTime(count, 'day', { numeric: 'auto' })),
  call('formatPlural', counts, (intl, count) => intl.formatPlural(count)),
  call('formatList', lists, (intl, items) => intl.formatList(items, { type: 'disjunction' })),
  call('formatListToParts', lists, (intl, items) => intl.formatListToParts(items)),
  call('formatDisplayName', regions, (intl, code) => intl.formatDisplayName(code, { type: 'region' })),
  withEach('createIntl and one message', namesAndCounts, ({ createIntl, createIntlCache }, locale) =>
    using(createIntlCache(), (cache, values) =>
      createIntl({ locale, messages, timeZone: ZONE }, cache).formatMessage({ id: 'greeting' }, values),
    ),
  ),
  component('FormattedMessage', (i) => ({ id: 'inbox', values: namesAndCounts[i] })),
  component('FormattedDate', (i) => ({ value: times[i], dateStyle: 'long' })),
  component('FormattedTime', (i) => ({ value: times[i] })),
  component('FormattedDateTimeRange', (i) => ({ from: times[i], to: ends[i], dateStyle: 'medium' })),
  component('FormattedPlural', (i) => ({ value: counts[i], one: 'message', other: 'messages' })),
  component('FormattedDisplayName', (i) => ({ value: regions[i], type: 'region' })),
  component('FormattedNumber', (i) => ({ value: decimals[i], style: 'currency', currency: 'EUR' })),
  component('FormattedRelativeTime', (i) => ({ value: counts[i], unit: 'day' })),
  component('FormattedList', (i) => ({ value: lists[i] })),
  job(`${ROWS} × <TimeAgo>`, pages, labels(ours.TimeAgo), labels(ReactTimeAgo), {
    peer: 'react-time-ago',
    alike: false,
  }),
];
