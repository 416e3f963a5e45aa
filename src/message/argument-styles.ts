// The formats that the styles of simple arguments stand for.
import { BoundedCache, memoize } from '../core/cache.js';
import { problemOf, PatternSyntaxError } from '../core/errors.js';
import type { ResolvedLocale } from '../locale/negotiation.js';
import { localeSymbols } from '../number/number-data.js';
import { integerOperands } from '../number/plural-select.js';
import { patternProperties, type Properties } from '../number/properties.js';
import type { RuleBasedNumberFormat } from '../number/rbnf/rule-based-number-format.js';
import type { RuleGroup } from '../number/rbnf/spellout-data.js';
import { ruleBasedFormat } from '../number/rbnf/spellout-slot.js';
import { writeSmallCount, type NumberWriter } from '../number/shown.js';
import { parseSkeleton } from '../number/skeleton.js';
import { specWriter } from '../number/skeleton-writer.js';
import { propertiesWriter, styleProperties, type NumberStyle } from '../number/styles.js';
import type { MessageSettings } from './settings.js';
import { dateSlot, type DateArgumentWriter } from './slots.js';
import type { ParsedMessage, SimpleArgument } from './tree.js';

const CACHED_STYLES = 64;
const NUMBER_KEYWORD = /^\p{Pat_WS}*(?:(integer|percent|currency)\p{Pat_WS}*)?$/iu;
export const DATE_KEYWORD = /^\p{Pat_WS}*(?:(short|medium|long|full)\p{Pat_WS}*)?$/iu;

function numberKeyword(style: string): NumberStyle | undefined {
  const match = NUMBER_KEYWORD.exec(style);
  return match ? ((match[1]?.toLowerCase() ?? 'number') as NumberStyle) : undefined;
}

export function skeletonOf(style: string): string | undefined {
  return /^\p{Pat_WS}*::(.*)/su.exec(style)?.[1];
}

export function isCompact(style: string): boolean {
  return !!parseSkeleton(skeletonOf(style) ?? '').spec.compact;
}

/** Reports a fault in a style at its place in the message. */
function placed<Result>({ style, end }: SimpleArgument, source: string, make: () => Result): Result {
  try {
    return make();
  } catch (error) {
    if (!(error instanceof PatternSyntaxError)) throw error;
    const start = end - 1 - (skeletonOf(style) ?? style).length;
    throw new PatternSyntaxError(problemOf(error), source, start + error.index);
  }
}

const soundStyles = /* @__PURE__ */ new BoundedCache<string, true>(CACHED_STYLES);

/** Refuses malformed number patterns and skeletons at once, as ICU does, although their writers are made later. */
export function checkNumberStyles({ allArguments }: ParsedMessage, source: string): void {
  for (const argument of allArguments) {
    if (argument.type !== 'number' || !argument.style || soundStyles.get(argument.style)) continue;
    const { style } = argument;
    const skeleton = skeletonOf(style);
    placed(argument, source, () =>
      skeleton === undefined ? numberKeyword(style) || patternProperties(style) : parseSkeleton(skeleton),
    );
    soundStyles.set(style, true);
  }
}

/** For a style that is no skeleton. */
export function numberProperties(locale: ResolvedLocale, style: string): Properties {
  const keyword = numberKeyword(style);
  return keyword ? styleProperties(locale, keyword) : patternProperties(style);
}

function makeNumberWriter(locale: ResolvedLocale, style: string, currency: string | undefined): NumberWriter {
  const skeleton = skeletonOf(style);
  if (skeleton !== undefined)
    return specWriter(locale, { ...parseSkeleton(skeleton).spec, ...(currency && { currency }) });
  const properties = numberProperties(locale, style);
  return propertiesWriter(currency ? { ...properties, currency } : properties, localeSymbols(locale));
}

const numberWriters = /* @__PURE__ */ memoize<ResolvedLocale, BoundedCache<string, NumberWriter>>(
  () => new BoundedCache(CACHED_STYLES),
);

/** `currency` is that of a CurrencyAmount. */
export function numberWriter(locale: ResolvedLocale, style: string, currency?: string): NumberWriter {
  const writers = numberWriters(locale);
  // No style starts with a closing brace, so the two kinds of key never meet.
  const key = currency ? `}${currency}${style}` : style;
  return writers.get(key) ?? writers.set(key, makeNumberWriter(locale, style, currency));
}

/** The locale's plain format, for `#` and `{n}`, with a short cut for the small whole numbers that most counts are. */
export const countWriter = /* @__PURE__ */ memoize((locale: ResolvedLocale): NumberWriter => {
  const { format, formatToParts, operands } = numberWriter(locale, '');
  // Most locales write a count below a million in ASCII digits, with one separator before the last three.
  const group = format(1000).slice(1, -3);
  const asciiLimit = format(999) !== '999' ? 0 : format(123_456) === `123${group}456` ? 1e6 : 1000;
  const isWhole = (value: unknown): value is number => typeof value === 'number' && value > 0 && (value | 0) === value;
  return {
    format: (value) => (isWhole(value) && value < asciiLimit ? writeSmallCount(value, group) : format(value)),
    formatToParts,
    operands: (value) => (isWhole(value) ? integerOperands(value) : operands(value)),
  };
});

/** For a plain argument, the short date and time. */
export function dateWriter(argument: SimpleArgument, settings: MessageSettings): DateArgumentWriter {
  const { type, style } = argument;
  const { locale, requestedLocale, zone } = settings;
  const id = locale.ancestors[0]!;
  const engine = dateSlot.require(`The "dates" data of locale ${id}`, `locale/${id}/dates`);
  const dateSettings = placed(argument, settings.source, () => {
    if (type === 'plain') return engine.styleSettings(undefined, 'short', 'short', requestedLocale);
    const skeleton = skeletonOf(style);
    if (skeleton !== undefined) return engine.skeletonSettings(undefined, skeleton, requestedLocale);
    const match = DATE_KEYWORD.exec(style);
    if (!match) return engine.patternSettings(style, requestedLocale);
    const keyword = match[1]?.toLowerCase() ?? 'medium';
    return engine.styleSettings(
      undefined,
      type === 'date' ? keyword : 'none',
      type === 'time' ? keyword : 'none',
      requestedLocale,
    );
  });
  return engine.writer(zone === undefined ? dateSettings : dateSettings.withZone(engine.toTimeZone(zone)));
}

/** As in ICU, a rule set that the locale lacks gives way to the default one, since the names differ by language. */
export function ruleFormat({ type, style }: SimpleArgument, locale: ResolvedLocale): RuleBasedNumberFormat {
  const format = ruleBasedFormat(locale, type as RuleGroup);
  const name = /^\p{Pat_WS}*(\P{Pat_WS}+)\p{Pat_WS}*$/u.exec(style)?.[1];
  return name && format.getRuleSetNames().includes(name) ? format.withDefaultRuleSet(name) : format;
}
