import type { Calendar } from '../calendar/calendar.js';
import { calendarTypeFor } from '../calendar/systems.js';
import { checkBoolean, checkInteger, checkOneOf, checkString, checkThis, illegal } from '../core/arguments.js';
import { BoundedCache, memoize } from '../core/cache.js';
import { IllegalArgumentError, show } from '../core/errors.js';
import { Format } from '../core/format.js';
import { MAX_PATTERN_LENGTH } from '../core/limits.js';
import { pushLiteral, type FormatPart } from '../core/parts.js';
import { FACTORY, lockConstants, noConstructor } from '../core/sharing.js';
import type { LocaleInput } from '../locale/ids/locale-input.js';
import type { ResolvedLocale } from '../locale/negotiation/negotiation.js';
import { ULocale } from '../locale/ulocale.js';
import { adjustFields, makeRequest } from './generator/adjust-fields.js';
import { bestPattern } from './generator/best-pattern.js';
import { calendarTypeOf, DATES } from './packs/calendar-data.js';
import { appendItem, fieldName } from './generator/field-labels.js';
import { FIELDS, USUAL_LETTERS, type PatternField } from './fields.js';
import { emptyRules, localeRules, type GeneratorRules } from './generator/generator-rules.js';
import { HOUR_LETTERS, type HourCycle } from './hour-cycle.js';
import { LETTERS, PATTERN_LETTERS, SKELETON_LETTERS } from './letters.js';
import { AddedPatternInfo, conflictOf } from './generator/pattern-info.js';
import { patternEntry, patternTable } from './generator/pattern-table.js';
import { skeletonOf, spell, spellBase } from './skeleton.js';
import { styleIndexOf, type DateStyle } from './styles.js';
import { checkPlaces, splitPattern, tokenize } from './tokens.js';

type Edit = (rules: GeneratorRules) => Partial<GeneratorRules>;

const CACHED_PATTERNS = 128;

const checkField = (field: PatternField): PatternField => checkOneOf(field, FIELDS, 'field');
const checkOptions = (options: number): number => checkInteger(options, 'match options', 0, 0xffff);

/** A template is a pattern too, once its places are filled. */
function checkTemplate(template: string, what: string, allowedPlaces: number): string {
  tokenize(checkPlaces(template, what, 2, allowedPlaces));
  return template;
}

/**
 * Finds the pattern that a locale uses for a skeleton, which lists fields without saying their order or punctuation.
 *
 * @example
 * ```ts
 * DateTimePatternGenerator.getInstance('de').getBestPattern('yMMMd'); // "d. MMM y"
 * DateTimePatternGenerator.getInstance('ja').getBestPattern('MMMdjm'); // "M月d日 H:mm"
 * ```
 */
export class DateTimePatternGenerator extends Format {
  static readonly ERA = 'era';
  static readonly YEAR = 'year';
  static readonly QUARTER = 'quarter';
  static readonly MONTH = 'month';
  static readonly WEEK_OF_YEAR = 'week-of-year';
  static readonly WEEK_OF_MONTH = 'week-of-month';
  static readonly WEEKDAY = 'weekday';
  static readonly DAY = 'day';
  static readonly DAY_OF_YEAR = 'day-of-year';
  static readonly DAY_OF_WEEK_IN_MONTH = 'day-of-week-in-month';
  static readonly DAYPERIOD = 'dayperiod';
  static readonly HOUR = 'hour';
  static readonly MINUTE = 'minute';
  static readonly SECOND = 'second';
  static readonly FRACTIONAL_SECOND = 'fractional-second';
  static readonly ZONE = 'zone';

  /** Hours, minutes and seconds keep the lengths that the locale gives them. */
  static readonly MATCH_NO_OPTIONS = 0;
  /** The hour takes the length that it has in the skeleton. */
  static readonly MATCH_HOUR_FIELD_LENGTH = 2048;
  /** Every field takes the length that it has in the skeleton. */
  static readonly MATCH_ALL_FIELDS_LENGTH = 65535;

  /** The widths of {@link getFieldDisplayName}. */
  static readonly DisplayWidth = /* @__PURE__ */ Object.freeze({
    WIDE: 'wide',
    ABBREVIATED: 'abbreviated',
    NARROW: 'narrow',
  } as const);
  /** The class of {@link withAddedPattern}'s last argument. */
  static readonly PatternInfo = AddedPatternInfo;

