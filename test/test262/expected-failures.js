// The files of test262, at commit be13516f, that `icu4ts/intl` fails. A name is a file's path below test/intl402, or its end.
const EXPECTED_FAILURES = [
  {
    reason: "Only the engine can find the realm that a foreign constructor belongs to, and so that realm's prototype.",
    files: ['/proto-from-ctor-realm.js'],
  },
  {
    reason: 'Script cannot use a regular expression without setting RegExp.$1 and its kin.',
    files: ['/legacy-regexp-statics-not-modified.js'],
  },
  {
    reason: 'Setters on Object.prototype for "era" or "1" intercept ordinary assignments, and avoiding those is slow.',
    files: [
      'DateTimeFormat/taint-Object-prototype-date-time-components.js',
      'DateTimeFormat/prototype/format/taint-Object-prototype.js',
      '/supportedLocalesOf/taint-Object-prototype.js',
      'PluralRules/supportedLocalesOf/arguments.js',
    ],
  },
  {
    reason: 'As in V8, `islamic` and `islamic-rgsa` are calendars of their own. A stand-in would move dates by a day.',
    files: ['DateTimeFormat/constructor-options-calendar-islamic-fallback.js'],
  },
  {
    reason: 'As in ICU 78, the years before the Hijra are negative, and have no era of their own.',
    files: ['DateTimeFormat/prototype/formatToParts/era.js'],
  },
];

export function expectedFailure(file) {
  return EXPECTED_FAILURES.find(({ files }) => files.some((name) => file.endsWith(name)));
}
