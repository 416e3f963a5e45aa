// The formats that the styles of simple arguments stand for.
import { memoize } from '../../core/cache.js';
import { PatternSyntaxError, problemOf } from '../../core/errors.js';
import type { ResolvedLocale } from '../../locale/negotiation/negotiation.js';
import { isAlgorithmic, numberingSystemName } from '../../locale/numbering-system.js';
import { CURRENCIES } from '../../number/currency/features.js';
import type { RuleBasedNumberFormat } from '../../number/rbnf/rule-based-number-format.js';
import type { RuleGroup } from '../../number/rbnf/spellout-data.js';
import type { NumberWriter } from '../../number/write/number-writer.js';
import { standardWriter, type StandardStyle } from '../../number/write/standard-styles.js';
import { MESSAGE_DATES, MESSAGE_SPELLOUT, NUMBER_STYLES, type DateArgumentWriter } from '../features.js';
import type { MessageSettings } from '../message-settings.js';
import { numberKeyword, skeletonOf } from '../syntax/style-syntax.js';
import type { ParsedMessage, SimpleArgument } from '../syntax/tree.js';

/** Reports a fault in a style at its place in the message. */
function withPlaceInMessage<Result>({ style, end }: SimpleArgument, source: string, make: () => Result): Result {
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
      withPlaceInMessage(argument, source, () => NUMBER_STYLES.require().checkStyle(argument.style));
    }
  }
}

const standardWriters = /* @__PURE__ */ memoize<ResolvedLocale, Partial<Record<StandardStyle, NumberWriter>>>(
  () => ({}),
);

/** The empty style is the locale's plain one, which `#` and `{n}` have. `currency` is that of a CurrencyAmount. */
export function numberWriter(locale: ResolvedLocale, style: string, currency?: string): NumberWriter {
  const keyword = numberKeyword(style);
  if (currency || keyword === 'currency') {
    // The currency data brings the number styles too, so the error names the one import that mends both.
    if (!NUMBER_STYLES.code) CURRENCIES.require(locale);
  } else if (keyword && !isAlgorithmic(numberingSystemName(locale))) {
    return (standardWriters(locale)[keyword] ??= standardWriter(locale, keyword));
  }
  return NUMBER_STYLES.require().styleWriter(locale, style, currency);
}

/** As `numberWriter` with the empty style, which nearly every message needs. */
export const plainNumberWriter = /* @__PURE__ */ memoize((locale: ResolvedLocale) => numberWriter(locale, ''));

/** For a plain argument, the short date and time. */
export function dateWriter(argument: SimpleArgument, settings: MessageSettings): DateArgumentWriter {
  return withPlaceInMessage(argument, settings.source, () =>
    MESSAGE_DATES.require(settings.locale).writer(argument, settings),
  );
}

export function ruleFormat({ type, style }: SimpleArgument, locale: ResolvedLocale): RuleBasedNumberFormat {
  return MESSAGE_SPELLOUT.require(locale)(locale, type as RuleGroup, style);
}
