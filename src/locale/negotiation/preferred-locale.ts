import type { Lineage } from './ancestors.js';
import { isLocaleList, localeText, type LocaleInput } from '../ids/locale-input.js';
import { candidatesFor } from './negotiation.js';

/** The locale that the formatters would choose if all of CLDR were loaded. */
export function preferredLocale(input: LocaleInput | undefined): Lineage {
  if (input === undefined) return candidatesFor([], true)[0]!;
  return candidatesFor(
    isLocaleList(input) ? Array.from(input, localeText) : [localeText(input)],
    isLocaleList(input),
  )[0]!;
}
