// The names and patterns of every calendar but the Gregorian one.
import { hasAllPatterns } from '../../src/pattern/packs/other-calendars.js';
import type { CalendarPack } from '../../src/pattern/packs/pack-types.js';
import { wholeCalendar } from '../calendars/from-package.js';
import { numberingPacks } from '../calendars/needs.js';
import { withFinalPatterns } from '../calendars/patterns.js';
import { CALENDAR_SOURCES } from '../calendars/sources.js';
import { localePacks, type Pack } from '../lib/pack.js';

function genericPatterns(locale: string): CalendarPack {
  return { ...withFinalPatterns(wholeCalendar('generic', locale)), eras: undefined, months: undefined };
}

function calendarPacks(name: string): Pack[] {
  return localePacks({
    name,
    compile: (locale) => withFinalPatterns(CALENDAR_SOURCES[name]!(locale)),
    needs: (locale, data) => [
      `calendar-system/${name}`,
      ...(hasAllPatterns(data) ? [] : [`locale/${locale}/generic`]),
      ...numberingPacks(data),
    ],
  });
}

export default function compile(): Pack[] {
  return [
    ...localePacks({ name: 'generic', compile: genericPatterns, needs: (_, data) => numberingPacks(data) }),
    ...Object.keys(CALENDAR_SOURCES).flatMap(calendarPacks),
  ];
}
