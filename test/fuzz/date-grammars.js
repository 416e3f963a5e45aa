// Mostly well-formed locale ids, zone ids, dates and date patterns.
import { TimeZone } from 'icu4ts';
import { CLDR_LOCALES } from '../support/locales.js';
import { noise, several } from './mutate.js';

const CALENDARS = `gregory iso8601 buddhist japanese roc persian hebrew indian coptic ethiopic ethioaa islamic
  islamic-civil islamic-tbla islamic-umalqura islamic-rgsa chinese dangi`.split(/\s+/);
const SYSTEMS = 'latn arab thai hanidec mathbold native traditio finance roman hebr jpan jpanyear hanidays grek ethi';
const LANGUAGES = 'en en en de fr ar he fa th ja zh ko ru hi my ff-Adlm ccp pl fi es tr am';
const ZONES = TimeZone.getAvailableIDs();
const LETTERS = [...'GyYuUrQqMLlwWdDFgEecabBhHKkmsSAzZOvVXx'];
const LAST_TIME = 8.64e15;

/** A locale that exists. */
export function locale({ pick, integer }) {
  const base = integer(0, 9) ? pick(LANGUAGES) : pick(CLDR_LOCALES).replace(/-[a-z]{5,}$/, '');
  return base + pick(['', '', '', `-u-ca-${pick(CALENDARS)}`, `-u-nu-${pick(SYSTEMS)}`]);
}

export function localeId(random) {
  const { pick } = random;
  const base = [
    pick([pick(CLDR_LOCALES), pick('- und root C POSIX iw no tl sh deu cmn zh-yue i-klingon art-lojban sgn-DE qaa x')]),
    pick('- - - Latn Hant Cyrl Zzzz'),
    pick('- - US TW 419 001 ZZ SU DD 840'),
    pick('- - - - posix valencia 1996 fonipa'),
  ].filter(Boolean);
  const type = () =>
    pick([pick(CALENDARS), pick(SYSTEMS), pick('h11 h24 mon gbzzzz usnyc utc unk eur account true yes con')]);
  const keyword = () => `-${pick('ca nu hc fw rg tz cu cf co va kn sd ms')}-${type()}`;
  const assignment = () =>
    `${pick('calendar numbers hours currency timezone collation rg fw x t u attribute')}=${pick([type(), pick(ZONES)])}`;
  const tail = pick([
    '',
    `-u${pick('- - -abc')}${several(random, 1, 3, keyword)}`,
    `${pick('- .UTF-8')}@${several(random, 1, 3, assignment, ';')}`,
    pick('-t-de-m0-din -a-bc-x-d -x-lvariant-foo @euro @latin ;q=0.5,de;q=0.9,*'),
  ]);
  return base.join(pick(['-', '-', '_'])) + tail;
}

export function zone({ pick }) {
  const offset = pick('+ -') + pick('0 5 05 14 23') + pick('- :30 45 :59:59');
  return pick([pick(ZONES), pick(ZONES).toLowerCase(), pick('- GMT UTC') + offset, 'UTC', 'Pacific/Apia']);
}

export function instant({ pick, integer, time }) {
  const end = pick([1, -1]) * (LAST_TIME - pick([0, 1, 864e5, 400 * 864e5]));
  return pick([time(), time(), time(1500, 2500), time(-3000, 99), integer(-LAST_TIME, LAST_TIME), end]);
}

export function isoDate(random) {
  const { pick, integer } = random;
  const text = new Date(instant(random)).toISOString().slice(0, -pick([1, 1, 5, 8, 11, 14, 17]));
  const tail = pick('- - Z +05:30 -0800 +23 -23:59:59') + pick('- - - [Europe/Paris] [u-ca=hebrew]');
  return (integer(0, 5) ? text : text.replace(/(?<=\d)[-:]/g, '')) + tail;
}

const field = ({ pick }, letters) => pick(letters).repeat(pick([1, 1, 1, 2, 2, 3, 4, 4, 5, 6, 9, 20]));

export function datePattern(random) {
  const literal = () => random.pick(['', '', ' ', ' ', '/', ':', ', ', '年', "''", "'at'", `'${noise(random)}'`]);
  return several(random, 1, 6, () => field(random, LETTERS) + literal());
}

export function dateSkeleton(random) {
  const common = random.pick('- - yMd yMMMd MMMMEEEEd jm Hms yMMMdjm hmv GyM');
  return common + several(random, common ? 0 : 1, 3, () => field(random, [...LETTERS, ...'jJC']));
}

export function intervalPattern(random) {
  const first = datePattern(random);
  return `${random.pick('- - latestFirst: earliestFirst:')}${first} – ${random.pick([first, datePattern(random)])}`;
}

export function template(random) {
  return random.pick(['{0} – {1}', "{1} 'at' {0}", '{1}{0}', "{0} ('{2}': {1})", '{0} {2} {1}', "{0}'{'{1}''"]);
}

export function numberingOverride(random) {
  return several(random, 1, 2, () => random.pick('- y= d= M= H=') + random.pick(SYSTEMS), ';');
}
