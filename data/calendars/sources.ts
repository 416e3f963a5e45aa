// Where the names and patterns of each calendar come from. To take one from a cldr-cal-* package, give it
// `fromPackage` here and delete its supplement.
import type { CalendarPack } from '../../src/pattern/packs/pack-types.js';
import type { Table } from '../lib/cldr.js';
import { calendarOverGeneric } from './from-package.js';
import { supplementedCalendar } from './from-supplement.js';

export const SUPPLEMENTED_CALENDARS: string[] = [];

type Source = (locale: string) => CalendarPack;

function fromPackage(calendar: string): Source {
  return (locale) => calendarOverGeneric(calendar, locale);
}

function fromSupplement(calendar: string, base?: string): Source {
  SUPPLEMENTED_CALENDARS.push(calendar);
  return (locale) => supplementedCalendar(base ? [base, calendar] : [calendar], locale);
}

export const CALENDAR_SOURCES: Table<Source> = {
  buddhist: fromSupplement('buddhist'),
  chinese: fromSupplement('chinese'),
  coptic: fromSupplement('coptic'),
  dangi: fromSupplement('dangi', 'chinese'),
  ethioaa: fromSupplement('ethioaa', 'ethiopic'),
  ethiopic: fromSupplement('ethiopic'),
  hebrew: fromPackage('hebrew'),
  indian: fromSupplement('indian'),
  islamic: fromPackage('islamic'),
  iso8601: fromSupplement('iso8601'),
  japanese: fromSupplement('japanese'),
  persian: fromSupplement('persian'),
  roc: fromSupplement('roc'),
};
