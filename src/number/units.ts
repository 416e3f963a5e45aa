// Adds the name of a unit to a number. https://www.unicode.org/reports/tr35/tr35-general.html#Unit_Elements
import { illegal, own } from '../core/arguments.js';
import type { ResolvedLocale } from '../locale/negotiation/negotiation.js';
import { LocalePart } from '../locale/data/part.js';
import { UNITS } from './features.js';
import { pluralForm, type PluralForms } from './plural/plural-select.js';
import { wrapParts } from './write/affix.js';
import type { NameWrapper, UnitWidth } from './write/number-plan.js';

/** The units that ECMA-402 sanctions, with permille, and the pairs of them that CLDR has words for. */
export const UNITS_BY_TYPE: Readonly<Record<string, string>> = {
  angle: 'degree',
  area: 'acre hectare',
  concentr: 'percent permille',
  consumption: 'liter-per-kilometer mile-per-gallon',
  digital: 'bit byte gigabit gigabyte kilobit kilobyte megabit megabyte petabyte terabit terabyte',
  duration: 'day hour microsecond millisecond minute month nanosecond second week year',
  length: 'centimeter foot inch kilometer meter mile mile-scandinavian millimeter yard',
  mass: 'gram kilogram ounce pound stone',
  speed: 'kilometer-per-hour meter-per-second mile-per-hour',
  temperature: 'celsius fahrenheit',
  volume: 'fluid-ounce gallon liter milliliter',
};

/**
 * The patterns of one width. A unit has them under its name. `per-<unit>` divides by that unit, and `per` by any
 * other, which is `{1}`.
 */
export type UnitPatterns = Readonly<Record<string, PluralForms>>;

/** The part `units`. The other widths hold only what differs from `short`. */
export interface UnitsData extends Readonly<Record<'short' | 'long' | 'narrow', UnitPatterns>> {
  /** What parts the numbers of a duration such as "1:02:10", by numbering system. One that is left out has that of `latn`. */
  readonly timeSeparators: Readonly<Record<string, string>>;
}

export const unitsPart = /* @__PURE__ */ new LocalePart<UnitsData>('units');

function listedType(unit: string): string | undefined {
  return Object.keys(UNITS_BY_TYPE).find((type) => UNITS_BY_TYPE[type]!.split(' ').includes(unit));
}

/** The simple units that ECMA-402 sanctions, in alphabetical order. */
export function sanctionedUnits(): string[] {
  return Object.values(UNITS_BY_TYPE)
    .flatMap((units) => units.split(' '))
    .filter((unit) => unit !== 'permille' && !unit.includes('-per-'))
    .sort();
}

export function unitType(unit: string): string | undefined {
  const sides = unit.split('-per-');
  return listedType(unit) ?? (sides.length === 2 && sides.every(listedType) ? 'compound' : undefined);
}

export function unitWrap(locale: ResolvedLocale, unit: string, width: UnitWidth): NameWrapper {
  // A skeleton that was read before the units were imported has not had its unit checked.
  if (!unitType(unit)) throw illegal('unit', unit, 'one that ECMA-402 sanctions, or two of them joined by "-per-"');
  const data = unitsPart.data(locale);
  const ofWidth = data[width === 'full-name' ? 'long' : width === 'narrow' ? 'narrow' : 'short'];
  const find = (key: string): PluralForms | undefined => own(ofWidth, key) ?? own(data.short, key);

  let forms = find(unit);
  let outer = '{0}';
  if (!forms) {
    const [dividend, divisor] = unit.split('-per-') as [string, string];
    const singular = pluralForm(find(divisor)!, 'one');
    const name = singular.replace('{0}', '').trim();
    forms = find(dividend)!;
    outer = (find(`per-${divisor}`) as string | undefined) || (find('per') as string).replace('{1}', () => name);
  }
  return (parts, category) => {
    const pattern = pluralForm(forms, category);
    return wrapParts(
      outer.replace('{0}', () => pattern),
      'unit',
      parts,
    );
  };
}

export function installUnits(): void {
  UNITS.install({ typeOf: unitType, wrap: unitWrap });
}
