import test from 'ava';
import dayjs from 'dayjs';
import { createIntl, TimeAgo } from 'icu4ts/react';
import { DateTime } from 'luxon';
import { createElement as h } from 'react';
import { renderToStaticMarkup as html } from 'react-dom/server';
import { Temporal } from 'temporal-polyfill';

const [month, time] = [Temporal.PlainYearMonth.from('2024-07'), Temporal.PlainTime.from('22:05')];

function intlIn(timeZone) {
  const errors = [];
  return { errors, intl: createIntl({ locale: 'en', timeZone, onError: (error) => errors.push(error) }) };
}

test('values keep their meaning in the functions and in messages', (t) => {
  const { errors, intl } = intlIn('America/Nuuk');
  const message = (defaultMessage, d) => intl.formatMessage({ id: 'm', defaultMessage }, { d });
  t.is(intl.formatDate(month, { dateStyle: 'long' }), 'July 2024');
  t.is(intl.formatTime(time, { timeZoneName: 'short' }), '10:05 PM');
  t.is(intl.formatTime('2025-03-29T23:30'), '11:30 PM');
  t.regex(intl.formatDateTimeRange('09:00', time), /^9:00:00\sAM\s–\s10:05:00\sPM$/);
  t.is(message('{d, date, long}', month), 'July 2024');
  t.is(message('{d, time, long}', time), '10:05:00 PM');
  for (const value of [dayjs('2024-07-14T12:00Z'), DateTime.fromISO('2024-07-14T12:00Z')]) {
    t.is(intl.formatDate(value), '7/14/2024');
    t.is(message('{d, date}', value), '7/14/2024');
  }
  t.deepEqual(errors, []);
  intl.formatTime(month);
  t.is(errors.length, 1);
});

test('TimeAgo gives a date without a time no time', (t) => {
  const props = { locale: 'en', timeZone: 'UTC', timeStyle: 'calendar', now: '2024-07-14T15:00' };
  t.regex(html(h(TimeAgo, { ...props, date: '2024-07-14' })), /title="Sunday, July 14, 2024">today</);
  t.regex(html(h(TimeAgo, { ...props, date: month })), /title="July 2024">this month</);
  t.regex(html(h(TimeAgo, { ...props, date: dayjs('2024-07-14T12:00Z') })), />3 hours ago</);
});
