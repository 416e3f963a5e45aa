// The code of ULocale's less common methods travels with the table that it reads.
import { defaultLocaleTag } from './negotiation/defaults.js';
import { Feature } from './feature.js';
import type { LocaleId } from './ids/locale-id.js';
import type { LocaleInput, SingleLocale } from './ids/locale-input.js';
import { preferredLocale } from './negotiation/preferred-locale.js';
import type { ULocaleBuilder } from './tables/builder.js';

export type Keyword = readonly [key: string, type: string];

export interface Aliases {
  replaceIrregularTag(tag: string): string;
  canonicalize(id: LocaleId): LocaleId;
  iso3Language(id: LocaleId): string;
  iso3Region(id: LocaleId): string;
  isoCodes(kind: 'Languages' | 'Regions'): string[];
}

export interface Keywords {
  readonly Builder: typeof ULocaleBuilder;
  toUnicodeKey(keyword: string): string | null;
  toUnicodeType(keyword: string, value: string): string | null;
  toUnicodeKeyword(key: string, type: string): Keyword;
  toLegacyKey(keyword: string): string | null;
  toLegacyType(keyword: string, value: string): string | null;
  toLegacyKeyword(key: string, type: string): Keyword;
}

export interface LikelySubtags {
  maximize(id: LocaleId): LocaleId;
  minimize(id: LocaleId, keep?: 'script' | 'region'): LocaleId;
}

export interface Locales {
  availableTags(): string[];
  parentTag(id: LocaleId): string | undefined;
  acceptLanguage(accepted: LocaleInput, available?: readonly SingleLocale[]): SingleLocale | undefined;
}

export interface Orientation {
  characterOrder(id: LocaleId): 'left-to-right' | 'right-to-left' | 'top-to-bottom';
}

export type DisplayNameKind = 'name' | 'language' | 'script' | 'region' | 'variant' | 'key' | 'type';

/** `detail` is a keyword, or `true` for dialect names. */
type DisplayNameWriter = (
  id: LocaleId,
  kind: DisplayNameKind,
  displayLocale: LocaleInput | undefined,
  detail?: string | true,
) => string;

export const ALIASES = /* @__PURE__ */ new Feature<Aliases>('table/aliases');
export const KEYWORDS = /* @__PURE__ */ new Feature<Keywords>('table/keywords');
export const LIKELY_SUBTAGS = /* @__PURE__ */ new Feature<LikelySubtags>('table/likely-subtags');
export const LOCALES = /* @__PURE__ */ new Feature<Locales>('table/locales');
export const ORIENTATION = /* @__PURE__ */ new Feature<Orientation>('table/orientation');
export const DISPLAY_NAMES = /* @__PURE__ */ new Feature<DisplayNameWriter>('locale/*/names');

export const displayName: DisplayNameWriter = (id, kind, displayLocale, detail) =>
  (DISPLAY_NAMES.code ?? DISPLAY_NAMES.require(preferredLocale(displayLocale ?? defaultLocaleTag())))(
    id,
    kind,
    displayLocale,
    detail,
  );
