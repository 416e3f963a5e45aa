// The imports that belong to no one locale: calendars, zones, numbering systems, tables and features.
import { familyOf } from '../../src/calendar/systems.js';
import { CALENDAR_TYPES } from '../../src/locale/calendar-types.js';
import { hasAllPatterns } from '../../src/pattern/packs/other-calendars.js';
import { CALENDAR_SOURCES } from '../calendars/sources.js';
import { FEATURE_IMPORTS } from '../imports.js';
import { LOCALES, ROOT } from '../lib/cldr.js';
import { RULE_OWNERS, rulesKey } from '../lib/zones.js';
import type { DataModule } from './modules.js';

function calendarModules(): DataModule[] {
  const generic = 'packs/generic-calendar';
  const inEveryLocale = (part: string): string[] => LOCALES.map((id) => `locale/${id}/${part}`);
  const variants = CALENDAR_TYPES.filter((type) => type !== familyOf(type));
  return [
    { path: generic, packs: inEveryLocale('generic') },
    ...Object.keys(CALENDAR_SOURCES).map((name) => ({
      path: `data/calendar/${name}`,
      imports: hasAllPatterns(CALENDAR_SOURCES[name]!(ROOT)) ? [] : [generic],
      packs: inEveryLocale(name),
    })),
    ...variants.map((type) => ({ path: `data/calendar/${type}`, imports: [`data/calendar/${familyOf(type)}`] })),
    { path: 'data/calendar/gregory' },
    { path: 'data/calendar/gregorian' },
  ];
}

function zoneModules(): DataModule[] {
  const ids = [...RULE_OWNERS.keys()];
  return [
    ...ids.map((id) => ({ path: `data/zone/${id}`, homeOf: [rulesKey(id)] })),
    { path: 'data/zones', copies: ids.map(rulesKey), packs: ['zone-ids', 'table/zones'] },
  ];
}

function featureModules(tables: readonly string[]): DataModule[] {
  const modules = Object.entries(FEATURE_IMPORTS).map(([name, features]) => ({
    path: `data/feature/${name}`,
    features,
  }));
  return [...modules, { path: 'data/feature/all', imports: modules.map(({ path }) => path), packs: tables }];
}

/** `keys` are those of all packs. */
export function otherModules(keys: readonly string[]): DataModule[] {
  const tables = keys.filter((key) => key.startsWith('table/'));
  const importable = [...tables, ...keys.filter((key) => key.startsWith('numbering/'))];
  const shared = keys.filter((key) => !key.includes('/') || key.startsWith('calendar-system/'));
  return [
    ...calendarModules(),
    ...zoneModules(),
    ...featureModules(tables),
    ...importable.map((key) => ({ path: `data/${key}`, homeOf: [key] })),
    ...shared.map((key) => ({ path: `packs/${key}`, homeOf: [key] })),
  ];
}
