import { illegal } from '../../core/arguments.js';

/** Each field, with the other names that programs give it. */
const FIELD_ALIASES = {
  year: /^yr?$/,
  month: /^mon?$/,
  day: /^(d|date|day_?of_?month)$/,
  hour: /^(hr?|hour_?of_?day)$/,
  minute: /^min$/,
  second: /^sec$/,
  millisecond: /^(m|msec|milli)$/,
};

/** Whether the words start alike, and each has at most one letter that the other lacks. */
function isSlipFor(word: string, field: string): boolean {
  const strays = (of: string, other: string): number => [...of].filter((letter) => !other.includes(letter)).length;
  return word[0] === field[0] && strays(word, field) < 2 && strays(field, word) < 2;
}

/** An object may hold other data too, so a key is refused only if it looks like a field that is missing. */
export function checkSpelling(key: string, value: Readonly<Record<string, unknown>>): void {
  const word = key.toLowerCase().replace(/s$/, '');
  for (const [field, aliases] of Object.entries(FIELD_ALIASES)) {
    if (value[field] === undefined && (aliases.test(word) || isSlipFor(word, field))) {
      throw illegal('field of a date', key, `"${field}"`);
    }
  }
}
