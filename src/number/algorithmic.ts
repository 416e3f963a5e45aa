import { Feature } from '../locale/feature.js';
import { requirePack } from '../locale/data/require-pack.js';

/** Writes the numbers that the system has no signs for; `pattern` is an LDML one, or absent for the locale's own. */
export type DigitFallback = (value: number | bigint | string, pattern?: string) => string;

/** A string must be a decimal number that the caller has checked. */
export type NumeralWriter = (value: number | bigint | string) => string;

/** The pack `numbering/<name>`: rules, of which only the system's own set is public. */
export interface NumberingPack {
  readonly rules: string;
}

/** Each `icu4ts/numbering/<name>` brings it. */
export const NUMERALS = /* @__PURE__ */ new Feature<(pack: NumberingPack, fallback?: DigitFallback) => NumeralWriter>(
  'numbering/roman',
);

/**
 * The writer for one of CLDR's algorithmic numbering systems, such as `hebr`. The caller has checked that the name is
 * one. Without `fallback`, what the system cannot write (5,000 in Roman numerals) gets the root locale's digits.
 */
export function algorithmicNumbering(name: string, fallback?: DigitFallback): NumeralWriter {
  const pack = requirePack<NumberingPack>(`numbering/${name}`, `The numbering system ${name}`);
  return NUMERALS.require()(pack, fallback);
}
