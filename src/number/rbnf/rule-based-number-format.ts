import { checkInteger, checkOneOf, checkThis, illegal } from '../../core/arguments.js';
import { checkCapitalization } from '../../core/capitalization.js';
import type { CapitalizationContext } from '../../core/display-context.js';
import { MAX_NUMBER_DIGITS } from '../../core/limits.js';
import { literalParts, type FormatPart } from '../../core/parts.js';
import { lockConstants } from '../../core/sharing.js';
import type { LocaleInput, SingleLocale } from '../../locale/ids/locale-input.js';
import { ULocale } from '../../locale/ulocale.js';
import { sameSymbols, symbolsOf, type DecimalFormatSymbols } from '../decimal-format-symbols.js';
import type { NumberInput } from '../decimal/decimal.js';
import { RoundingMode } from '../decimal/rounding-mode.js';
import { numbersPart } from '../number-data.js';
import { NumberFormat } from '../number-format.js';
import { labelsIn, publicSet } from './rule-labels.js';
import { localeRules, RuleState, userRules, type RuleSettings } from './rule-state.js';
import { spelloutPart, type RuleGroup } from './spellout-data.js';

function isGroup(value: unknown): value is RuleGroup {
  return value === 'spellout' || value === 'ordinal' || value === 'duration' || value === 'numbering-system';
}

function stateFor(first: unknown, second: unknown, third: unknown): RuleState {
  if (first instanceof RuleState) return first;
  if (isGroup(second)) return localeRules(spelloutPart.resolve(first as LocaleInput), second);
  if (isGroup(first)) return localeRules(spelloutPart.resolve(second as LocaleInput), first);
  const hasLocalizations = Array.isArray(second) && Array.isArray(second[0]);
  const locale = numbersPart.resolve((hasLocalizations ? third : (second ?? third)) as LocaleInput);
  return userRules(first as string, locale, hasLocalizations ? (second as string[][]) : undefined);
}

/**
 * Writes numbers by rules: in words, as ordinals, as durations, or in numerals such as Roman ones. It does not parse.
 *
 * @example
 * ```ts
 * new RuleBasedNumberFormat('en', RuleBasedNumberFormat.SPELLOUT).format(1234); // "one thousand two hundred thirty-four"
 * new RuleBasedNumberFormat('fr', RuleBasedNumberFormat.SPELLOUT).format(1, '%spellout-ordinal-feminine'); // "première"
 * new RuleBasedNumberFormat('0: none; 1: one; 2: =#,##0= of them;', 'en').format(1200); // "1,200 of them"
 * ```
 */
export class RuleBasedNumberFormat extends NumberFormat {
  /** Numbers in words: "twenty-one". */
  static readonly SPELLOUT = 'spellout';
  /** Ordinals in digits: "21st". */
  static readonly ORDINAL = 'ordinal';
  /** Seconds as hours, minutes and seconds: "1:02:10". Only English, Irish and Maltese have such rules. */
  static readonly DURATION = 'duration';
  /** Roman, Greek, Hebrew and other numerals, chosen by the name of a rule set. */
  static readonly NUMBERING_SYSTEM = 'numbering-system';

  readonly #state: RuleState;

  /** With one group of a locale's rules. A language without rules of its own gets digits. */
  constructor(locale: LocaleInput | undefined, group: RuleGroup);
  /** With one group of the default locale's rules. */
  constructor(group: RuleGroup);
  /** With rules of your own. The locale gives the digits, the symbols and the plural categories. */
  constructor(description: string, locale?: LocaleInput);
  /**
   * With rules of your own, and names to display. The first row of `localizations` lists public rule sets, the default
   * one first. Each later row has a locale, then a name for each of those sets.
   */
  constructor(description: string, localizations: readonly (readonly string[])[], locale?: LocaleInput);
  /** @internal */
  constructor(state: RuleState);
  constructor(first: unknown, second?: unknown, third?: unknown) {
    super();
    this.#state = stateFor(first, second, third);
  }

  /** Formats a number with the named rule set, or with the default one. */
  format(value: NumberInput, ruleSet?: string): string {
    checkThis(this);
    const { book, defaultSet } = this.#state.settings;
    return this.#state.format(value, ruleSet === undefined ? defaultSet : publicSet(book, ruleSet));
  }

