// The state is a flat record of texts. The URL's fragment holds those that differ from the defaults.
import { TimeZone } from 'icu4ts';
import 'icu4ts/table/zones';
import { LOCALE_SETS, MODES } from './modes.js';

const first = (record) => Object.values(record)[0];

const DEFAULTS = {
  mode: 'skeleton',
  ...Object.assign({}, ...Object.values(MODES).map((mode) => first(mode.examples))),
  date: '2025-03-14T15:09:26Z',
  zone: 'UTC',
  calendar: '',
  relativeStyle: 'long',
  ...first(LOCALE_SETS),
  selected: '',
};

const ZONES = ['UTC', ...TimeZone.getAvailableIDs('canonical-location').map(TimeZone.getIanaID).sort()];

export const CALENDARS = {
  '': 'By locale',
  gregory: 'Gregorian',
  buddhist: 'Buddhist',
  chinese: 'Chinese',
  coptic: 'Coptic',
  ethiopic: 'Ethiopic',
  ethioaa: 'Ethiopic (Amete Alem)',
  hebrew: 'Hebrew',
  islamic: 'Hijri',
  'islamic-civil': 'Hijri (civil)',
  'islamic-rgsa': 'Hijri (Saudi sighting)',
  'islamic-tbla': 'Hijri (tabular)',
  'islamic-umalqura': 'Hijri (Umm al-Qura)',
  indian: 'Indian',
  iso8601: 'ISO 8601',
  japanese: 'Japanese',
  dangi: 'Korean (Dangi)',
  roc: 'Minguo',
  persian: 'Persian',
};

const asTheyAre = (values) => values.map((value) => [value, value]);

/** The values of each menu, with their labels. */
export const MENUS = {
  zone: asTheyAre(ZONES),
  calendar: Object.entries(CALENDARS),
  relativeStyle: asTheyAre(['long', 'short', 'narrow']),
  durationStyle: asTheyAre(['long', 'short', 'narrow', 'digital']),
  units: [['', 'All'], ...asTheyAre(['1', '2', '3', '4'])],
};

const choicesOf = (key) => (key === 'mode' ? Object.keys(MODES) : MENUS[key]?.map(([value]) => value));

export function readState(fragment) {
  const given = new URLSearchParams(fragment.slice(1));
  const isValid = (key) => given.has(key) && (choicesOf(key)?.includes(given.get(key)) ?? true);
  return Object.fromEntries(Object.keys(DEFAULTS).map((key) => [key, isValid(key) ? given.get(key) : DEFAULTS[key]]));
}

export function writeState(state) {
  return `#${new URLSearchParams(Object.entries(state).filter(([key, value]) => value !== DEFAULTS[key]))}`;
}
