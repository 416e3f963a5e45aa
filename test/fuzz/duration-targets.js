// Targets for durations; date-targets.js describes their shape.
import { DurationFormat } from 'icu4ts';
import * as grammar from './date-grammars.js';
import { perhapsMutate, several } from './mutate.js';
import { checkText, demand } from './outcome.js';

const UNITS = 'year month week day hour minute second millisecond microsecond nanosecond'.split(' ');
const COUNTS = [0, 1, 2, 7, 12, 24, 31, 59, 60, 999, 1000, 2 ** 32 - 1, 2 ** 53 - 1, 1e21];

function drawSettings(random) {
  const { pick, integer } = random;
  const [unit, largest] = [pick(UNITS), integer(0, 9)];
  const options = {
    style: pick('long short narrow digital'),
    [`${unit}s`]: pick([undefined, undefined, 'long', 'numeric']),
    [`${pick(UNITS)}sDisplay`]: pick([undefined, 'auto', 'always']),
    fractionalDigits: pick([undefined, integer(0, 9)]),
  };
  return {
    options,
    locale: grammar.locale(random),
    zone: grammar.zone(random),
    range: integer(0, 1) ? [UNITS[integer(largest, 9)], UNITS[largest]] : undefined,
    maximumUnits: pick([1, 2, 3, 10]),
    rounding: pick('floor round ceil'),
  };
}

function write({ options, locale, zone, range, maximumUnits, rounding }, method, ...values) {
  let format = DurationFormat.fromOptions(options, locale).withMaximumUnits(maximumUnits).withRounding(rounding);
  if (range) format = format.withUnitRange(...range);
  if (method === 'formatBetween') format = format.withTimeZone(zone);
  const text = checkText(format[method](...values), /undefined|NaN|Infinity|\{\d\}|\de\+\d/);
  const parts = format[`${method}ToParts`](...values);
  demand(text === parts.map(({ value }) => value).join(''), `The parts do not give ${JSON.stringify(text)}`);
  demand(text || method === 'format', 'No text');
  demand(parts.filter(({ type }) => type === 'minusSign').length < 2, 'A count below zero');
  const shown = parts.flatMap(({ unit }) => (unit ? UNITS.indexOf(unit) : []));
  const [last, first] = range?.map((unit) => UNITS.indexOf(unit)) ?? [9, 0];
  demand(Math.min(...shown) >= first && Math.max(...shown) <= last, 'A unit outside the range');
}

function isoDuration({ pick, integer }) {
  const fields = (letters) => [...letters].map((letter) => (integer(0, 1) ? '' : pick(COUNTS) + letter)).join('');
  const sign = integer(0, 3) ? pick('- - +') : '-';
  return `${sign}P${fields('YMWD')}T${fields('H')}${pick('1M 0.5M 59.999999999S 0S')}`;
}

export const DURATION_TARGETS = {
  'ISO duration': {
    input: (random) => ({ ...drawSettings(random), text: perhapsMutate(random, isoDuration(random)) }),
    use: (input) => write(input, 'format', input.text),
  },
  'set of duration fields': {
    input(random) {
      const sign = random.pick([1, -1]);
      const names = several(random, 1, 4, () => `${random.pick(UNITS)}s`, ' ').split(' ');
      return {
        ...drawSettings(random),
        fields: Object.fromEntries(names.map((name) => [name, sign * random.pick(COUNTS)])),
      };
    },
    use: (input) => write(input, 'format', input.fields),
  },
  'number of milliseconds': {
    input: (random) => ({
      ...drawSettings(random),
      millis: random.pick(COUNTS) * random.pick([1, -1, 1e-7, 0.999_999_9, 1000, -59_999, 36e5]),
    }),
    use: (input) => write(input, 'formatMillis', input.millis),
  },
  'pair of dates': {
    input: (random) => ({
      ...drawSettings(random),
      dates: [0, 1].map(() => random.pick([grammar.instant, grammar.instant, grammar.isoDate])(random)),
    }),
    use: (input) => write(input, 'formatBetween', ...input.dates),
  },
};
