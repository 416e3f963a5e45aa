// The names and patterns of every calendar but the Gregorian one, and the entry points `icu4ts/calendar/<type>`.
import { hasAllPatterns } from '../../src/pattern/other-calendars.js';
import type { CalendarPack } from '../../src/pattern/pack-types.js';
import { wholeCalendar } from '../calendars/from-package.js';
import { numberingPacks } from '../calendars/needs.js';
import { CALENDAR_SOURCES } from '../calendars/sources.js';
import { LOCALES } from '../lib/cldr.js';
import { localePacks, type Pack } from '../lib/pack.js';

const VARIANTS = ['islamic-civil', 'islamic-rgsa', 'islamic-tbla', 'islamic-umalqura'];

function genericPatterns(locale: string): CalendarPack {
  return { ...wholeCalendar('generic', locale), eras: undefined, months: undefined };
}

function calendarPacks(name: string): Pack[] {
  const packs = localePacks({
    name,
    engines: ['other-calendars'],
    compile: CALENDAR_SOURCES[name]!,
    needs: (locale, data) => [
      ...(name === 'iso8601' ? [] : [`calendar-system/${name}`]),
      ...(hasAllPatterns(data) ? [] : [`locale/${locale}/generic`]),
      ...numberingPacks(data),
    ],
  });
  return [...packs, { key: `calendar/${name}`, needs: LOCALES.map((locale) => `locale/${locale}/${name}`) }];
}

export default function compile(): Pack[] {
  return [
    ...localePacks({ name: 'generic', compile: genericPatterns, needs: (_, data) => numberingPacks(data) }),
    ...Object.keys(CALENDAR_SOURCES).flatMap(calendarPacks),
    ...VARIANTS.map((variant) => ({ key: `calendar/${variant}`, needs: ['calendar/islamic'] })),
    { key: 'calendar/gregory' },
    { key: 'calendar/gregorian' },
  ];
}