  /** The whole text as one `literal` part, since rules do not label what they write. */
  formatToParts(value: NumberInput, ruleSet?: string): FormatPart[] {
    checkThis(this);
    return literalParts(this.format(value, ruleSet));
  }

  /** The names of the public rule sets, such as `%spellout-ordinal`. */
  getRuleSetNames(): string[] {
    return [...this.#state.settings.labels.names];
  }

  /** The rule set that {@link format} uses when none is named. */
  getDefaultRuleSetName(): string {
    return this.#state.settings.defaultSet.name;
  }

  /** With another default rule set, or with `null` the initial one. */
  withDefaultRuleSet(name: string | null): RuleBasedNumberFormat {
    const { book, initialSet } = this.#state.settings;
    return this.#with({ defaultSet: name === null ? initialSet : publicSet(book, name) });
  }

  /** The locales for which the constructor was given names to display. */
  getRuleSetDisplayNameLocales(): ULocale[] {
    return [...this.#state.settings.labels.byLocale.keys()].sort().map((name) => new ULocale(name));
  }

  /** A name to display for each of {@link getRuleSetNames}. */
  getRuleSetDisplayNames(locale?: SingleLocale): string[] {
    return labelsIn(this.#state.settings.labels, locale);
  }

  /** The name to display for one rule set. */
  getRuleSetDisplayName(name: string, locale?: SingleLocale): string {
    const label = this.getRuleSetDisplayNames(locale)[this.getRuleSetNames().indexOf(name)];
    if (label === undefined) throw illegal('rule set', name, 'one that getRuleSetNames() lists');
    return label;
  }

  /** With other digits and signs wherever the rules write digits. */
  withDecimalFormatSymbols(symbols: DecimalFormatSymbols): RuleBasedNumberFormat {
    return this.#with({ symbols: symbolsOf(symbols) });
  }

  /** The context that decides whether the text starts with a capital. */
  getContext(): CapitalizationContext {
    return this.#state.settings.context;
  }

  /** With the capitalization for a context, such as the start of a sentence. */
  withContext(context: CapitalizationContext): RuleBasedNumberFormat {
    return this.#with({ context: checkCapitalization(context) });
  }

  /** How fraction digits are rounded off. With the default, `RoundingMode.UNNECESSARY`, all of them stay. */
  getRoundingMode(): RoundingMode {
    return this.#state.settings.mode;
  }

  /** With rounding to {@link getMaximumFractionDigits} digits before the rules apply. */
  withRoundingMode(mode: RoundingMode): RuleBasedNumberFormat {
    return this.#with({ mode: checkOneOf(mode, RoundingMode, 'rounding mode') });
  }

  /** How many fraction digits a rounding mode keeps: 3 by default. */
  getMaximumFractionDigits(): number {
    return this.#state.settings.maxFraction;
  }

  /** With another count of fraction digits. As in ICU, it has an effect only together with a rounding mode. */
  withMaximumFractionDigits(count: number): RuleBasedNumberFormat {
    return this.#with({ maxFraction: checkInteger(count, 'maximum of fraction digits', 0, MAX_NUMBER_DIGITS) });
  }

  /** The locale whose data is in use. */
  getLocale(): ULocale {
    return new ULocale(this.#state.settings.locale.dataId);
  }

  /** Whether `other` has the same rules, locale and settings. */
  equals(other: unknown): boolean {
    if (!(other instanceof RuleBasedNumberFormat)) return false;
    const [mine, theirs] = [this.#state.settings, other.#state.settings];
    const summary = ({ defaultSet, labels, locale, context, mode, maxFraction }: RuleSettings): string =>
      JSON.stringify([defaultSet.name, labels.names, [...labels.byLocale], locale.dataId, context, mode, maxFraction]);
    return (
      String(other) === String(this) && summary(mine) === summary(theirs) && sameSymbols(mine.symbols, theirs.symbols)
    );
  }

  /** The rules, as the constructor reads them. */
  override toString(): string {
    return this.#state.settings.book.description;
  }

  #with(changes: Partial<RuleSettings>): RuleBasedNumberFormat {
    return new RuleBasedNumberFormat(new RuleState({ ...this.#state.settings, ...changes }));
  }
}

lockConstants(RuleBasedNumberFormat);
