// Reads a calendar from data/supplements/calendars, where each locale holds only its own entries.
import { readFileSync } from 'node:fs';
import { applyDifference } from '../../src/locale/data/difference.js';
import type { Difference } from '../../src/locale/data/pack-types.js';
import type { CalendarPack } from '../../src/pattern/packs/pack-types.js';
import { ancestry, type Table } from '../lib/cldr.js';
import { withBothEnds } from './patterns.js';
import { byWidth } from './shapes.js';

const files = new Map<string, Table<Difference>>();

function entriesIn(file: string, locale: string): Difference | undefined {
  if (!files.has(file)) {
    const text = readFileSync(new URL(`../supplements/calendars/${file}.json`, import.meta.url), 'utf8');
    files.set(file, (JSON.parse(text) as { locales: Table<Difference> }).locales);
  }
  return files.get(file)![locale];
}

/**
 * The nearest ancestor whose ICU bundle has a list of its own for a calendar that comes from a package, which does not
 * tell own entries from inherited ones. A locale that ICU lacks keeps the package's values.
 */
export function listHolder(list: 'styles' | 'atTime', calendar: string, locale: string): string | undefined {
  return ancestry(locale).find((id) => {
    const lists = entriesIn('list-holders', id) as Table<string[]> | undefined;
    return !lists || lists[list]?.includes(calendar);
  });
}

/** Each of `calendars` overrides the ones before it, in the way that CLDR's `dangi` stands on `chinese`. */
export function supplementedCalendar(calendars: readonly string[], locale: string): CalendarPack {
  const layers = calendars.flatMap((calendar) =>
    ancestry(locale)
      .reverse()
      .map((id) => entriesIn(calendar, id) ?? {}),
  );
  const merged = layers.reduce<Difference>((inherited, { availableFormats, ...rest }, depth) => {
    const own = availableFormats ? { ...rest, availableFormats: { [depth]: availableFormats } } : rest;
    return applyDifference(inherited, own);
  }, {});
  const eras = merged.eras as Table<Table> | undefined;
  const intervals = merged.intervalFormats as Table<Table> | undefined;
  // In ICU, one calendar never lends another its templates for a date at a time.
  const holder = ancestry(locale)
    .map((id) => entriesIn(calendars.at(-1)!, id))
    .find((own) => own?.atTimeFormats);
  return {
    ...merged,
    ...(intervals && { intervalFormats: withBothEnds(intervals) }),
    atTimeFormats: holder?.atTimeFormats as string[] | undefined,
    eras: eras && byWidth(eras.abbreviated!, eras.wide, eras.narrow),
  };
}
