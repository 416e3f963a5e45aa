import * as ours from 'icu4ts/react';
import * as theirs from 'react-intl';
import { decimals, namesAndCounts, times, ZONE } from '../inputs.js';
import { job, using } from '../job.js';

const messages = { inbox: '{name} has {count, plural, one {# message} other {# messages}}.' };

/** The same call of each library's `intl`. */
function both(name, inputs, call, options) {
  const side =
    ({ createIntl, createIntlCache }) =>
    (locale) =>
      using(createIntl({ locale, messages, timeZone: ZONE }, createIntlCache()), call);
  return job(name, inputs, side(ours), side(theirs), { peer: 'react-intl', ...options });
}

export const JOBS = [
  both('formatMessage, plural', namesAndCounts, (intl, values) => intl.formatMessage({ id: 'inbox' }, values), {
    target: 15,
  }),
  both('formatDate', times, (intl, time) => intl.formatDate(time, { year: 'numeric', month: 'long', day: 'numeric' }), {
    target: 5,
  }),
  both('formatNumber', decimals, (intl, number) => intl.formatNumber(number, { style: 'currency', currency: 'EUR' }), {
    target: 4,
  }),
];
