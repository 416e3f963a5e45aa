// What Locale's info methods tell. https://tc39.es/ecma402/#sec-intl-locale-abstracts
import { calendarsOfRegion } from '../../calendar/preferences.js';
import { calendarFamily, familyOf } from '../../calendar/systems.js';
import { regionWeekData } from '../../calendar/week-data.js';
import { WEEKDAY_KEYS } from '../../calendar/week.js';
import { memoize } from '../../core/cache.js';
import { findPack, onChange } from '../../locale/data/registry.js';
import { ORIENTATION } from '../../locale/features.js';
import { lineageOf } from '../../locale/negotiation/ancestors.js';
import { missingPart, negotiate, regionOfSubdivision } from '../../locale/negotiation/negotiation.js';
import { numberingSystemName } from '../../locale/numbering-system.js';
import { HOUR_LETTERS, hourPreference } from '../../pattern/hour-cycle.js';
import { canonicalType } from './canonical.js';
import { toLocaleId, type LanguageTag } from './language-tag.js';
import { addLikelySubtags } from './likely.js';

/** Keeps what was found out about a tag, until an import may have changed it. */
function remembered<T>(find: (tag: LanguageTag) => T): (tag: LanguageTag) => T {
  let known = memoize(find);
  onChange(() => (known = memoize(find)));
  return (tag) => known(tag);
}

const preferenceRegion = /* @__PURE__ */ remembered((tag): string => {
  const regionIn = (key: string): string | undefined => regionOfSubdivision(tag.keywords.get(key));
  return regionIn('rg') || tag.region || regionIn('sd') || addLikelySubtags(tag).region || '001';
});

export function isLoadedCalendar(type: string): boolean {
  return type === 'gregory' || type === 'iso8601' || !!calendarFamily(familyOf(type)).code;
}

export function calendarsOf(tag: LanguageTag): string[] {
  return calendarsOfRegion('ca', preferenceRegion(tag), true).map((name) => canonicalType('ca', name));
}

export function hourCyclesOf(tag: LanguageTag): string[] {
  if (!findPack('hour-cycles')) throw missingPart(undefined, 'dates');
  const { preferred } = hourPreference({ ...toLocaleId(tag), preferenceRegion: preferenceRegion(tag) });
  return Object.keys(HOUR_LETTERS).filter((cycle) => HOUR_LETTERS[cycle] === preferred);
}

const numberingSystemOf = /* @__PURE__ */ remembered((tag): string => {
  const locale = lineageOf(toLocaleId(tag));
  return locale.language && locale.ancestors.length ? numberingSystemName(negotiate([locale], 'basics')) : 'latn';
});

export function numberingSystemsOf(tag: LanguageTag): string[] {
  return [numberingSystemOf(tag)];
}

export const directionOf = /* @__PURE__ */ remembered((tag): 'ltr' | 'rtl' =>
  ORIENTATION.require().characterOrder(toLocaleId(tag)) === 'right-to-left' ? 'rtl' : 'ltr',
);

interface WeekInfo {
  firstDay: number;
  weekend: number[];
}

/** Days count from 1 for Monday here, and from 1 for Sunday in ICU. */
const weekOf = /* @__PURE__ */ remembered((tag): WeekInfo => {
  const { firstDayOfWeek, weekendOnset, weekendCease } = regionWeekData(preferenceRegion(tag));
  const fromMonday = (day: number): number => ((day + 5) % 7) + 1;
  const asked = WEEKDAY_KEYS.indexOf(tag.keywords.get('fw') ?? '') + 1;
  const length = ((weekendCease - weekendOnset + 7) % 7) + 1;
  return {
    firstDay: fromMonday(asked || firstDayOfWeek),
    weekend: Array.from({ length }, (_, index) => fromMonday(weekendOnset + index)).sort(),
  };
});

export function weekInfoOf(tag: LanguageTag): WeekInfo {
  const { firstDay, weekend } = weekOf(tag);
  return { firstDay, weekend: [...weekend] };
}
