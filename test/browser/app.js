// The page that the server renders and the browser hydrates.
import { TimeAgoFormat } from 'icu4ts';
import {
  FormattedDate,
  FormattedDateTimeRange,
  FormattedList,
  FormattedMessage,
  FormattedNumber,
  FormattedRelativeTime,
  FormattedTime,
  IntlProvider,
  TimeAgo,
  useTimeAgo,
} from 'icu4ts/react';
import { createElement as h, StrictMode } from 'react';

export const SERVER_TIME = Date.UTC(2024, 6, 14, 21, 30);
export const POSTED = SERVER_TIME - 5 * 60_000;

const messages = { files: '<b>{n, plural, one {# file} other {# files}}</b>, {d, date, long}' };
const Custom = ({ children, verboseDate, id, suppressHydrationWarning }) =>
  h('abbr', { id, title: verboseDate, suppressHydrationWarning }, children);

const Wrapper = ({ children, verboseDate }) => h('p', null, children, h('small', { id: 'wrapper' }, verboseDate));

function Hooked({ locale }) {
  // A new formatter in each render must not set the label's clock back.
  const timeStyle = TimeAgoFormat.getInstance(locale).withTimeZone('Europe/Paris');
  const { formattedDate, verboseDate } = useTimeAgo({ date: POSTED, now: SERVER_TIME, timeStyle });
  return h('p', { id: 'hook', title: verboseDate }, formattedDate);
}

export function App({ locale }) {
  return h(
    StrictMode,
    null,
    // Without a provider, the zone is each host's own.
    h(TimeAgo, { id: 'label', locale, date: POSTED }),
    h(TimeAgo, { id: 'custom', locale, date: POSTED, component: Custom }),
    h(TimeAgo, { locale, date: POSTED, wrapperComponent: Wrapper }),
    h(TimeAgo, { id: 'day', locale, date: SERVER_TIME - 8 * 3_600_000, timeStyle: 'calendar' }),
    h(TimeAgo, { id: 'frozen', locale, date: POSTED, tick: false }),
    h(
      IntlProvider,
      { locale, messages, timeZone: 'Europe/Paris' },
      h(Hooked, { locale }),
      h('p', { id: 'seconds' }, h(FormattedRelativeTime, { value: -50, updateIntervalInSeconds: 1 })),
      h('p', { id: 'weeks' }, h(FormattedRelativeTime, { value: 2, unit: 'week', updateIntervalInSeconds: 3600 })),
      h(
        'p',
        { id: 'still' },
        h(FormattedDate, { value: POSTED, dateStyle: 'full', timeStyle: 'full' }),
        h(FormattedTime, { value: POSTED }),
        h(FormattedDateTimeRange, { from: POSTED, to: SERVER_TIME, timeStyle: 'short' }),
        h(FormattedNumber, { value: 1234567.891, style: 'currency', currency: 'EUR' }),
        h(FormattedList, { value: ['a', h('i', null, 'b'), 'c'] }),
        h(FormattedMessage, { id: 'files', values: { n: 1200, d: POSTED, b: (text) => h('b', null, text) } }),
      ),
    ),
  );
}
