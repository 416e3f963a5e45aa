import * as intl from 'icu4ts/intl';
import { draw } from '../inputs.js';
import { job } from '../job.js';

const tags = draw('tags', (random) => random.pick('en-US de-AT fr pt-BR es-419 zh-Hant-TW th-TH-u-ca-buddhist ja-JP'));

/** `make` takes either side's classes. The locale in use plays no part. */
const both = (name, make, options) =>
  job(
    name,
    tags,
    () => make(intl),
    () => make(Intl),
    options,
  );

const LOCALES = new Map([intl, Intl].map((classes) => [classes, tags.map((tag) => new classes.Locale(tag))]));

function kept(classes, call) {
  const locales = LOCALES.get(classes);
  return (_, index) => call(locales[index]);
}

/** An older host has a getter in place of the method. */
function info(method, getter) {
  const read = (locale) => (method in locale ? locale[method]() : locale[getter]);
  return both(`Locale, ${method}`, (classes) => kept(classes, read), { alike: false });
}

const values = (key) =>
  both(`supportedValuesOf, ${key}`, (classes) => () => classes.supportedValuesOf(key), { alike: false });

export const JOBS = [
  ...['calendar', 'collation', 'currency', 'numberingSystem', 'timeZone', 'unit'].map(values),
  info('getTextInfo', 'textInfo'),
  info('getWeekInfo', 'weekInfo'),
  info('getNumberingSystems', 'numberingSystems'),
  both(
    'Locale, constructed',
    ({ Locale }) =>
      (tag) =>
        new Locale(tag).language,
  ),
  both(
    'Locale, with options',
    ({ Locale }) =>
      (tag) =>
        new Locale(tag, { hourCycle: 'h23' }).toString(),
  ),
  both('Locale, toString', (classes) => kept(classes, (locale) => locale.toString())),
  both('Locale, maximize', (classes) => kept(classes, (locale) => locale.maximize().toString())),
  both('Locale, minimize', (classes) => kept(classes, (locale) => locale.minimize().toString())),
  both(
    'getCanonicalLocales',
    ({ getCanonicalLocales }) =>
      (tag) =>
        getCanonicalLocales(tag),
  ),
];
