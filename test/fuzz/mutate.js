const CHARACTERS = [
  ...`'"{}<>[]()#@%‰¤;:,.=/\\|+-−*~_$!?^&0159 \t\nEeaxyZ`,
  ...'\0\u00a0\u00ad\u200e\u202f\u2028\ufeff\u0301İßǅ٣९〇十∞≤😀𝟗',
  '\ud800',
  '\udc00',
];
const WORDS = `__proto__ constructor toString hasOwnProperty length ../ $& $1 $\` {0} {1} '' null other
  2147483648 9007199254740993 1e400 99999999999999999999999 -0`.split(/\s+/);

/** From `min` to `max` results of `make`, joined. */
export function several(random, min, max, make, separator = '') {
  return Array.from({ length: random.integer(min, max) }, make).join(separator);
}

export const noise = (random) => random.pick(random.integer(0, 3) ? CHARACTERS : WORDS);

/** Makes a few edits of the kinds that break a grammar. */
export function mutate(random, original) {
  let text = original;
  for (let edits = random.integer(1, 3); edits; edits--) {
    const start = random.integer(0, text.length);
    const end = Math.min(text.length, start + random.pick([1, 1, 1, 2, 4, 12]));
    const [before, piece, after] = [text.slice(0, start), text.slice(start, end), text.slice(end)];
    text = random.pick([
      () => before,
      () => piece + after,
      () => before + after,
      () => before + after + piece,
      () => before + noise(random) + after,
      () => before + noise(random) + piece + after,
      () => before + piece.toUpperCase() + after,
      () => before + piece.repeat(random.pick([2, 2, 3, 7, 25, 400])) + after,
      () =>
        before + (piece + after).replace(/\d+/, random.pick('0 00 13 32 60 366 275760 4294967296 99999999999999999')),
    ])();
  }
  return text;
}

/** Half of the texts stay as they are, so that the code behind a parser is reached too. */
export const perhapsMutate = (random, text) => (random.integer(0, 1) ? mutate(random, text) : text);
