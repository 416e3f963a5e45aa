// https://unicode.org/reports/tr35/tr35-general.html#Display_Name_Elements
import { checkString, own } from '../core/arguments.js';
import { fillPlaces } from '../core/template.js';
import { joinSubtags, type LocaleId } from '../locale/ids/locale-id.js';
import type { LocaleInput } from '../locale/ids/locale-input.js';
import { legacyKeywords, variantOf } from '../locale/ids/locale-text.js';
import type { ResolvedLocale } from '../locale/negotiation/negotiation.js';
import { LANGUAGE_ALIASES } from '../locale/data/language-index.js';
import { DISPLAY_NAMES, type DisplayNameKind } from '../locale/features.js';
import { toLegacyKey, toLegacyType, toUnicodeKey } from '../locale/tables/keywords.js';
import { currenciesPart } from '../number/currency/currency-data.js';
import { namesPart, type NameData, type NameTable, type SubtagKind } from './name-data.js';

export interface NameStyle {
  readonly locale: ResolvedLocale;
  readonly data: NameData;
  readonly prefersDialects?: boolean;
  readonly isShort?: boolean;
  /** Whether a locale with a subtag that has no name has no name itself. Otherwise the code stands in. */
  readonly isStrict?: boolean;
}

function lookUp({ isShort }: NameStyle, names: NameTable | undefined, code: string): string | undefined {
  const key = code.toLowerCase();
  return key.includes('/') ? undefined : ((isShort ? own(names, `${key}/short`) : undefined) ?? own(names, key));
}

/** CLDR files some keywords under ICU's name and some under BCP 47's. */
function keywordSpellings(keyword: string): string[] {
  return [toLegacyKey(keyword) ?? '', toUnicodeKey(keyword) ?? ''];
}

function otherCodes({ data }: NameStyle, kind: SubtagKind, code: string): (string | undefined)[] {
  if (kind === 'language') return [own(LANGUAGE_ALIASES, code.toLowerCase())];
  if (kind === 'region') return [own(data.successors, code.toUpperCase())];
  return kind === 'key' ? keywordSpellings(code) : [];
}

/** The name as it stands within a locale's name. */
export function subtagName(style: NameStyle, kind: SubtagKind, code: string): string | undefined {
  const find = (other = ''): string | undefined => lookUp(style, style.data[kind], other);
  return find(code) ?? otherCodes(style, kind, code).map(find).find(Boolean);
}

/** "Simplified Han", where a locale's name has "Simplified". */
export function scriptNameAlone(style: NameStyle, code: string): string | undefined {
  return own(style.data.script, `${code.toLowerCase()}/alone`) ?? subtagName(style, 'script', code);
}

export function typeName(style: NameStyle, keyword: string, value: string): string | undefined {
  const spellings = keywordSpellings(keyword);
  if (spellings.includes('cu')) {
    const code = value.toUpperCase();
    return own(currenciesPart.data(style.locale).name, code) ?? (style.isStrict ? undefined : code);
  }
  const names = spellings.map((key) => own(style.data.type, key)).find(Boolean);
  return lookUp(style, names, value) ?? lookUp(style, names, toLegacyType(keyword, value) ?? '');
}

function keywordText(style: NameStyle, keyword: string, value: string): string | undefined {
  const name = typeName(style, keyword, value);
  if (name || style.isStrict) return name;
  const keyName = subtagName(style, 'key', keyword);
  return keyName ? fillPlaces(style.data.keywordPattern, keyName, value) : `${keyword}=${value}`;
}

/** The language's or dialect's name, and the script and region that it leaves unsaid. */
function splitDialect(style: NameStyle, id: LocaleId): [name: string | undefined, script: string, region: string] {
  const { script, region } = id;
  const language = id.language || 'und';
  const dialects = style.prefersDialects
    ? [
        [script, region],
        [script, ''],
        ['', region],
      ]
    : [];
  for (const [usedScript, usedRegion] of dialects) {
    const name =
      (usedScript || usedRegion) && lookUp(style, style.data.language, joinSubtags(language, usedScript, usedRegion));
    if (name) return [name, usedScript ? '' : script, usedRegion ? '' : region];
  }
  return [subtagName(style, 'language', language) ?? (style.isStrict ? undefined : language), script, region];
}

export function localeName(style: NameStyle, id: LocaleId): string | undefined {
  const { pattern, separator } = style.data;
  const [name, script, region] = splitDialect(style, id);
  const qualifiers: (string | undefined)[] = [];
  const add = (kind: SubtagKind, code: string): void => {
    if (code) qualifiers.push(subtagName(style, kind, code) ?? (style.isStrict ? undefined : code));
  };
  add('script', script);
  add('region', region);
  add('variant', variantOf(id));
  for (const [keyword, value] of legacyKeywords(id)) qualifiers.push(keywordText(style, keyword, value));
  if (!qualifiers.every((text) => text !== undefined)) return undefined;
  if (!name || !qualifiers.length) return name;

  // Parentheses within the pattern's own become square brackets.
  const brackets = pattern.includes('（') ? '（）［］' : '()[]';
  const [open, close] = [brackets[0]!, brackets[1]!];
  const joined = qualifiers
    .map((text) =>
      text.includes(open) || text.includes(close)
        ? text.replaceAll(open, brackets[2]!).replaceAll(close, brackets[3]!)
        : text,
    )
    .reduce((before, text) => fillPlaces(separator, before, text));
  return fillPlaces(pattern, name, joined);
}

/** The work behind ULocale's `getDisplay…` methods. */
export function displayNameOf(
  id: LocaleId,
  kind: DisplayNameKind,
  displayLocale: LocaleInput | undefined,
  detail?: string | true,
): string {
  const locale = namesPart.resolve(displayLocale);
  const style: NameStyle = { locale, data: namesPart.data(locale), prefersDialects: detail === true };
  switch (kind) {
    case 'name':
      return localeName(style, id)!;
    case 'language':
      return id.language && splitDialect(style, id)[0]!;
    case 'script':
      return scriptNameAlone(style, id.script) ?? id.script;
    case 'region':
      return subtagName(style, kind, id.region) ?? id.region;
    case 'variant': {
      const variant = variantOf(id);
      return subtagName(style, kind, variant) ?? variant;
    }
  }
  const keyword = checkString(detail, 'keyword');
  if (kind === 'key') return subtagName(style, kind, keyword) ?? keyword;
  const value = new Map(legacyKeywords(id)).get(toLegacyKey(keyword) ?? '') ?? '';
  return typeName(style, keyword, value) ?? value;
}

export function installDisplayNames(): void {
  DISPLAY_NAMES.install(displayNameOf);
}
