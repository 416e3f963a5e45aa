// The functions that take Intl's options, on the code of `icu4ts/intl`. They accept more spellings of a value than it does.
import { checkOneOf, checkString, illegal } from '../../core/arguments.js';
import { MAX_LOCALE_ID_LENGTH } from '../../core/limits.js';
import { STRICT_READER, type OptionReader } from '../../core/option-reader.js';
import { parseLocaleId } from '../../locale/ids/locale-id.js';
import { localeText } from '../../locale/ids/locale-input.js';
import { readListSettings, settingsLayout } from '../../names/list-options.js';
import { joinList, listsPart, listToParts, type ListLayout } from '../../names/list-patterns.js';
import {
  DATE_FIELDS,
  displayName,
  partWithNames,
  readNameSettings,
  type CodeReader,
} from '../../names/name-options.js';
import { scriptNameAlone } from '../../names/name-writer.js';
import { checkCurrencyCode } from '../../number/currency/currency-data.js';
import type { NumberInput } from '../../number/decimal/decimal.js';
import { pluralRounding, readPluralSettings, roundedCategory } from '../../number/options/plural-options.js';
import { writtenOperands } from '../../number/plural/plural-operands.js';
import { integerOperands, localePluralRules, pluralsPart, selectPlural } from '../../number/plural/plural-select.js';
import { wholePluralIndex, wholePlurals } from '../../number/plural/whole-plurals.js';
import { intlRelativeWriter, readRelativeSettings } from '../../relative/intl-options.js';
import { relativePart } from '../../relative/relative-data.js';
import type { ListPart } from './types.js';

/** A prop is often `null` where it is not set. */
const READER: OptionReader = {
  ...STRICT_READER,
  choice: (value, name, allowed) => STRICT_READER.choice(value ?? undefined, name, allowed),
  integer: (value, name, min, max) => STRICT_READER.integer(value ?? undefined, name, min, max),
};

export function relativeTime(
  locale: string,
  value: NumberInput,
  unit: string,
  options: Intl.RelativeTimeFormatOptions,
): string {
  const { style, numeric } = readRelativeSettings(READER, options);
  const writer = intlRelativeWriter(relativePart.resolve(locale), style);
  const name = checkString(unit, 'unit').endsWith('s') ? unit.slice(0, -1) : unit;
  const count = typeof value === 'string' && /^-?\d+$/.test(value) ? Number(value) : value;
  // A long string of digits has no word, and must stay exact.
  const isNamed = numeric === 'auto' && typeof count === 'number' && Math.abs(count) <= Number.MAX_SAFE_INTEGER;
  return writer.text(isNamed ? writer.choose(count, name, undefined) : writer.numeric(value, name))!;
}

/** As in react-intl, only the type counts. A decimal string counts as it is written: "1.0" has a fraction digit. */
export function pluralCategory(locale: string, value: NumberInput, options?: Intl.PluralRulesOptions): string {
  const settings = readPluralSettings(READER, { type: options?.type });
  const resolved = pluralsPart.resolve(locale);
  const rules = localePluralRules(resolved, settings.type);
  if (typeof value === 'string') return selectPlural(rules, writtenOperands(value));
  const index = wholePluralIndex(wholePlurals(rules), value as number);
  if (index >= 0) return rules[index]?.[0] ?? 'other';
  if (Number.isSafeInteger(value)) return selectPlural(rules, integerOperands(Math.abs(value as number)));
  return roundedCategory(rules, pluralRounding(resolved, settings), value);
}

/** Leaves out what React would not show, such as the `false` of `isNew && 'new'`. */
export function listItems<Item>(given: Iterable<Item>): Item[] {
  if (typeof given !== 'object' || !given?.[Symbol.iterator]) throw illegal('list', given, 'an array');
  return Array.from(given)
    .filter((item) => item != null && typeof item !== 'boolean' && typeof item !== 'symbol')
    .map((item) => (Object(item) === item ? item : (String(item) as Item)));
}

function layoutOf(locale: string, options: Intl.ListFormatOptions | undefined): ListLayout {
  return settingsLayout(listsPart.resolve(locale), readListSettings(READER, options ?? {}));
}

export function isTextList(items: unknown): items is string[] {
  if (!Array.isArray(items)) return false;
  // Unlike `every`, this sees the holes of a sparse array.
  for (const item of items) if (typeof item !== 'string') return false;
  return true;
}

export function listText(locale: string, texts: readonly string[], options?: Intl.ListFormatOptions): string {
  return joinList(layoutOf(locale, options), texts);
}

export function listParts<Item>(
  locale: string,
  items: readonly Item[],
  options?: Intl.ListFormatOptions,
): ListPart<Item>[] {
  // Some languages choose the conjunction by the next word, so only what is not text gets a stand-in.
  const texts = items.map((item) => (typeof item === 'string' && item ? item : '\ufffc'));
  let index = 0;
  return listToParts(layoutOf(locale, options), texts).map(({ type, value }) =>
    type === 'element' ? { type, value: items[index++]! } : { type: 'literal', value },
  );
}

const CODES: CodeReader = { language: parseLocaleId, scriptName: scriptNameAlone };

export function nameOfCode(locale: string, code: string, options: Intl.DisplayNamesOptions): string | undefined {
  const settings = readNameSettings(READER, options ?? {});
  const { type } = settings;
  let known: string;
  if (type === 'currency') known = checkCurrencyCode(code);
  else if (type === 'dateTimeField') known = checkOneOf(code, DATE_FIELDS, 'field');
  else known = type === 'language' ? localeText(code) : checkString(code, type, MAX_LOCALE_ID_LENGTH);
  return displayName(partWithNames(type).resolve(locale), settings, known, CODES);
}