  static readonly #forLocale = /* @__PURE__ */ memoize(
    (locale: ResolvedLocale) =>
      new DateTimePatternGenerator(FACTORY, locale, localeRules(locale, calendarTypeFor(locale)), []),
  );

  /** Unset in the empty generator. */
  readonly #locale: ResolvedLocale | undefined;
  readonly #rules: GeneratorRules;
  /** What the `with…` methods changed, to be done again in another calendar. */
  readonly #edits: readonly Edit[];
  readonly #patterns = new BoundedCache<string, { pattern: string; options: number }>(CACHED_PATTERNS);

  private constructor(
    key: typeof FACTORY,
    locale: ResolvedLocale | undefined,
    rules: GeneratorRules,
    edits: readonly Edit[],
  ) {
    super();
    if (key !== FACTORY) throw noConstructor('DateTimePatternGenerator.getInstance');
    this.#locale = locale;
    this.#rules = rules;
    this.#edits = edits;
    Object.freeze(this);
  }

  /** The generator with the patterns of the locale and its calendar. */
  static getInstance(locale?: LocaleInput): DateTimePatternGenerator {
    return DateTimePatternGenerator.#forLocale(DATES.resolve(locale));
  }

  /** A generator without patterns, to be filled by {@link withAddedPattern}. */
  static getEmptyInstance(): DateTimePatternGenerator {
    return new DateTimePatternGenerator(FACTORY, undefined, emptyRules(), []);
  }

  /** The locale's pattern for a skeleton. `j`, `J` and `C` in it stand for the locale's own kind of hour. */
  getBestPattern(skeleton: string, options: number = DateTimePatternGenerator.MATCH_NO_OPTIONS): string {
    checkThis(this);
    // Nearly every caller keeps to one set of options, so a skeleton has one place in the cache.
    const known = this.#patterns.get(skeleton);
    if (known?.options === options) return known.pattern;
    const pattern = bestPattern(this.#rules, skeleton, checkOptions(options));
    return this.#patterns.set(skeleton, { pattern, options }).pattern;
  }

  /** The same as {@link getBestPattern}. */
  format(skeleton: string, options?: number): string {
    checkThis(this);
    return this.getBestPattern(skeleton, options);
  }

  /** The best pattern, split into its fields and the literals between them, with their quotes. */
  formatToParts(skeleton: string, options?: number): FormatPart[] {
    checkThis(this);
    const parts: FormatPart[] = [];
    for (const { letter, source } of splitPattern(this.getBestPattern(skeleton, options))) {
      // A user's template may bring letters that are no fields.
      if (letter && PATTERN_LETTERS.includes(letter)) parts.push({ type: LETTERS[letter].part, value: source });
      else pushLiteral(parts, source);
    }
    return parts;
  }

  /** The fields of a pattern in canonical order: `dd-MMM` gives `MMMdd`. */
  getSkeleton(pattern: string): string {
    checkThis(this);
    return spell(skeletonOf(tokenize(pattern, SKELETON_LETTERS)), 'count');
  }

  /** As {@link getSkeleton}, without the lengths of numbers: `dd-MMM` gives `MMMd`. */
  getBaseSkeleton(pattern: string): string {
    checkThis(this);
    return spellBase(skeletonOf(tokenize(pattern, SKELETON_LETTERS)));
  }

  /** Every pattern that the generator has, by skeleton, apart from those that are one bare letter. */
  getSkeletons(): Map<string, string> {
    const listed = this.#rules.table.filter(({ pattern }) => !USUAL_LETTERS.includes(pattern));
    return new Map(listed.map(({ skeleton, pattern }) => [spell(skeleton, 'count'), pattern]));
  }

  /** The base skeleton of every pattern that the generator has. */
  getBaseSkeletons(): Set<string> {
    return new Set(this.#rules.table.map(({ skeleton }) => spellBase(skeleton)));
  }

  /** Gives the fields of a pattern the widths and letters that they have in a skeleton. */
  replaceFieldTypes(
    pattern: string,
    skeleton: string,
    options: number = DateTimePatternGenerator.MATCH_NO_OPTIONS,
  ): string {
    tokenize(pattern);
    return adjustFields(pattern, makeRequest(this.#rules, skeleton, checkOptions(options)));
  }

  /**
   * Adds a pattern. One that conflicts with another replaces it if `override` is set, and is otherwise left out. `info`
   * receives the conflict; without `info`, a pattern that is left out is an {@link IllegalArgumentError}.
   */
  withAddedPattern(pattern: string, override = false, info?: AddedPatternInfo): DateTimePatternGenerator {
    if (!tokenize(pattern).some(({ letter }) => letter)) throw illegal('date pattern', pattern, 'at least one field');
    if (info !== undefined && (typeof info !== 'object' || !info)) throw illegal('pattern info', info, 'a PatternInfo');
    const entry = patternEntry(pattern);
    const conflict = conflictOf(this.#rules.table, entry, checkBoolean(override, 'override'));
    if (info) {
      info.status = conflict?.kind ?? 'ok';
      info.conflictingPattern = conflict?.pattern ?? null;
    } else if (conflict && !override) {
      throw new IllegalArgumentError(
        `${show(pattern)} conflicts with ${show(conflict.pattern)}. Pass true to override it.`,
      );
    }
    return this.#with(({ table }) => ({
      table: !override && conflictOf(table, entry, override) ? table : patternTable([...table, entry]),
    }));
  }

  /** The template that joins a date, `{1}`, and a time, `{0}`. */
  getDateTimeFormat(style: DateStyle = 'medium'): string {
    return this.#rules.dateTimeFormats[styleIndexOf(style)]!;
  }

  /** Sets the template that joins a date and a time, for every style. */
  withDateTimeFormat(template: string): DateTimePatternGenerator;
  /** Sets the template that joins a date and a time, for one style. */
  withDateTimeFormat(style: DateStyle, template: string): DateTimePatternGenerator;
  withDateTimeFormat(first: string, second?: string): DateTimePatternGenerator {
    const chosen = second === undefined ? undefined : styleIndexOf(first);
    const template = checkTemplate(second ?? first, 'date-time format', 2);
    return this.#with((rules) => ({
      dateTimeFormats: rules.dateTimeFormats.map((old, index) => (index === (chosen ?? index) ? template : old)),
    }));
  }

  /** What stands between seconds and their fraction. */
  getDecimal(): string {
    return this.#rules.decimal;
  }

  /** Sets what stands between seconds and their fraction, as pattern text. */
  withDecimal(decimal: string): DateTimePatternGenerator {
    tokenize(decimal);
    return this.#with(() => ({ decimal }));
  }

  /** The template that adds a field, `{1}`, named `{2}`, to a pattern, `{0}`, that lacks it. */
  getAppendItemFormat(field: PatternField): string {
    return appendItem(this.#rules, checkField(field));
  }

  /** Sets the template of {@link getAppendItemFormat}. */
  withAppendItemFormat(field: PatternField, template: string): DateTimePatternGenerator {
    checkField(field);
    checkTemplate(template, 'append item format', 3);
    return this.#with((rules) => ({ appendItems: { ...rules.appendItems, [field]: template } }));
  }

  /** The name that an appended field is labelled with: its wide display name. */
  getAppendItemName(field: PatternField): string {
    return this.getFieldDisplayName(field, 'wide');
  }

  /** Sets the name of {@link getAppendItemName}. */
  withAppendItemName(field: PatternField, name: string): DateTimePatternGenerator {
    checkField(field);
    checkString(name, 'field name', MAX_PATTERN_LENGTH);
    return this.#with(({ fieldNames }) => ({
      fieldNames: { ...fieldNames, wide: { ...fieldNames.wide, [field]: name } },
    }));
  }

  /** The locale's word for a field, such as "month". */
  getFieldDisplayName(field: PatternField, width: 'wide' | 'abbreviated' | 'narrow' = 'wide'): string {
    return fieldName(
      this.#rules,
      checkField(field),
      checkOneOf(width, ['wide', 'abbreviated', 'narrow'] as const, 'width'),
    );
  }

  /** The kind of hour that `j` stands for. */
  getDefaultHourCycle(): HourCycle {
    const preferred = this.#rules.hours.preferred || 'H';
    const cycle = Object.keys(HOUR_LETTERS).find((key) => HOUR_LETTERS[key] === preferred)!;
    return `hour-cycle-${cycle.slice(1)}` as HourCycle;
  }

  /** Takes the locale's patterns for another calendar, given as a {@link Calendar} or by its type. */
  withCalendar(calendar: Calendar | string): DateTimePatternGenerator {
    const type = calendarTypeOf(calendar);
    if (!this.#locale) return this;
    const rules = this.#edits.reduce(
      (edited, edit) => ({ ...edited, ...edit(edited) }),
      localeRules(this.#locale, type),
    );
    return new DateTimePatternGenerator(FACTORY, this.#locale, rules, this.#edits);
  }

  getLocale(): ULocale {
    return new ULocale(this.#locale?.dataId ?? 'und');
  }

  equals(other: unknown): boolean {
    if (!(other instanceof DateTimePatternGenerator)) return false;
    return other === this || other.#description() === this.#description();
  }

  #description(): string {
    const patterns = this.#rules.table.map(({ key, pattern }) => [key, pattern]);
    return JSON.stringify([this.#locale?.dataId, { ...this.#rules, table: patterns }]);
  }

  #with(edit: Edit): DateTimePatternGenerator {
    return new DateTimePatternGenerator(FACTORY, this.#locale, { ...this.#rules, ...edit(this.#rules) }, [
      ...this.#edits,
      edit,
    ]);
  }
}

lockConstants(DateTimePatternGenerator);
