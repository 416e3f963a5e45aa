// Runs in browsers too, so it imports nothing.

/** The recorded cases in which the library does not give ICU's answer, with what it gives. */
export function differences(lib, suite, cases) {
  return cases.flatMap(({ input, expected }) => {
    let actual;
    try {
      actual = suite.actual(lib, input);
    } catch (error) {
      actual = { threw: String(error) };
    }
    return actual === expected ? [] : { input, expected, actual };
  });
}
