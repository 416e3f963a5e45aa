// Code that the number formats reach only where a bundle has it. That for currencies is in currency/features.ts.
import { Feature } from '../locale/feature.js';
import type { ResolvedLocale } from '../locale/negotiation/negotiation.js';
import type { NumberFormat } from './number-format.js';
import type { NameWrapper, UnitWidth } from './write/number-plan.js';

export interface Units {
  /** The sort of a supported unit, such as `length`; `undefined` for any other text. */
  typeOf(unit: string): string | undefined;
  wrap(locale: ResolvedLocale, unit: string, width: UnitWidth): NameWrapper;
}

export const UNITS = /* @__PURE__ */ new Feature<Units>('locale/*/units');
export const NUMBER_FORMAT = /* @__PURE__ */ new Feature<(locale: ResolvedLocale) => NumberFormat>(
  'feature/number-format',
);

export function defaultNumberFormat(locale: ResolvedLocale): NumberFormat {
  return NUMBER_FORMAT.require()(locale);
}
