// Dropped cases of the suites in ../suites/intl.js; ../dropped-cases.js describes their shape.

const CLASS_OF_SUITE = {
  intlNumbers: 'NumberFormat',
  intlPlurals: 'PluralRules',
  intlRelativeTimes: 'RelativeTimeFormat',
  intlLists: 'ListFormat',
  intlDisplayNames: 'DisplayNames',
};

const isRefused = (expected) => expected.startsWith('(refused)');
const reported = (expected, name) => new RegExp(`\\b${name}=(\\S+)`).exec(expected)?.[1];
const withoutNumber = (expected) => expected.replace(/\w+:\w+\(.*?\)/g, '');

/** Whether the host's answer depends on the currency's digits, which no longer count outside the standard notation. */
function usesCurrencyDigits({ options }, expected, askIcu) {
  if (options.style !== 'currency' || !options.notation) return false;
  const [ofCurrency, plain] = ['currency', 'decimal'].map((style) => {
    try {
      const format = new Intl.NumberFormat('en', { ...options, style });
      const { minimumFractionDigits, maximumFractionDigits } = format.resolvedOptions();
      return { minimumFractionDigits, maximumFractionDigits };
    } catch {
      return undefined;
    }
  });
  if (JSON.stringify(ofCurrency) === JSON.stringify(plain)) return false;
  return !plain || expected !== askIcu({ options: { ...options, ...plain } });
}

function endsLookTheSame({ options, value, end }) {
  const { format } = new Intl.NumberFormat('en', { ...options, signDisplay: 'never' });
  return format(value) === format(end);
}

export const DROPPED_INTL = [
  ...Object.entries(CLASS_OF_SUITE).map(([suite, name]) => ({
    reason: 'Intl answers in the language of the host, as it does not support the locale',
    suites: [suite],
    holds: ({ locale }) => !Intl[name].supportedLocalesOf(locale).length,
  })),
  {
    reason: "ECMA-402 now gives a currency's digits to the standard notation only",
    suites: ['intlNumbers', 'intlNumberRanges'],
    holds: usesCurrencyDigits,
  },
  {
    reason: 'V8 does not report stripIfInteger beside a minimum of significant digits alone',
    suites: ['intlNumbers'],
    holds: ({ options }, expected) =>
      options.trailingZeroDisplay === 'stripIfInteger' && reported(expected, 'trailingZeroDisplay') === 'auto',
  },
  {
    reason: 'V8 keeps a string that is too large or too small for a number, where ECMA-402 takes an infinity or zero',
    suites: ['intlNumbers'],
    holds: ({ value }, expected, askIcu) => /e-?400/.test(value) && expected !== askIcu({ value: Number(value) }),
  },
  {
    reason: 'V8 lets an unsupported numberingSystem cancel the keyword',
    suites: ['intlNumbers', 'intlRelativeTimes'],
    holds({ options }, expected, askIcu) {
      const { numberingSystem, ...others } = options;
      if (!numberingSystem || Intl.supportedValuesOf('numberingSystem').includes(numberingSystem)) return false;
      return expected !== askIcu({ options: others });
    },
  },
  {
    reason: 'V8 takes a range whose ends look the same for a range, where ECMA-402 takes it for a number',
    suites: ['intlPlurals'],
    holds(input, expected) {
      const [ofStart, ofRange] = expected.split(' ');
      return !isRefused(expected) && ofStart !== ofRange && endsLookTheSame(input);
    },
  },
  {
    reason: 'ICU chooses the plural by the last 18 digits, and so takes 10²¹ for zero',
    suites: ['intlRelativeTimes'],
    holds: ({ value }, expected, askIcu) =>
      value >= 1e18 && withoutNumber(expected) !== withoutNumber(askIcu({ value: 1e15 })),
  },
  {
    reason: "V8 falls back on ICU's name for a calendar, and not on the code",
    suites: ['intlDisplayNames'],
    holds: (_, expected) => /^(gregorian|ethiopic-amete-alem) \|/.test(expected),
  },
  {
    reason: 'V8 accepts an empty code, and a language with extensions',
    suites: ['intlDisplayNames'],
    holds: ({ code }, expected) => !isRefused(expected) && (!code || code.includes('-u-')),
  },
  {
    reason: 'Intl replaces the language code before it asks ICU',
    suites: ['intlDisplayNames'],
    holds: ({ code }) => /^(und|tw)$/.test(code),
  },
];
