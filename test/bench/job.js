// A job is one call of icu4ts and the same work done by a peer.

/** How many times as fast as its peer every call should be. */
const LEAST_RATIO = 1.5;

/**
 * `ours` and `theirs` each take a locale, do what a program would do once, and return the call to time. That call takes
 * one of the `inputs` and its index. The options are:
 * - `peer`, the name of the other library;
 * - `target`, how many times as fast as the peer icu4ts should be;
 * - `alike`, which is false where the peer's wording is its own, or a function that gives what to compare of a result;
 * - `needs`, a global that not every Node has, such as `Intl.DurationFormat`.
 */
export function job(name, inputs, ours, theirs, options) {
  return { name, inputs, ours, theirs, peer: 'Intl', target: LEAST_RATIO, alike: true, ...options };
}

/** The usual calls, of a formatter from either side. */
export const text = (format) => (input) => format.format(input);
export const parts = (format) => (input) => format.formatToParts(input);

/** Any other call: `using(rules, (rules, count) => rules.select(count))`. */
export const using = (subject, call) => (input, index) => call(subject, input, index);

/** A call on inputs that have to be prepared for its side and locale, such as texts to parse. */
export const over = (prepared, call) => (_, index) => call(prepared[index]);
