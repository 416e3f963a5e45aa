// Formats made from Intl's options, and the parts of dates and intervals. Node's Intl is a thin layer over the same ICU.
const HOUR = 36e5;

function drawOptions({ pick }, zoneNames) {
  const styles = { dateStyle: pick('- full long medium short'), timeStyle: pick('- long medium short') };
  const date = {
    weekday: pick('- - short long'),
    year: pick('- numeric 2-digit'),
    month: pick('numeric 2-digit short long'),
    day: pick('numeric 2-digit'),
  };
  const time = {
    hour: pick('numeric 2-digit'),
    minute: '2-digit',
    second: pick('- 2-digit'),
    timeZoneName: pick(`- - - ${zoneNames}`),
  };
  const options = {
    ...pick([styles, date, time, { ...date, ...time }]),
    hourCycle: pick('- - - h12 h23'),
    timeZone: pick('UTC Asia/Tokyo'),
  };
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value));
}

const spell = (parts) =>
  parts.map(({ type, value, source = '' }) => `${type[0]}${source.slice(0, 2)}[${value}]`).join('');

export const dateOptions = {
  gregorian: true,
  draw: (random) => ({ options: drawOptions(random, 'short shortOffset'), time: random.time() }),
  expected: ({ locale, options, time }) => spell(new Intl.DateTimeFormat(locale, options).formatToParts(time)),
  actual: ({ DateFormat }, { locale, options, time }) =>
    spell(DateFormat.fromOptions(options, locale).formatToParts(time)),
};

export const intervalParts = {
  gregorian: true,
  draw(random) {
    const from = random.time();
    return {
      options: drawOptions(random, 'short shortGeneric'),
      from,
      to: from + random.pick([0, 1, 9, 100, 1000, 10_000]) * HOUR,
    };
  },
  expected: ({ locale, options, from, to }) =>
    spell(new Intl.DateTimeFormat(locale, options).formatRangeToParts(from, to)),
  actual: ({ DateIntervalFormat }, { locale, options, from, to }) =>
    spell(DateIntervalFormat.fromOptions(options, locale).formatToParts(from, to)),
};
