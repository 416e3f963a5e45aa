// Zone names at dates that the suite `zones` leaves out, and for links and offsets too.
import * as icu from '../reference/index.js';

const PATTERN = 'z|zzzz|v|vvvv|OOOO|XXXXX|V|VV|VVV|VVVV';
const LINKS = 'UTC GMT Etc/GMT+5 US/Pacific Asia/Kolkata Europe/Kyiv America/Nuuk CET EST GMT+05:30'.split(' ');
const ZONES = [...Intl.supportedValuesOf('timeZone'), ...LINKS];

export const zoneHistory = {
  gregorian: true,
  draw: (random) => ({
    pattern: PATTERN,
    zone: random.pick(ZONES),
    time: random.time(
      ...random.pick([
        [1850, 1969],
        [1970, 1989],
        [2025, 2100],
        [2101, 12000],
      ]),
    ),
  }),
  expected: ({ locale, pattern, zone, time }) => icu.dateFormat(locale, { pattern, zone }).format(time),
  actual: (lib, { locale, pattern, zone, time }) =>
    new lib.SimpleDateFormat(pattern, locale).withTimeZone(zone).format(time),
};
