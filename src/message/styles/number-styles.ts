// Number patterns and skeletons in messages: the feature `number-styles`.
import { BoundedCache, memoize } from '../../core/cache.js';
import type { ResolvedLocale } from '../../locale/negotiation/negotiation.js';
import { localeSymbols } from '../../number/number-data.js';
import { patternProperties, type Properties } from '../../number/pattern/properties.js';
import { propertiesWriter, styleProperties } from '../../number/pattern/styles.js';
import { specWriter } from '../../number/skeleton/skeleton-writer.js';
import { parseSkeleton } from '../../number/skeleton/skeleton.js';
import type { NumberWriter } from '../../number/write/number-writer.js';
import { NUMBER_STYLES } from '../features.js';
import { numberKeyword, skeletonOf } from '../syntax/style-syntax.js';

const CACHED_STYLES = 64;
const soundStyles = /* @__PURE__ */ new BoundedCache<string, true>(CACHED_STYLES);

/** Throws a PatternSyntaxError for a malformed pattern or skeleton. */
export function checkStyle(style: string): void {
  if (soundStyles.get(style)) return;
  const skeleton = skeletonOf(style);
  if (skeleton === undefined) patternProperties(style);
  else parseSkeleton(skeleton);
  soundStyles.set(style, true);
}

export function isCompact(style: string): boolean {
  return !!parseSkeleton(skeletonOf(style) ?? '').spec.compact;
}

/** For a style that is no skeleton. */
export function numberProperties(locale: ResolvedLocale, style: string): Properties {
  const keyword = numberKeyword(style);
  return keyword ? styleProperties(locale, keyword) : patternProperties(style);
}

function makeWriter(locale: ResolvedLocale, style: string, currency: string | undefined): NumberWriter {
  const skeleton = skeletonOf(style);
  if (skeleton !== undefined) {
    return specWriter(locale, { ...parseSkeleton(skeleton).spec, ...(currency && { currency }) });
  }
  const properties = numberProperties(locale, style);
  return propertiesWriter(currency ? { ...properties, currency } : properties, localeSymbols(locale));
}

const writersOf = /* @__PURE__ */ memoize<ResolvedLocale, BoundedCache<string, NumberWriter>>(
  () => new BoundedCache(CACHED_STYLES),
);

export function styleWriter(locale: ResolvedLocale, style: string, currency: string | undefined): NumberWriter {
  const writers = writersOf(locale);
  // No style starts with a closing brace, so the two kinds of key never meet.
  const key = currency ? `}${currency}${style}` : style;
  return writers.get(key) ?? writers.set(key, makeWriter(locale, style, currency));
}

export function installNumberStyles(): void {
  NUMBER_STYLES.install({ checkStyle, isCompact, styleWriter });
}
