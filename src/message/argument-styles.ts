// The formats that the styles of simple arguments stand for.
import { memoize } from '../core/cache.js';
import { problemOf, PatternSyntaxError } from '../core/errors.js';
import type { ResolvedLocale } from '../locale/negotiation.js';
import { isAlgorithmic, numberingSystemName } from '../locale/numbering-system.js';
import { integerOperands } from '../number/plural-select.js';
import type { RuleBasedNumberFormat } from '../number/rbnf/rule-based-number-format.js';
import type { RuleGroup } from '../number/rbnf/spellout-data.js';
import { writeSmallCount, type NumberWriter } from '../number/shown.js';
import { CURRENCIES } from '../number/features.js';
import { standardWriter } from '../number/standard-number.js';
import type { MessageSettings } from './settings.js';
import { MESSAGE_DATES, NUMBER_STYLES, MESSAGE_SPELLOUT, type DateArgumentWriter } from './features.js';
import { numberKeyword, skeletonOf } from './style-syntax.js';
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
      placed(argument, source, () => NUMBER_STYLES.require().checkStyle(argument.style));
    }
  }
}

/** `currency` is that of a CurrencyAmount. */
export function numberWriter(locale: ResolvedLocale, style: string, currency?: string): NumberWriter {
  if (!NUMBER_STYLES.code) {
    const keyword = numberKeyword(style);
    // The currency data brings the feature too, so one import mends both.
    if (currency || keyword === 'currency') CURRENCIES.require(locale);
    else if (keyword && !isAlgorithmic(numberingSystemName(locale))) return standardWriter(locale, keyword);
  }
  return NUMBER_STYLES.require().styleWriter(locale, style, currency);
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
  return placed(argument, settings.source, () => MESSAGE_DATES.require(settings.locale).writer(argument, settings));
}

export function ruleFormat({ type, style }: SimpleArgument, locale: ResolvedLocale): RuleBasedNumberFormat {
  return MESSAGE_SPELLOUT.require(locale)(locale, type as RuleGroup, style);
}
