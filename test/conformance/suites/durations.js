// Durations, against Node 24's Intl.DurationFormat. `expectedOfAll` answers all inputs at once, in one process.
import { askNode24 } from '../reference/node-24.js';

const FIELDS = 'years months weeks days hours minutes seconds milliseconds microseconds nanoseconds'.split(' ');

function drawCount({ pick, integer }) {
  return pick([integer(0, 3), integer(0, 30), integer(0, 130), integer(900, 25_000), pick([1e6, 21e6, 123_456_789])]);
}

function drawDuration(random) {
  const sign = random.pick([1, 1, 1, 1, -1]);
  const names = Array.from({ length: random.integer(1, 5) }, () => random.pick(FIELDS));
  return Object.fromEntries(names.map((name) => [name, sign * drawCount(random) + 0]));
}

function drawOptions({ pick, integer }) {
  const options = { style: pick('- long short narrow digital'), numberingSystem: pick('- - - - - latn arab deva') };
  for (let count = integer(0, 3); count > 0; count--) {
    const unit = integer(0, 9);
    const numeric = unit < 4 ? '' : unit < 7 ? ' numeric numeric 2-digit' : ' numeric numeric numeric';
    options[FIELDS[unit]] = pick(`- long short narrow${numeric}`);
    options[`${FIELDS[unit]}Display`] = pick('- - auto always');
  }
  if (!integer(0, 2)) options.fractionalDigits = integer(0, 9);
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== ''));
}

export const durations = {
  draw(random) {
    const duration = drawDuration(random);
    // Where Intl writes nothing for zero, getInstance writes "0 seconds".
    if (!Object.values(duration).some(Boolean)) duration.hours = 1;
    return { style: random.pick('long short narrow digital'), duration };
  },
  expectedOfAll: (inputs) =>
    askNode24(({ locale, style, duration }) => new Intl.DurationFormat(locale, { style }).format(duration), inputs),
  actual: ({ DurationFormat }, { locale, style, duration }) =>
    DurationFormat.getInstance(locale, style).format(duration),
};

const REFUSED = 'refused';
const spell = (parts) =>
  parts.map(({ type, value, unit }) => `${type[0]}${unit ? FIELDS.indexOf(`${unit}s`) : ''}[${value}]`).join('');

function partsOrRefusal({ locale, options, duration }) {
  try {
    return new Intl.DurationFormat(locale, options).formatToParts(duration);
  } catch {
    return null;
  }
}

export const durationOptions = {
  draw: (random) => ({ options: drawOptions(random), duration: drawDuration(random) }),
  expectedOfAll: (inputs) => askNode24(partsOrRefusal, inputs).map((parts) => (parts ? spell(parts) : REFUSED)),
  actual({ DurationFormat, IllegalArgumentError }, { locale, options, duration }) {
    try {
      const format = DurationFormat.fromOptions(options, locale);
      const [text, parts] = [format.format(duration), format.formatToParts(duration)];
      return text === parts.map(({ value }) => value).join('') ? spell(parts) : `Not the text of its parts: ${text}`;
    } catch (error) {
      if (error instanceof IllegalArgumentError) return REFUSED;
      throw error;
    }
  },
};
