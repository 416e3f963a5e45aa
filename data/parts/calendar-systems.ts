// The arithmetic of calendars, and what each region prefers. Their names and patterns are other parts.
import type { CalendarRegions, RegionsByValue } from '../../src/calendar/regions.js';
import { WEEKDAY_KEYS } from '../../src/calendar/week.js';
import { supplemental, type Table } from '../lib/cldr.js';
import type { Pack } from '../lib/pack.js';

const WORLD = '001';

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
  const { calendarPreferenceData } = supplemental<{ calendarPreferenceData: Table<string[]> }>(
    'calendarPreferenceData',
  );
  const days = (name: string): RegionsByValue =>
    regionsByValue(weekData[name]!, (day) => WEEKDAY_KEYS.indexOf(day) + 1);
  return {
    calendar: regionsByValue(calendarPreferenceData, (types) => types[0]!),
    firstDay: days('firstDay'),
    minimalDays: regionsByValue(weekData.minDays!, Number),
    weekendStart: days('weekendStart'),
    weekendEnd: days('weekendEnd'),
  };
}

export default function compile(): Pack[] {
  return [{ key: 'calendar-regions', data: calendarRegions() }];
}
