import * as icu from '../reference/index.js';

const TYPES = `gregory iso8601 buddhist japanese roc persian hebrew indian coptic ethiopic ethioaa islamic islamic-civil
  islamic-rgsa islamic-tbla islamic-umalqura chinese dangi`.split(/\s+/);
const KEYWORDS = '- - - - -fw-wed -rg-dezzzz -rg-egzzzz';

// Every field of every calendar, with each locale's week rules.
export const calendarFields = {
  draw: (random, locale) => ({
    locale: `${locale}-u-ca-${random.pick(TYPES)}${random.pick(KEYWORDS)}`,
    time: random.time(1601, 2399),
  }),
  expected({ locale, time }) {
    const fields = icu.calendar(locale, 'UTC', time);
    return icu.CALENDAR_FIELDS.map((name) => fields[name]).join(' ');
  },
  actual({ Calendar }, { locale, time }) {
    const calendar = Calendar.getInstance('UTC', locale).withTime(time);
    return icu.CALENDAR_FIELDS.map((name) => calendar.get(Calendar[name])).join(' ');
  },
};
