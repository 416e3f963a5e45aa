// Dropped cases of durations, where Node 24 is no guide; ../dropped-cases.js describes their shape.

const BOTH = ['durations', 'durationOptions'];
const SMALL_UNITS = ['seconds', 'milliseconds', 'microseconds', 'nanoseconds'];

/** The unit that takes the smaller ones as its fraction, and those. */
function unitsOfFraction(options) {
  const isNumeric = (name) => ['numeric', '2-digit'].includes(options[name]);
  const hasClock = ['hours', 'minutes', 'seconds'].some(isNumeric);
  const first = SMALL_UNITS.findIndex(
    (name, i) => i && (hasClock || isNumeric(name) || (options.style === 'digital' && !options[name])),
  );
  return first < 0 ? [] : SMALL_UNITS.slice(first - 1);
}

/** Whether adding up the fraction in doubles gives other digits than adding it up exactly. */
function losesDigits({ style, options = { style }, duration }) {
  const counts = unitsOfFraction(options).map((name) => Math.abs(duration[name] ?? 0));
  const rough = (counts[0] ?? 0) + counts.reduce((sum, count, i) => (i ? sum + count / 1000 ** i : sum), 0);
  const billionths = counts.reduce((sum, count, i) => sum + BigInt(count) * 1000n ** BigInt(3 - i), 0n);
  const digits = options.fractionalDigits ?? 9;
  const shown = rough.toLocaleString('en', {
    minimumFractionDigits: digits,
    maximumFractionDigits: digits,
    roundingMode: 'trunc',
  });
  return BigInt(shown.replace(/\D/g, '')) !== billionths / 10n ** BigInt(9 - digits);
}

export const DROPPED_DURATIONS = [
  {
    reason: 'Intl answers in the language of the host, as it does not support the locale',
    suites: BOTH,
    holds: ({ locale }, expected) => expected !== 'refused' && !Intl.NumberFormat.supportedLocalesOf(locale).length,
  },
  {
    reason: 'ICU names units in Latin letters in sr-Cyrl-ME',
    suites: BOTH,
    holds: ({ locale }, expected) => locale === 'sr-Cyrl-ME' && expected !== 'refused',
  },
  {
    reason: 'ICU has words in place of the patterns for Arabic digits in az',
    suites: ['durationOptions'],
    holds: ({ locale }, expected) => /^az\b/.test(locale) && /standart/.test(expected),
  },
  {
    reason: 'Intl loses the minus sign in a word such as the Arabic for "two days"',
    suites: BOTH,
    holds: ({ duration }, expected) =>
      expected !== 'refused' && Object.values(duration).some((count) => count < 0) && !/[-−]/.test(expected),
  },
  {
    reason: 'Intl adds up a fraction in doubles, and writes 36.012 milliseconds as "0.036011999"',
    suites: BOTH,
    holds: (input, expected) => expected !== 'refused' && losesDigits(input),
  },
  {
    reason: 'Intl joins a clock without hours to the unit before it, as in "1 day:05:00"',
    suites: ['durationOptions'],
    holds: (_, expected) => /u(\d)\[[^\]]*\](\w\1\[[^\]]*\])*l\[[:.]\]/.test(expected),
  },
  {
    reason: 'Intl ignores the numbering system "latn" where the locale has other digits',
    suites: ['durationOptions'],
    holds: ({ options }, expected) => options.numberingSystem === 'latn' && /i\d\[[^\d]/.test(expected),
  },
];
