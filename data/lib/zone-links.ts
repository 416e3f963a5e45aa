// Which ids share their rules. IANA keeps one history for places whose clocks have agreed since 1970, and so do ICU and
// the JavaScript engines. Debian builds tzdata.zi with the option `backzone`, which gives each place its own again.
// These tables undo that: a zone that differed from the host's would move `new Date(1950, 0, 1)` to another day.
import { isDeepStrictEqual } from 'node:util';
import type { Table } from './cldr.js';
import { timelineOf, TZDB } from './tzdb.js';

/** For a zone, the places that IANA links to it. */
const MERGED_PLACES: Table<string[]> = {
  'Africa/Abidjan': [
    'Africa/Accra',
    'Africa/Bamako',
    'Africa/Banjul',
    'Africa/Conakry',
    'Africa/Dakar',
    'Africa/Freetown',
    'Africa/Lome',
    'Africa/Nouakchott',
    'Africa/Ouagadougou',
    'Atlantic/Reykjavik',
    'Atlantic/St_Helena',
  ],
  'Africa/Johannesburg': ['Africa/Maseru', 'Africa/Mbabane'],
  'Africa/Lagos': [
    'Africa/Bangui',
    'Africa/Brazzaville',
    'Africa/Douala',
    'Africa/Kinshasa',
    'Africa/Libreville',
    'Africa/Luanda',
    'Africa/Malabo',
    'Africa/Niamey',
    'Africa/Porto-Novo',
  ],
  'Africa/Maputo': [
    'Africa/Blantyre',
    'Africa/Bujumbura',
    'Africa/Gaborone',
    'Africa/Harare',
    'Africa/Kigali',
    'Africa/Lubumbashi',
    'Africa/Lusaka',
  ],
  'Africa/Nairobi': [
    'Africa/Addis_Ababa',
    'Africa/Asmara',
    'Africa/Dar_es_Salaam',
    'Africa/Djibouti',
    'Africa/Kampala',
    'Africa/Mogadishu',
    'Indian/Antananarivo',
    'Indian/Comoro',
    'Indian/Mayotte',
  ],
  'America/Panama': ['America/Atikokan', 'America/Cayman'],
  'America/Phoenix': ['America/Creston'],
  'America/Puerto_Rico': [
    'America/Anguilla',
    'America/Antigua',
    'America/Aruba',
    'America/Blanc-Sablon',
    'America/Curacao',
    'America/Dominica',
    'America/Grenada',
    'America/Guadeloupe',
    'America/Montserrat',
    'America/Port_of_Spain',
    'America/St_Kitts',
    'America/St_Lucia',
    'America/St_Thomas',
    'America/St_Vincent',
    'America/Tortola',
  ],
  'America/Toronto': ['America/Nassau'],
  'Asia/Bangkok': ['Asia/Phnom_Penh', 'Asia/Vientiane', 'Indian/Christmas'],
  'Asia/Dubai': ['Asia/Muscat', 'Indian/Mahe', 'Indian/Reunion'],
  'Asia/Kuching': ['Asia/Brunei'],
  'Asia/Qatar': ['Asia/Bahrain'],
  'Asia/Riyadh': ['Antarctica/Syowa', 'Asia/Aden', 'Asia/Kuwait'],
  'Asia/Singapore': ['Asia/Kuala_Lumpur'],
  'Asia/Yangon': ['Indian/Cocos'],
  'Europe/Belgrade': ['Europe/Ljubljana', 'Europe/Sarajevo', 'Europe/Skopje', 'Europe/Zagreb'],
  'Europe/Berlin': ['Europe/Copenhagen', 'Europe/Oslo', 'Europe/Stockholm'],
  'Europe/Brussels': ['Europe/Amsterdam', 'Europe/Luxembourg'],
  'Europe/London': ['Europe/Guernsey', 'Europe/Isle_of_Man', 'Europe/Jersey'],
  'Europe/Paris': ['Europe/Monaco'],
  'Europe/Zurich': ['Europe/Vaduz'],
  'Indian/Maldives': ['Indian/Kerguelen'],
  'Pacific/Auckland': ['Antarctica/McMurdo'],
  'Pacific/Guadalcanal': ['Pacific/Pohnpei'],
  'Pacific/Guam': ['Pacific/Saipan'],
  'Pacific/Pago_Pago': ['Pacific/Midway'],
  'Pacific/Port_Moresby': ['Antarctica/DumontDUrville', 'Pacific/Chuuk'],
  'Pacific/Tarawa': ['Pacific/Funafuti', 'Pacific/Majuro', 'Pacific/Wake', 'Pacific/Wallis'],
};

/** Old ids that are no place. IANA and CLDR take each for a city, and its names are that city's. */
const ABBREVIATIONS: Table = {
  CET: 'Europe/Brussels',
  EET: 'Europe/Athens',
  EST: 'America/Panama',
  HST: 'Pacific/Honolulu',
  MET: 'Europe/Brussels',
  MST: 'America/Phoenix',
  WET: 'Europe/Lisbon',
};

function offsetsSince1970(id: string): unknown {
  const { periods } = timelineOf(id);
  return periods
    .slice(periods.findLastIndex(({ start }) => start <= 0))
    .map(({ start, raw, saving }) => [Math.max(start, 0), raw, saving])
    .filter(([, raw, saving], index, all) => raw !== all[index - 1]?.[1] || saving !== all[index - 1]?.[2]);
}

/** A place that a later release sets apart keeps its own rules, whatever the table says. */
function stillAgree(place: string, zone: string): boolean {
  const bothAreZones = TZDB.zones.has(place) && TZDB.zones.has(zone);
  return bothAreZones && isDeepStrictEqual(offsetsSince1970(place), offsetsSince1970(zone));
}

const LINKS = new Map([...TZDB.links, ...Object.entries(ABBREVIATIONS)]);
for (const [zone, places] of Object.entries(MERGED_PLACES)) {
  for (const place of places) if (stillAgree(place, zone)) LINKS.set(place, zone);
}

/** Every id of the tz database. */
export const TZDB_IDS: ReadonlySet<string> = new Set([...TZDB.zones.keys(), ...LINKS.keys()]);

/** The zone whose rules an id uses. */
export function linkTarget(id: string): string {
  const target = LINKS.get(id);
  return target ? linkTarget(target) : id;
}
