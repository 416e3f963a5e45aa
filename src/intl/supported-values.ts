// https://tc39.es/ecma402/#sec-intl.supportedvaluesof
import { CALENDAR_TYPES } from '../locale/calendar-types.js';
import { findPack, onChange } from '../locale/data/registry.js';
import { missingPart } from '../locale/negotiation/negotiation.js';
import { isDecimalSystem, type NumberingSystems } from '../locale/numbering-system.js';
import { currenciesPart } from '../number/currency/currency-data.js';
import { sanctionedUnits } from '../number/units.js';
import { collationsOf } from './locales/collations.js';
import { isLoadedCalendar } from './locales/info.js';
import { primaryZoneIds } from './locales/zones.js';
import { SPEC_READER, toText } from './spec/options.js';

/** ECMA-402 leaves these out, as they do not say how a month's start is found. */
const VAGUE_CALENDARS = ['islamic', 'islamic-rgsa'];

function numberingSystems(): string[] {
  const pack = findPack<NumberingSystems>('numbering-systems');
  if (!pack) throw missingPart(undefined, 'numbers');
  return pack.match(/[a-z]+/g)!.filter(isDecimalSystem);
}

/** Sorts a list once, until an import may have changed it. */
function kept(list: () => string[]): () => string[] {
  let sorted: string[] | undefined;
  onChange(() => (sorted = undefined));
  return () => [...(sorted ??= list().sort())];
}

const VALUES = /* @__PURE__ */ (() => ({
  calendar: () => CALENDAR_TYPES.filter((type) => !VAGUE_CALENDARS.includes(type) && isLoadedCalendar(type)).sort(),
  collation: () => collationsOf(),
  // English names every currency. A bundle without it lists those that the default locale names.
  currency: kept(() => Object.keys(currenciesPart.data(currenciesPart.resolve(['en'])).name)),
  numberingSystem: kept(numberingSystems),
  timeZone: kept(primaryZoneIds),
  unit: kept(sanctionedUnits),
}))();

/**
 * `Intl.supportedValuesOf`. In a bundle, the calendars are those that were imported.
 *
 * @example
 * ```ts
 * import { supportedValuesOf } from 'icu4ts/intl';
 *
 * supportedValuesOf('timeZone').includes('Asia/Kolkata'); // true
 * ```
 */
export const supportedValuesOf = (
  key: 'calendar' | 'collation' | 'currency' | 'numberingSystem' | 'timeZone' | 'unit',
): string[] => {
  const keys = Object.keys(VALUES) as (keyof typeof VALUES)[];
  return VALUES[SPEC_READER.choice(toText(key), 'key', keys)!]();
};
