import { checkBoolean, checkInteger, checkOneOf, checkString, checkThis, illegal } from '../core/arguments.js';
import { Format } from '../core/format.js';
import { MAX_MESSAGE_LENGTH } from '../core/limits.js';
import type { ParsePosition } from '../core/parse-position.js';
import { toFormattedValue, type FormattedValue } from '../core/parts.js';
import { lockConstants } from '../core/sharing.js';
import { grammarLocaleOf } from '../locale/negotiation/ancestors.js';
import { isLocaleList, localeText, type LocaleInput } from '../locale/ids/locale-input.js';
import { ULocale } from '../locale/ulocale.js';
import { numbersPart } from '../number/number-data.js';
import type { TimeZone, TimeZoneInput } from '../zone/time-zone.js';
import type { MessageArguments } from './argument-types.js';
import { changeFormats, checkFormat, checkFormats, sameFormats } from './custom-formats.js';
import { JAVA_APOSTROPHES, MESSAGE_DATES, MESSAGE_FORMATS } from './features.js';
import type { ArgumentFormat, MessageSettings } from './message-settings.js';
import { checkNumberStyles } from './styles/argument-styles.js';
import { parseMessage } from './syntax/parser.js';
import { isNumbered, topArguments, type ApostropheMode, type Argument, type ParsedMessage } from './syntax/tree.js';
import { compileMessage, type MessageWriter } from './write/compile.js';
import { chunksOutput, PartsOutput, type MessagePart, type Output } from './write/output.js';
import { isDate, valueOf } from './write/values.js';

const NO_VALUES = {};

/** What the `with…` methods hand to the constructor. */
class Prepared {
  constructor(
    readonly settings: MessageSettings,
    readonly message?: ParsedMessage,
  ) {}
}

function localeSettings(
  input: LocaleInput | undefined,
): Pick<MessageSettings, 'locale' | 'requestedLocale' | 'grammarLocale'> {
  // Dates are resolved at their first use, by when there may be another default locale.
  const requestedLocale = isLocaleList(input) ? [...input, undefined].map(localeText) : (input ?? [localeText(input)]);
  const locale = numbersPart.resolve(input);
  return { locale, requestedLocale, grammarLocale: grammarLocaleOf(locale.standsInFor) };
}

function initialSettings(source: string, input: LocaleInput | undefined): MessageSettings {
  const { locale, requestedLocale, grammarLocale } = localeSettings(input);
  return {
    source,
    locale,
    requestedLocale,
    grammarLocale,
    apostropheMode: 'double-optional',
    hasTags: false,
    zone: undefined,
    isStrict: false,
    customFormats: undefined,
  };
}

/**
 * Formats a message in ICU's syntax, with plurals, choices, numbers and dates. With a literal pattern, the compiler
 * checks the arguments.
 *
 * In a bundle, `parse` and the `getFormat…` methods need `icu4ts/feature/message-formats`. Number patterns and skeletons
 * need the feature `number-styles`, and `DOUBLE_REQUIRED` needs `java-apostrophes`; `icu4ts/locale/<tag>` brings both.
 *
 * @example
 * ```ts
 * const files = new MessageFormat('{name} has {n, plural, =0 {no files} one {# file} other {# files}}.', 'en');
 * files.format({ name: 'Ana', n: 1200 }); // "Ana has 1,200 files."
 * ```
 */
export class MessageFormat<Pattern extends string = string, HasTags extends boolean = false> extends Format {
  /** The ways to read apostrophes, for {@link withPattern}. */
  static readonly ApostropheMode = /* @__PURE__ */ Object.freeze({
    DOUBLE_OPTIONAL: 'double-optional',
    DOUBLE_REQUIRED: 'double-required',
  } as const);

  readonly #settings: MessageSettings;
  readonly #message: ParsedMessage;
  #writer: MessageWriter | undefined;
  #hasNames: boolean | undefined;

