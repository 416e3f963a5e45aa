// The peers that need setting up, with the data of every locale that a run uses.
import dayjs from 'dayjs';
import customParseFormat from 'dayjs/plugin/customParseFormat.js';
import TimeAgo from 'javascript-time-ago';
import { MANY_LOCALES } from './inputs.js';

dayjs.extend(customParseFormat);
for (const locale of MANY_LOCALES) {
  TimeAgo.addLocale((await import(`javascript-time-ago/locale/${locale}`)).default);
  await import(`dayjs/locale/${locale}.js`);
}

export { dayjs, TimeAgo };

/** For intl-messageformat, which otherwise makes `Intl`'s objects anew for each message. */
export function sharedFormatters() {
  const once = (Class) => {
    let instance;
    return (...args) => (instance ??= new Class(...args));
  };
  return {
    getNumberFormat: once(Intl.NumberFormat),
    getDateTimeFormat: once(Intl.DateTimeFormat),
    getPluralRules: once(Intl.PluralRules),
  };
}
