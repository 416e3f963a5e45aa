import test from 'ava';
import { DateFormat, DateIntervalFormat } from 'icu4ts';
import { CLDR_LOCALES } from '../support/locales.js';

const STYLES = ['full', 'long', 'medium', 'short'];
const SKELETONS = Object.entries(Object.getPrototypeOf(DateFormat))
  .filter(([name, value]) => typeof value === 'string' && !/^(RELATIVE|DEFAULT|NONE|FULL|LONG|MEDIUM|SHORT)/.test(name))
  .map(([, skeleton]) => skeleton);
const TIME = Date.UTC(2024, 6, 14, 20, 5, 9);
const TYPES = {
  y: /year/,
  Q: /quarter/,
  M: /month/,
  d: /\bday\b/,
  E: /weekday/,
  j: /hour/,
  H: /hour/,
  m: /minute/,
  s: /second/,
  v: /timeZone/,
  V: /timeZone/,
  z: /timeZone/,
  Z: /timeZone/,
};

/** What is wrong with a text that should show the fields of `skeleton`, if anything. */
function fault(parts, text, skeleton) {
  const types = parts.map(({ type }) => type).join(' ');
  if (/undefined|NaN|\{\d\}|├/.test(text) || parts.map(({ value }) => value).join('') !== text) return text;
  return [...skeleton].every((letter) => TYPES[letter].test(types))
    ? undefined
    : `${text} lacks a field of ${skeleton}`;
}

test('every style and skeleton constant shows its fields in every locale', (t) => {
  const faults = [];
  for (const locale of CLDR_LOCALES) {
    const formats = [
      ...STYLES.map((style) => [DateFormat.getDateTimeInstance(style, style, locale), 'yMdHm']),
      ...SKELETONS.map((skeleton) => [DateFormat.getInstanceForSkeleton(skeleton, locale), skeleton]),
    ];
    for (const [local, skeleton] of formats) {
      const format = local.withTimeZone('Europe/Berlin');
      const found = fault(format.formatToParts(TIME), format.format(TIME), skeleton);
      if (found) faults.push(`${locale}: ${found}`);
    }
  }
  t.is(SKELETONS.length, 41);
  t.deepEqual(faults, []);
});

test('intervals show both ends in every locale', (t) => {
  const faults = [];
  for (const locale of CLDR_LOCALES) {
    for (const skeleton of ['yMMMd', 'jm', 'MMMdjm']) {
      const format = DateIntervalFormat.getInstance(skeleton, locale).withTimeZone('UTC');
      for (const days of [...(skeleton === 'yMMMd' ? [] : [0.05]), 3, 40, 400]) {
        const parts = format.formatToParts(TIME, TIME + days * 864e5);
        const text = format.format(TIME, TIME + days * 864e5);
        const found =
          fault(parts, text, skeleton) ??
          (parts.some(({ source }) => source === 'endRange') ? undefined : `${text} has one end`);
        if (found) faults.push(`${locale}: ${found}`);
      }
    }
  }
  t.deepEqual(faults, []);
});
