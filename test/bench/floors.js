// Code specialised by hand for English and UTC: about the least that each job can cost.
const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');
const TWO = Array.from({ length: 60 }, (_, value) => String(value).padStart(2, '0'));

let year, month, day, hour, minute, second;
function split(time) {
  const days = Math.floor(time / 864e5);
  const seconds = ((time - days * 864e5) / 1000) | 0;
  const quarterDays = 4 * (days + 719_468) + 3;
  const century = (quarterDays / 146_097) | 0;
  const inCentury = (quarterDays - century * 146_097) | 3;
  const years = (inCentury / 1461) | 0;
  const sinceMarch = (inCentury - years * 1461) >> 2;
  const months = ((5 * sinceMarch + 2) / 153) | 0;
  year = 100 * century + years + (months > 9 ? 1 : 0);
  month = (months + 2) % 12;
  day = sinceMarch - (((153 * months + 2) / 5) | 0) + 1;
  hour = (seconds / 3600) | 0;
  minute = ((seconds / 60) | 0) % 60;
  second = seconds % 60;
}

const grouped = (count) =>
  count < 1000 ? `${count}` : `${(count / 1000) | 0},${String(count % 1000).padStart(3, '0')}`;

export function mediumDateTime(time) {
  split(time);
  return `${MONTHS[month]} ${day}, ${year}, ${hour % 12 || 12}:${TWO[minute]}:${TWO[second]}\u202f${hour < 12 ? 'AM' : 'PM'}`;
}

export function numericDateTime(time) {
  split(time);
  return `${year}-${TWO[month + 1]}-${TWO[day]} ${TWO[hour]}:${TWO[minute]}:${TWO[second]}`;
}

export const inDays = (count) => (count === 1 ? 'in 1 day' : `in ${grouped(count)} days`);

export const pluralMessage = ({ name, count }) =>
  `${name} has ${count === 1 ? '1 message' : `${grouped(count)} messages`}.`;
