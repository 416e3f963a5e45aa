// The files of test262, at commit be13516f, that `icu4ts/intl` fails. A name is a file's path below test/intl402, or its end.
const EXPECTED_FAILURES = [
  {
    reason: "Only the engine can find the realm that a foreign constructor belongs to, and so that realm's prototype.",
    files: ['/proto-from-ctor-realm.js'],
  },
];

export function expectedFailure(file) {
  return EXPECTED_FAILURES.find(({ files }) => files.some((name) => file.endsWith(name)));
}
