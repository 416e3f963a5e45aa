// Dropped cases of lists and display names; ../dropped-cases.js describes their shape.

export const DROPPED_TEXT = [
  {
    reason: 'Intl answers in the language of the host, as the locale has no list patterns',
    suites: ['lists'],
    holds: ({ locale }) => !Intl.ListFormat.supportedLocalesOf(locale).length,
  },
  {
    reason: 'Intl answers in the language of the host, as the locale has no display names',
    suites: ['displayNames', 'displayNameStyles'],
    holds: ({ locale }) => !Intl.DisplayNames.supportedLocalesOf(locale).length,
  },
  {
    reason: 'Intl has no name for the code',
    suites: ['displayNames'],
    holds: (_, expected) => expected === undefined,
  },
  {
    reason: 'Intl replaces the language code before it asks ICU',
    suites: ['displayNameStyles'],
    // It replaces `und` and `tw` too, although they are canonical.
    holds: ({ type, code }) =>
      type === 'language' && (/^(und|tw)\b/.test(code) || Intl.getCanonicalLocales(code)[0] !== code),
  },
];
