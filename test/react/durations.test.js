// Not every supported Node has the Intl.DurationFormat that react-intl needs, so the texts here are Node 24's.
import test from 'ava';
import { createIntl, FormattedDuration, FormattedDurationParts, IntlProvider } from 'icu4ts/react';
import { createElement as h } from 'react';
import { renderToStaticMarkup as html } from 'react-dom/server';

const formats = { duration: { lap: { minutes: 'numeric', fractionalDigits: 1 } } };
const inGerman = (type, props) => html(h(IntlProvider, { locale: 'de', formats }, h(type, props)));

test('<FormattedDuration> takes options, a named format and a function child', (t) => {
  t.is(inGerman(FormattedDuration, { value: { hours: 1, minutes: 30 } }), '1 Std., 30 Min.');
  t.is(inGerman(FormattedDuration, { value: 'PT3M7.25S', format: 'lap' }), '3:07,2');
  t.is(inGerman(FormattedDuration, { value: 'PT3M7.25S', format: 'lap', fractionalDigits: 3 }), '3:07,250');
  const children = (text) => h('b', null, text);
  t.is(inGerman(FormattedDuration, { value: { days: 2 }, style: 'long', children }), '<b>2 Tage</b>');
});

test('<FormattedDurationParts> gives the parts with their units', (t) => {
  const children = (parts) => parts.map(({ unit = '-' }) => unit).join(' ');
  t.is(inGerman(FormattedDurationParts, { value: 'PT1H', style: 'digital', children }), 'hour - minute - second');
});

test('intl.formatters has durations, for any locale', (t) => {
  const format = createIntl({ locale: 'de' }).formatters.getDurationFormat('fi', { style: 'digital' });
  t.is(format.format({ hours: 1 }), '1.00.00');
  t.deepEqual(format.formatToParts({ hours: 1 })[1], { type: 'literal', value: '.' });
});

test('a fault goes to onError', (t) => {
  const codes = [];
  const intl = createIntl({ locale: 'en', onError: ({ code }) => codes.push(code) });
  t.is(intl.formatDuration({ hours: 1.5 }), '');
  t.is(intl.formatDuration('PT1H', { style: 'wide' }), 'PT1H');
  t.deepEqual(intl.formatDurationToParts(undefined), []);
  t.is(intl.formatDuration('PT1H', { format: 'absent' }), '1 hr');
  t.deepEqual(codes, ['FORMAT_ERROR', 'FORMAT_ERROR', 'FORMAT_ERROR', 'UNSUPPORTED_FORMATTER']);
});
