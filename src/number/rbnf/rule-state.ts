// What stands behind a RuleBasedNumberFormat.
import { checkString, illegal } from '../../core/arguments.js';
import { BoundedCache, memoize } from '../../core/cache.js';
import { capitalize, needsCapital } from '../../core/capitalization.js';
import type { CapitalizationContext } from '../../core/display-context.js';
import { PatternSyntaxError, problemOf } from '../../core/errors.js';
import { MAX_MESSAGE_LENGTH } from '../../core/limits.js';
import type { ResolvedLocale } from '../../locale/negotiation/negotiation.js';
import { rounderFor } from '../decimal/decimal-math.js';
import { round, toDecimal, type NumberInput } from '../decimal/decimal.js';
import type { RoundingMode } from '../decimal/rounding-mode.js';
import { shortDouble } from '../decimal/short-double.js';
import { localeSymbols, systemData, type Symbols } from '../number-data.js';
import { parseNumberPattern } from '../pattern/number-pattern.js';
import { patternProperties } from '../pattern/properties.js';
import { propertiesWriter } from '../pattern/styles.js';
import { integerOperands, localePluralRules, selectPlural, type PluralRule } from '../plural/plural-select.js';
import { wholePluralIndex, wholePlurals } from '../plural/whole-plurals.js';
import type { NumberWriter } from '../write/number-writer.js';
import { decimalAmount, toAmount, type Amount, type Whole } from './amount.js';
import type { RuleWriter } from './count-writer.js';
import { readRuleBook } from './rule-book.js';
import { publicNames, readLabels, type RuleLabels } from './rule-labels.js';
import { ruleWriter, writeNumber } from './rule-writer.js';
import type { RuleBook, RuleLocale, RuleSet } from './rule.js';
import { spelloutPart, type RuleGroup } from './spellout-data.js';

export interface RuleSettings {
  readonly book: RuleBook;
  /** Formats that differ in other settings share a writer, and so its tables. */
  readonly writerFor: (symbols: Symbols) => RuleWriter;
  readonly labels: RuleLabels;
  readonly initialSet: RuleSet;
  readonly defaultSet: RuleSet;
  readonly locale: ResolvedLocale;
  readonly symbols: Symbols;
  readonly context: CapitalizationContext;
  /** With `unnecessary`, nothing is rounded. */
  readonly mode: RoundingMode;
  readonly maxFraction: number;
}

/** Far above any language's need. A rule takes much more memory than its text, so the length alone is no bound. */
const MAX_RULES = 10_000;
const CACHED_BOOKS = 32;
const CACHED_PATTERNS = 32;
/** Plural rules look at no more than a large number's last digits, and at its being large. */
const PLURAL_PERIOD = 10n ** 15n;

const localeBooks = /* @__PURE__ */ new BoundedCache<string, RuleBook>(CACHED_BOOKS);
const writersOf = /* @__PURE__ */ memoize<Symbols, BoundedCache<string, NumberWriter>>(
  () => new BoundedCache(CACHED_PATTERNS),
);

function categoryFinder(rules: readonly PluralRule[]): (count: Whole) => string {
  const wholes = wholePlurals(rules);
  return (count) => {
    const exact = typeof count === 'number' ? count : Number(PLURAL_PERIOD + (count % PLURAL_PERIOD));
    const index = wholePluralIndex(wholes, exact);
    if (index < 0) return selectPlural(rules, integerOperands(exact));
    return index < rules.length ? rules[index]![0] : 'other';
  };
}

function ruleLocale(locale: ResolvedLocale, symbols: Symbols): RuleLocale {
  const writers = writersOf(symbols);
  const ownPattern = systemData(symbols).patterns.decimal;
  let cardinal: ReturnType<typeof categoryFinder> | undefined;
  let ordinal: typeof cardinal;
  return {
    decimalSeparator: symbols.decimal,
    minusSign: symbols.minus,
    formatDecimal(value, pattern = ownPattern) {
      const writer =
        writers.get(pattern) ?? writers.set(pattern, propertiesWriter(patternProperties(pattern), symbols));
      return writer.format(value);
    },
    pluralCategory(count, type) {
      if (type === 'ordinal') return (ordinal ??= categoryFinder(localePluralRules(locale, type)))(count);
      return (cardinal ??= categoryFinder(localePluralRules(locale, type)))(count);
    },
  };
}

export class RuleState {
  readonly settings: RuleSettings;
  readonly #writer: RuleWriter;
  readonly #isCapital: boolean;

  constructor(settings: RuleSettings) {
    this.settings = settings;
    this.#writer = settings.writerFor(settings.symbols);
    this.#isCapital = needsCapital(settings.context, spelloutPart.find(settings.locale)?.capitals);
  }

  format(value: NumberInput, set: RuleSet): string {
    const text = writeNumber(this.#writer, set, this.#amountOf(value));
    return this.#isCapital ? capitalize(text, this.settings.locale.language) : text;
  }

  #amountOf(value: NumberInput): Amount | number {
    const short = typeof value === 'number' ? value : shortDouble(value);
    // Rules know no negative zero.
    if (Number.isSafeInteger(short)) return short || 0;
    const { mode, maxFraction } = this.settings;
    const isKept = mode === 'unnecessary';
    if (typeof value === 'number' && (isKept || !Number.isFinite(value))) return toAmount(value);
    const decimal = toDecimal(value);
    return decimalAmount(isKept ? decimal : round(decimal, maxFraction, rounderFor(mode)));
  }
}

function initialState(book: RuleBook, locale: ResolvedLocale, labels?: RuleLabels): RuleState {
  const initialSet = labels ? book.sets.get(labels.names[0]!)! : book.defaultSet;
  return new RuleState({
    book,
    writerFor: memoize((symbols) => ruleWriter(book, ruleLocale(locale, symbols))),
    labels: labels ?? { names: publicNames(book), byLocale: new Map() },
    initialSet,
    defaultSet: initialSet,
    locale,
    symbols: localeSymbols(locale),
    context: 'capitalization-none',
    mode: 'unnecessary',
    maxFraction: 3,
  });
}

const sharedStates = /* @__PURE__ */ memoize((book: RuleBook) =>
  memoize((locale: ResolvedLocale) => initialState(book, locale)),
);

export function localeRules(locale: ResolvedLocale, group: RuleGroup): RuleState {
  const description = spelloutPart.data(locale)[group];
  return sharedStates(localeBooks.get(description) ?? localeBooks.set(description, readRuleBook(description)))(locale);
}

export function userRules(
  description: string,
  locale: ResolvedLocale,
  localizations?: readonly (readonly string[])[],
): RuleState {
  // A lone word is a valid rule, but far more likely it is a locale whose group of rules was left out or misspelled.
  if (!/[:;]/.test(checkString(description, 'rules', MAX_MESSAGE_LENGTH))) {
    throw illegal('rules', description, 'rules that end in ";", or a locale followed by a group such as "spellout"');
  }
  if (description.split(';', MAX_RULES + 2).length > MAX_RULES + 1) {
    throw illegal('rules', description, `at most ${MAX_RULES} rules`);
  }
  const book = readRuleBook(description);
  for (const [pattern, index] of book.patterns) {
    try {
      parseNumberPattern(pattern);
    } catch (error) {
      if (!(error instanceof PatternSyntaxError)) throw error;
      throw new PatternSyntaxError(problemOf(error), description, index + error.index);
    }
  }
  return initialState(book, locale, localizations && readLabels(book, localizations));
}
