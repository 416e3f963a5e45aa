// Zone names at dates that the suite `zones` leaves out, and for links and offsets too.
import * as icu from '../reference/index.js';

const PATTERN = 'z|zzzz|v|vvvv|OOOO|XXXXX|V|VV|VVV|VVVV';
// The tz database has revised these since the release in ICU 78.
const REVISED = /Casablanca|Aaiun|Bogota|Edmonton|Inuvik|Vancouver|Tehran|Chisinau/;
const LINKS = 'UTC GMT Etc/GMT+5 US/Pacific Asia/Kolkata Europe/Kyiv America/Nuuk CET EST GMT+05:30'.split(' ');
const ZONES = [...Intl.supportedValuesOf('timeZone').filter((id) => !REVISED.test(id)), ...LINKS];

export const zoneHistory = {
  gregorian: true,
  draw: (random) => ({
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
  expected({ locale, zone, time }) {
    // ICU has no zone names for sr-Cyrl-ME, and takes those of sr-ME, which are in Latin letters.
    if (locale.startsWith('sr-Cyrl-ME')) return undefined;
    // CLDR 48.2 calls Dublin's year-round summer time of 1970 and 1971 daylight time.
    if (zone === 'Europe/Dublin' && time >= 0 && time < Date.UTC(1972, 0)) return undefined;
    return icu.dateFormat(locale, { pattern: PATTERN, zone }).format(time);
  },
  actual: (lib, { locale, zone, time }) => new lib.SimpleDateFormat(PATTERN, locale).withTimeZone(zone).format(time),
};
