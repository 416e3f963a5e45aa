import { SimpleDateFormat } from 'icu4ts';
import { times } from '../inputs.js';
import { job, over } from '../job.js';
import { dayjs } from '../peers.js';

/** Each side reads what it wrote, and icu4ts reads it after `retype`. */
function dates(name, pattern, peerPattern, { retype = (text) => text, ...options } = {}) {
  const ours = (locale) => {
    const format = new SimpleDateFormat(pattern, locale);
    const texts = times.map((time) => retype(format.format(time)));
    return over(texts, (text) => format.parse(text).getTime());
  };
  const theirs = (locale) => {
    const texts = times.map((time) => dayjs(time).locale(locale).format(peerPattern));
    return over(texts, (text) => dayjs(text, peerPattern, locale).valueOf());
  };
  return job(name, times, ours, theirs, { peer: 'Day.js', ...options });
}

export const JOBS = [
  dates('Short date', 'M/d/yy', 'M/D/YY', { target: 5 }),
  dates('Timestamp with offset', "yyyy-MM-dd'T'HH:mm:ss.SSSxxx", 'YYYY-MM-DDTHH:mm:ss.SSSZ', { target: 5 }),
  dates('Long date in lower case', 'MMMM d, y', 'MMMM D, YYYY', { retype: (text) => text.toLowerCase(), target: 2 }),
];
