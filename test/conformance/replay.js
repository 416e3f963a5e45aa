// Runs in browsers too, so it imports nothing.

/** The library's answer to one input of a suite. */
export function answer(lib, suite, input) {
  try {
    return suite.actual(lib, input);
  } catch (error) {
    return { threw: String(error) };
  }
}

/** The recorded cases in which the library does not give ICU's answer, with what it gives. */
export function differences(lib, suite, cases) {
  return cases.flatMap(({ input, expected }) => {
    const actual = answer(lib, suite, input);
    return actual === expected ? [] : { input, expected, actual };
  });
}
