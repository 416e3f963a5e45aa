// The options of Intl.DisplayNames, and the names that they choose. https://tc39.es/ecma402/#sec-intl.displaynames
import { own } from '../core/arguments.js';
import type { OptionReader } from '../core/option-reader.js';
import type { LocalePart } from '../locale/data/part.js';
import type { LocaleId } from '../locale/ids/locale-id.js';
import type { ResolvedLocale } from '../locale/negotiation/negotiation.js';
import { currenciesPart } from '../number/currency/currency-data.js';
import { DATES } from '../pattern/packs/calendar-data.js';
import { nameOf } from '../pattern/packs/name-forms.js';
import { namesPart } from './name-data.js';
import { localeName, subtagName, typeName, type NameStyle } from './name-writer.js';

const STYLES = ['long', 'short', 'narrow'] as const;
const TYPES = ['language', 'region', 'script', 'currency', 'calendar', 'dateTimeField'] as const;
const FALLBACKS = ['code', 'none'] as const;
const LANGUAGE_DISPLAYS = ['dialect', 'standard'] as const;

// prettier-ignore
export const DATE_FIELDS: readonly string[] = [
  'era', 'year', 'quarter', 'month', 'weekOfYear', 'weekday', 'day', 'dayPeriod', 'hour', 'minute', 'second', 'timeZoneName',
];
/** The keys of the data for those, where they differ. */
const FIELD_KEYS = { weekOfYear: 'week-of-year', dayPeriod: 'dayperiod', timeZoneName: 'zone' };
const FIELD_WIDTHS = { long: 'wide', short: 'abbreviated', narrow: 'narrow' } as const;

export type NameType = (typeof TYPES)[number];

export interface NameSettings {
  readonly style: (typeof STYLES)[number];
  readonly type: NameType;
  readonly fallback: (typeof FALLBACKS)[number];
  readonly languageDisplay: (typeof LANGUAGE_DISPLAYS)[number];
}

export function readNameSettings(
  read: OptionReader,
  options: { readonly [Name in keyof NameSettings]?: unknown },
): NameSettings {
  const style = read.choice(options.style, 'style', STYLES) ?? 'long';
  const type = read.choice(options.type, 'type', TYPES);
  if (!type) throw read.conflict('type', type, `one of ${TYPES.join(', ')}`);
  return {
    style,
    type,
    fallback: read.choice(options.fallback, 'fallback', FALLBACKS) ?? 'code',
    languageDisplay: read.choice(options.languageDisplay, 'languageDisplay', LANGUAGE_DISPLAYS) ?? 'dialect',
  };
}

/** The part of the data that has the names of a type. */
export function partWithNames(type: NameType): LocalePart<unknown> {
  return type === 'currency' ? currenciesPart : type === 'dateTimeField' ? DATES : namesPart;
}

/** Where those who ask for names differ. */
export interface CodeReader {
  language(code: string): LocaleId;
  scriptName(style: NameStyle, code: string): string | undefined;
}

/** A currency's code is in upper case. Within a language's name, the fallback applies to each subtag. */
export function displayName(
  locale: ResolvedLocale,
  { style, type, fallback, languageDisplay }: NameSettings,
  code: string,
  reader: CodeReader,
): string | undefined {
  let name: string | undefined;
  if (type === 'currency') name = own(currenciesPart.data(locale).name, code);
  else if (type === 'dateTimeField') {
    name = nameOf(DATES.data(locale).fieldNames, FIELD_WIDTHS[style], own(FIELD_KEYS, code) ?? code);
  } else {
    const names: NameStyle = {
      locale,
      data: namesPart.data(locale),
      prefersDialects: languageDisplay === 'dialect',
      isShort: style !== 'long',
      isStrict: fallback === 'none',
    };
    if (type === 'language') name = localeName(names, reader.language(code));
    else if (type === 'script') name = reader.scriptName(names, code);
    else name = type === 'region' ? subtagName(names, type, code) : typeName(names, type, code);
  }
  return name ?? (fallback === 'code' ? code : undefined);
}
