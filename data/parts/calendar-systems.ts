// The arithmetic of calendars, and what each region prefers. Their names and patterns are other parts.
import { readFileSync } from 'node:fs';
import type { CalendarRegions, RegionsByValue } from '../../src/calendar/regions.js';
import type { IslamicTables } from '../../src/calendar/systems/islamic.js';
import { dateKey, type JapaneseEras } from '../../src/calendar/systems/japanese.js';
import { LEAP_CODE_BASE, MONTH_CODE_BASE, type MonthData } from '../../src/calendar/systems/month-table.js';
import { WEEKDAY_KEYS } from '../../src/calendar/week.js';
import { DAY_MILLIS } from '../../src/core/time.js';
import { CALENDAR_PREFERENCES, supplemental, type Table } from '../lib/cldr.js';
import type { Pack } from '../lib/pack.js';

const WORLD = '001';
const LUNAR_MONTHS = JSON.parse(readFileSync(new URL('../supplements/lunar-months.json', import.meta.url), 'utf8')) as {
  calendars: Table<{ firstYear: number; firstDay: string; years: string }>;
};

function regionsByValue<T>(table: Table<T>, convert: (value: T) => string | number): RegionsByValue {
  const regions: Table<string[]> = {};
  for (const [region, value] of Object.entries(table)) {
    if (!region.includes('-alt-') && convert(value) !== convert(table[WORLD]!)) {
      (regions[convert(value)] ??= []).push(region);
    }
  }
  return Object.fromEntries(Object.entries(regions).map(([value, list]) => [value, list.join(' ')]));
}

function calendarRegions(): CalendarRegions {
  const { weekData } = supplemental<{ weekData: Table<Table> }>('weekData');
  const days = (name: string): RegionsByValue =>
    regionsByValue(weekData[name]!, (day) => WEEKDAY_KEYS.indexOf(day) + 1);
  return {
    calendar: regionsByValue(CALENDAR_PREFERENCES, (types) => types[0]!),
    firstDay: days('firstDay'),
    minimalDays: regionsByValue(weekData.minDays!, Number),
    weekendStart: days('weekendStart'),
    weekendEnd: days('weekendEnd'),
  };
}

function japaneseEras(): JapaneseEras {
  const { calendarData } = supplemental<{ calendarData: Table<{ eras: Table<{ _start: string }> }> }>('calendarData');
  const keys = Object.values(calendarData.japanese!.eras).map(({ _start }) => {
    const [year, month, day] = _start.split('-').map(Number) as [number, number, number];
    return dateKey(year, month - 1, day);
  });
  return keys.map((key, era) => key - (keys[era - 1] ?? 0));
}

function monthData(type: string): MonthData {
  const { firstYear, firstDay, years } = LUNAR_MONTHS.calendars[type]!;
  const lengths = years
    .replaceAll(' ', '')
    .match(/.{1,6}/g)!
    .map((months) =>
      [...months].reduce((code, month, bit) => code + (/l/i.test(month) ? 1 << bit : 0), MONTH_CODE_BASE),
    );
  const leapMonths = years.split(' ').map((months) => LEAP_CODE_BASE + Math.max(0, months.search(/[SL]/)));
  return {
    firstYear,
    firstDay: Date.parse(firstDay) / DAY_MILLIS,
    lengths: String.fromCharCode(...lengths),
    leapMonths: /[SL]/.test(years) ? String.fromCharCode(...leapMonths) : undefined,
  };
}

/** A family without a table has a pack all the same, to stand for its arithmetic. */
function systemPack(family: string, data: unknown = {}): Pack {
  return { key: `calendar-system/${family}`, data };
}

export default function compile(): Pack[] {
  const islamic: IslamicTables = { astronomical: monthData('islamic'), umalqura: monthData('islamic-umalqura') };
  return [
    { key: 'calendar-regions', data: calendarRegions() },
    { key: 'table/calendars', data: CALENDAR_PREFERENCES },
    ...['buddhist', 'roc', 'persian', 'hebrew', 'indian', 'coptic', 'ethiopic', 'ethioaa', 'iso8601'].map((family) =>
      systemPack(family),
    ),
    systemPack('japanese', japaneseEras()),
    systemPack('islamic', islamic),
    systemPack('chinese', monthData('chinese')),
    systemPack('dangi', monthData('dangi')),
  ];
}
