// The formats that the styles of simple arguments stand for.
import { memoize } from '../core/cache.js';
import { problemOf, PatternSyntaxError } from '../core/errors.js';
import { missingPart, type ResolvedLocale } from '../locale/negotiation.js';
import { isAlgorithmic, numberingSystemName } from '../locale/numbering-system.js';
import { integerOperands } from '../number/plural-select.js';
import type { RuleBasedNumberFormat } from '../number/rbnf/rule-based-number-format.js';
import type { RuleGroup } from '../number/rbnf/spellout-data.js';
import { writeSmallCount, type NumberWriter } from '../number/shown.js';
import { currencyEngine } from '../number/slots.js';
import { standardWriter } from '../number/standard-number.js';
import type { MessageSettings } from './settings.js';
import { dateSlot, numberStyles, numberStylesSlot, spelloutSlot, type DateArgumentWriter } from './slots.js';
import { DATE_KEYWORD, numberKeyword, skeletonOf } from './style-syntax.js';
import type { ParsedMessage, SimpleArgument } from './tree.js';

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

/** Refuses malformed number patterns and skeletons at once, as ICU does, although their writers are made later. */
export function checkNumberStyles({ allArguments }: ParsedMessage, source: string): void {
  for (const argument of allArguments) {
    if (argument.type === 'number' && argument.style && !numberKeyword(argument.style)) {
      placed(argument, source, () => numberStyles().checkStyle(argument.style));
    }
  }
}

/** `currency` is that of a CurrencyAmount. */
export function numberWriter(locale: ResolvedLocale, style: string, currency?: string): NumberWriter {
  if (!numberStylesSlot.engine) {
    const keyword = numberKeyword(style);
    // The currency data brings the feature too, so one import mends both.
    if (currency || keyword === 'currency') currencyEngine(locale);
    else if (keyword && !isAlgorithmic(numberingSystemName(locale))) return standardWriter(locale, keyword);
  }
  return numberStyles().styleWriter(locale, style, currency);
}

export interface CountWriter extends NumberWriter {
  /** `writeSmallCount` with `group` serves the whole numbers below this. */
  readonly asciiLimit: number;
  readonly group: string;
}

/** The locale's plain format, for `#` and `{n}`, with a short cut for the small whole numbers that most counts are. */
export const countWriter = /* @__PURE__ */ memoize((locale: ResolvedLocale): CountWriter => {
  const { format, formatToParts, operands } = numberWriter(locale, '');
  // Most locales write a count below a million in ASCII digits, with one separator before the last three.
  const group = format(1000).slice(1, -3);
  const isAscii = format(999) === '999' && !isAlgorithmic(numberingSystemName(locale));
  const asciiLimit = !isAscii ? 0 : format(123_456) === `123${group}456` ? 1e6 : 1000;
  const isWhole = (value: unknown): value is number => typeof value === 'number' && value > 0 && (value | 0) === value;
  return {
    format: (value) => (isWhole(value) && value < asciiLimit ? writeSmallCount(value, group) : format(value)),
    formatToParts,
    asciiLimit,
    group,
    operands: (value) => (isWhole(value) ? integerOperands(value) : operands(value)),
  };
});

/** For a plain argument, the short date and time. */
export function dateWriter(argument: SimpleArgument, settings: MessageSettings): DateArgumentWriter {
  const { type, style } = argument;
  const { locale, requestedLocale, zone } = settings;
  const { engine } = dateSlot;
  if (!engine) throw missingPart(locale, 'dates');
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

export function ruleFormat({ type, style }: SimpleArgument, locale: ResolvedLocale): RuleBasedNumberFormat {
  if (!spelloutSlot.engine) throw missingPart(locale, 'spellout');
  return spelloutSlot.engine(locale, type as RuleGroup, style);
}
