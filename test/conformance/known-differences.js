// The kinds of case in which icu4ts may differ from ICU on purpose; docs/coming-from-icu4j.md gives the reasons. They count
// as failures in a run all the same. A run only labels them, and a recording leaves them out.
import * as icu from './reference/index.js';

/** The percentage that a suite must reach, where it is not 99.9. */
export const TARGETS = {
  rareSkeletons: 99,
  calendarSkeletons: 99,
  lunarCalendars: 99,
  calendarIntervals: 99,
  numberSkeletons: 99.5,
  spellout: 99.5,
  ruleSets: 99.5,
};

const fieldsAt = ({ locale, zone = 'UTC' }, time) => icu.calendar(locale, zone, time);

const KINDS = {
  'Intl answers in the language of the host, as the locale has no list patterns': ({ locale, items }) =>
    items !== undefined && !Intl.ListFormat.supportedLocalesOf(locale).length,
  'ICU4C chooses the ending of an ordinal in 32 bits': ({ pattern, args }) =>
    pattern === '{n,ordinal}' && args.n >= 2 ** 31,
  'ICU garbles digits beyond the Basic Multilingual Plane': (_, expected) => String(expected).includes('\ufffd'),
  "ICU has words for az's Arabic number pattern": ({ locale }) => /^az(-Latn)?-u-.*nu-arab/.test(locale),
  'ICU writes Latin zone names in sr-Cyrl-ME': ({ locale, pattern = '', skeleton = '', timeStyle }) =>
    locale.startsWith('sr-Cyrl-ME') && (/[zvV]/.test(pattern + skeleton) || timeStyle === 'FULL'),
  'ICU has an empty pattern for a year and a week': ({ skeleton = '' }) => /^[yY]+w[Ec]*([^Ecd]|$)/.test(skeleton),
  'ICU cuts short the long date pattern of tok': ({ locale, skeleton = '', options }) =>
    /^tok\b/.test(locale) && (/[ML]{3}.*d/.test(skeleton) || typeof options === 'object'),
  'CLDR 48.2 changed the pattern for an hour with a zone': ({ locale, skeleton = '' }) =>
    /-ca-(?!greg)/.test(locale) && /mm[zvOV]/.test(skeleton),
  'ICU has no quarter for a thirteenth month': (input) =>
    /Q/.test(input.skeleton ?? '') &&
    [input.time, input.from, input.to].some((time) => time !== undefined && fieldsAt(input, time).MONTH === 12),
  'ICU takes a leap month for the month before it': (input) => {
    if (input.from === undefined) return false;
    const [from, to] = [fieldsAt(input, input.from), fieldsAt(input, input.to)];
    return from.MONTH === to.MONTH && from.IS_LEAP_MONTH !== to.IS_LEAP_MONTH;
  },
};

export function knownDifference(input, expected) {
  return Object.keys(KINDS).find((reason) => KINDS[reason](input, expected));
}
