import test from 'ava';
import { loadLocale } from 'icu4ts/lazy';
import { createIntl } from 'icu4ts/react';
import { attempt, checkText } from './outcome.js';
import { spoiled, WRONG_VALUES } from './wrong-values.js';

const DEBRIS = /undefined|\[object \w+\]|Symbol\(/;
const MESSAGES = { all: '<b>{n, plural, other {#}}</b> {s} {s, select, other {x}} {n, number, few} {d, date, day}' };
const VALUES = { n: 2, s: 'a', d: 0, b: (chunks) => chunks };
const CONFIG = {
  locale: 'fr',
  timeZone: 'UTC',
  messages: MESSAGES,
  formats: { number: { few: { maximumFractionDigits: 1 } }, date: { day: { day: 'numeric' } } },
  defaultLocale: 'en',
  defaultFormats: {},
  defaultRichTextElements: {},
};
const CALLS = {
  formatDate: [0, { format: 'day', month: 'long', timeZone: 'UTC' }],
  formatTime: [0, { hour: 'numeric' }],
  formatDateToParts: [0, { year: 'numeric' }],
  formatDateTimeRange: [0, 1e10, { month: 'long' }],
  formatRelativeTime: [2, 'day', { numeric: 'auto', style: 'short' }],
  formatDuration: [
    { hours: 1, minutes: 2 },
    { style: 'digital', hours: '2-digit', fractionalDigits: 1 },
  ],
  formatDurationToParts: ['PT1H', { style: 'long', numberingSystem: 'arab' }],
  formatNumber: [2, { format: 'few', style: 'percent' }],
  formatNumberToParts: [2, { style: 'currency', currency: 'EUR' }],
  formatPlural: [2, { type: 'ordinal' }],
  formatList: [['a', 'b'], { type: 'unit', style: 'short' }],
  formatDisplayName: ['de', { type: 'language', style: 'long', fallback: 'none' }],
  formatMessage: [{ id: 'all', defaultMessage: '{s}' }, VALUES, { ignoreTag: false }],
};

/** What goes wrong in a call. The cause of a reported error must be an exported one too. */
function faultOf(config, method, args) {
  const causes = [];
  const onError = ({ cause }) => cause && causes.push(cause);
  try {
    const given = config?.constructor === Object ? { ...config, onError } : config;
    const result = attempt(() => createIntl(given)[method](...args));
    // A rich result keeps the caller's own objects, for React to judge.
    checkText(Array.isArray(result) ? result.filter((node) => typeof node === 'string') : result, DEBRIS);
    for (const cause of causes) {
      attempt(() => {
        throw cause;
      });
    }
    return undefined;
  } catch (error) {
    return `${error.name}: ${error.message}`;
  }
}

test('createIntl reports or refuses wrong settings and arguments', (t) => {
  const faults = [];
  const check = (label, ...call) => faultOf(...call) && faults.push(`${call[1]}(${label}) ${faultOf(...call)}`);
  t.teardown(
    (
      (log) => () =>
        (console.error = log)
    )(console.error),
  );
  console.error = () => {};
  for (const [method, args] of Object.entries(CALLS)) {
    for (const [label, config] of spoiled(CONFIG)) check(`settings with ${label}`, config, method, args);
    for (const place of args.keys()) {
      for (const [label, wrong] of spoiled(args[place]))
        check(`${label} at ${place}`, CONFIG, method, args.with(place, wrong));
    }
  }
  t.deepEqual(faults, []);
});

test('loadLocale loads a locale or refuses it', async (t) => {
  for (const [label, wrong] of WRONG_VALUES) {
    t.regex(await loadLocale(wrong).catch((error) => error.name), /^([a-z]{2,3}(-\w+)*|IllegalArgumentError)$/, label);
  }
});