  /** Parses the pattern, or throws a {@link PatternSyntaxError}. */
  constructor(pattern: Pattern, locale?: LocaleInput);
  constructor(pattern: string | Prepared, locale?: LocaleInput) {
    super();
    const prepared = pattern instanceof Prepared ? pattern : undefined;
    const settings = prepared?.settings ?? initialSettings(pattern as string, locale);
    this.#settings = settings;
    this.#message = prepared?.message ?? parseMessage(settings.source, settings);
    if (!prepared?.message) checkNumberStyles(this.#message, settings.source);
  }

  /** Formats a message once, in the default locale. */
  static format<Pattern extends string>(pattern: Pattern, values: MessageArguments<Pattern>): string;
  /** Formats a message with numbered arguments once, in the default locale. */
  static format(pattern: string, ...values: (string | number | bigint | boolean | Date | null)[]): string;
  static format(pattern: string, ...values: unknown[]): string {
    const [first] = values;
    const isWhole = values.length === 1 && typeof first === 'object' && first && !isDate(first);
    return new MessageFormat(pattern).format(isWhole ? first : values);
  }

  /** Doubles the apostrophes that the mode `DOUBLE_REQUIRED` would take for quotes, except inside arguments. */
  static autoQuoteApostrophe(pattern: string): string {
    return JAVA_APOSTROPHES.require().autoQuote(checkString(pattern, 'message', MAX_MESSAGE_LENGTH));
  }

  // Callers never pass `P` and `T`. They keep `Pattern` out of the parameter's type, which would stop a message with a
  // literal pattern from being assigned to a plain `MessageFormat`.

  /** Formats with the values of an object, a Map, or for numbered arguments an array. A missing one prints as `{name}`. */
  format<P extends string = Pattern, T extends boolean = HasTags>(values: NoInfer<MessageArguments<P, T>>): string;
  /** For a message without arguments. */
  format<P extends string = Pattern, T extends boolean = HasTags>(
    this: undefined extends MessageArguments<P, T> ? unknown : never,
  ): string;
  format(values?: unknown): string {
    checkThis(this);
    return this.#write(values, undefined);
  }

  /** Formats as {@link format} does, and labels each piece with its type and its argument. */
  formatToParts<P extends string = Pattern, T extends boolean = HasTags>(
    values: NoInfer<MessageArguments<P, T>>,
  ): MessagePart[];
  /** For a message without arguments. */
  formatToParts<P extends string = Pattern, T extends boolean = HasTags>(
    this: undefined extends MessageArguments<P, T> ? unknown : never,
  ): MessagePart[];
  formatToParts(values?: unknown): MessagePart[] {
    checkThis(this);
    const output = new PartsOutput();
    this.#write(values, output);
    return output.parts;
  }

  /** The text together with its parts and their offsets. */
  formatToValue<P extends string = Pattern, T extends boolean = HasTags>(
    values: NoInfer<MessageArguments<P, T>>,
  ): FormattedValue<MessagePart> {
    checkThis(this);
    return toFormattedValue(this.formatToParts(values as never));
  }

  /** Formats rich text. What tags return, and values other than strings, numbers and dates, stay as they are. */
  formatToChunks<Chunk = unknown, P extends string = Pattern, T extends boolean = HasTags>(
    values: NoInfer<MessageArguments<P, T, Chunk>>,
  ): (string | Chunk)[];
  /** For a message without arguments. */
  formatToChunks<P extends string = Pattern, T extends boolean = HasTags>(
    this: undefined extends MessageArguments<P, T> ? unknown : never,
  ): string[];
  formatToChunks(values?: unknown): unknown[] {
    checkThis(this);
    const chunks: unknown[] = [];
    this.#write(values, chunksOutput(chunks));
    return chunks;
  }

  /** Reads the values of numbered arguments from a whole text, or throws a {@link ParseError}. */
  parse(text: string): unknown[];
  /** Reads from the position and moves it on. On failure it sets the position's error index and returns `null`. */
  parse(text: string, position: ParsePosition): unknown[] | null;
  parse(text: string, position?: ParsePosition): unknown[] | null {
    checkThis(this);
    this.#checkNumbered('parseToMap');
    const values = MESSAGE_FORMATS.require().read(this.#message, this.#settings, text, position);
    return (
      values &&
      MESSAGE_FORMATS.require().byNumber(topArguments(this.#message), ({ name }) => values.get(name), undefined)
    );
  }

  /** Reads the values of the arguments from a whole text, or throws a {@link ParseError}. */
  parseToMap(text: string): Map<string, unknown>;
  /** Reads from the position and moves it on. On failure it sets the position's error index and returns `null`. */
  parseToMap(text: string, position: ParsePosition): Map<string, unknown> | null;
  parseToMap(text: string, position?: ParsePosition): Map<string, unknown> | null {
    checkThis(this);
    return MESSAGE_FORMATS.require().read(this.#message, this.#settings, text, position);
  }

  /** The pattern, as it was given. */
  toPattern(): Pattern {
    return this.#settings.source as Pattern;
  }

  /** With another pattern, and optionally another way to read apostrophes. Custom formats are dropped. */
  withPattern<Next extends string>(pattern: Next): MessageFormat<Next, HasTags>;
  /** With another pattern and a way to read its apostrophes. Its arguments are not typed. */
  withPattern(pattern: string, apostropheMode: ApostropheMode): MessageFormat<string, HasTags>;
  withPattern(source: string, mode = this.#settings.apostropheMode): unknown {
    const apostropheMode = checkOneOf(mode, MessageFormat.ApostropheMode, 'apostrophe mode');
    // Asked for now, so that a missing import shows whichever case the first values choose.
    if (apostropheMode === 'double-required') JAVA_APOSTROPHES.require();
    return this.#with({ source, apostropheMode, customFormats: undefined }, true);
  }

  /** How the pattern's apostrophes are read. */
  getApostropheMode(): ApostropheMode {
    return this.#settings.apostropheMode;
  }

  /** With `<b>…</b>` and `<br/>` as tags, which call the function of that name. An apostrophe then quotes `<` and `>`. */
  withTags(): MessageFormat<Pattern, true> {
    return this.#with({ hasTags: true }, !this.#settings.hasTags && /[<>]/.test(this.#settings.source));
  }

  /** With an {@link IllegalArgumentError} for a missing argument or tag function. */
  withStrictArguments(strict = true): this {
    return this.#with({ isStrict: checkBoolean(strict, 'strict') });
  }

  /** With the zone in which dates are shown and read. A custom format keeps its own. */
  withTimeZone(zone: TimeZoneInput): this {
    // A bundle without dates has no zones to check against, and no use for one.
    return this.#with({ zone: MESSAGE_DATES.code?.toTimeZone(zone) ?? zone });
  }

  /** With another locale. */
  withLocale(locale: LocaleInput): this {
    return this.#with(localeSettings(locale));
  }

  /** The locale whose data is in use. */
  getLocale(): ULocale {
    return new ULocale(this.#settings.locale.dataId);
  }

  /** Whether any argument has a name, and not a number. */
  usesNamedArguments(): boolean {
    return (this.#hasNames ??= !this.#message.allArguments.every(isNumbered));
  }

  /** The names of the top-level arguments: those that are not inside a plural, select or choice. */
  getArgumentNames(): Set<string> {
    return new Set(topArguments(this.#message).map(({ name }) => name));
  }

  /** With a format for each top-level argument of that name. `null` brings back the pattern's own. */
  withFormatByArgumentName(name: string, format: ArgumentFormat | null): MessageFormat<string, HasTags> {
    return this.withFormatsByArgumentName(new Map([[checkString(name, 'argument name'), checkFormat(format)]]));
  }

  /** With formats for the top-level arguments, by name. */
  withFormatsByArgumentName(
    formats: ReadonlyMap<string, ArgumentFormat | null> | Readonly<Record<string, ArgumentFormat | null>>,
  ): MessageFormat<string, HasTags> {
    if (typeof formats !== 'object' || !formats) throw illegal('formats', formats, 'an object or a Map');
    return this.#withFormats(({ name }) => valueOf(formats, name));
  }

  /** With a format for each top-level argument of that number. */
  withFormatByArgumentIndex(index: number, format: ArgumentFormat | null): MessageFormat<string, HasTags> {
    this.#checkNumbered('withFormatByArgumentName');
    return this.withFormatByArgumentName(`${checkInteger(index, 'index', 0, Number.MAX_SAFE_INTEGER)}`, format);
  }

  /** With formats for the top-level arguments, by number. */
  withFormatsByArgumentIndex(formats: readonly (ArgumentFormat | null)[]): MessageFormat<string, HasTags> {
    this.#checkNumbered('withFormatsByArgumentName');
    checkFormats(formats);
    return this.#withFormats(({ name }) => formats[Number(name)]);
  }

  /** With a format for one top-level argument, counted from 0 in the order of the pattern. */
  withFormat(place: number, format: ArgumentFormat | null): MessageFormat<string, HasTags> {
    checkInteger(place, 'place of an argument', 0, topArguments(this.#message).length - 1);
    return this.#withFormats((_, other) => (other === place ? checkFormat(format) : undefined));
  }

  /** With formats for the top-level arguments, in the order of the pattern. */
  withFormats(formats: readonly (ArgumentFormat | null)[]): MessageFormat<string, HasTags> {
    checkFormats(formats);
    return this.#withFormats((_, place) => formats[place]);
  }

  /** The formats of the top-level arguments in the order of the pattern; `null` for a plain or branching one. */
  getFormats(): (ArgumentFormat | null)[] {
    return topArguments(this.#message).map((argument) => this.#formatOf(argument));
  }

  /** The formats of the top-level arguments, by number. Of several with one number, the last counts. */
  getFormatsByArgumentIndex(): (ArgumentFormat | null)[] {
    this.#checkNumbered('getFormatByArgumentName');
    return MESSAGE_FORMATS.require().byNumber(
      topArguments(this.#message),
      (argument) => this.#formatOf(argument),
      null,
    );
  }

  /** The format of the first top-level argument of that name, or `null`. */
  getFormatByArgumentName(name: string): ArgumentFormat | null {
    const argument = topArguments(this.#message).find((other) => other.name === name);
    return argument ? this.#formatOf(argument) : null;
  }

  /** Whether `other` has the same pattern, locale, settings and custom formats. */
  equals(other: unknown): boolean {
    if (!(other instanceof MessageFormat)) return false;
    const [mine, theirs] = [this.#settings, other.#settings];
    return summary(mine) === summary(theirs) && sameFormats(mine.customFormats, theirs.customFormats);
  }

  #write(values: unknown = NO_VALUES, output: Output | undefined): string {
    if (typeof values !== 'object' || !values) throw illegal('arguments', values, 'an object, a Map or an array');
    if (Array.isArray(values)) this.#checkNumbered('an object or a Map');
    try {
      this.#writer ??= compileMessage(this.#message.nodes, this.#settings);
      return this.#writer(values, output);
    } catch (error) {
      // A message can repeat a value until the text is longer than a JavaScript string can be.
      if (!(error instanceof RangeError && /string length/i.test(error.message))) throw error;
      throw illegal('arguments', values, 'values short enough for the result to fit in a string');
    }
  }

  #checkNumbered(alternative: string): void {
    if (!this.usesNamedArguments()) return;
    throw illegal('message', this.#settings.source, `numbered arguments; for named ones use ${alternative}`);
  }

  #formatOf(argument: Argument): ArgumentFormat | null {
    return MESSAGE_FORMATS.require().formatOf(argument, this.#settings);
  }

  #withFormats(choose: (argument: Argument, place: number) => unknown): MessageFormat<string, HasTags> {
    return this.#with({ customFormats: changeFormats(this.#message, this.#settings.customFormats, choose) });
  }

  #with<Result>(changes: Partial<MessageSettings>, parsesAgain = false): Result {
    const prepared = new Prepared({ ...this.#settings, ...changes }, parsesAgain ? undefined : this.#message);
    return new MessageFormat(prepared as never) as Result;
  }
}

lockConstants(MessageFormat);

function summary({ locale, zone, ...rest }: MessageSettings): string {
  const { ancestors, keywords, preferenceRegion } = locale;
  const zoneId = typeof zone === 'string' ? zone : (zone as TimeZone | undefined)?.getID();
  return JSON.stringify([
    ancestors,
    [...keywords].sort(),
    preferenceRegion,
    zoneId,
    { ...rest, requestedLocale: 0, customFormats: 0 },
  ]);
}
