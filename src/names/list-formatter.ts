import { checkInteger, checkOneOf, checkThis, illegal } from '../core/arguments.js';
import { memoize } from '../core/cache.js';
import { Format } from '../core/format.js';
import { MAX_MESSAGE_LENGTH } from '../core/limits.js';
import { pushLiteral, toFormattedValue, type FormatPart, type FormattedValue } from '../core/parts.js';
import { FACTORY, lockConstants, noConstructor } from '../core/sharing.js';
import type { LocaleInput } from '../locale/ids/locale-input.js';
import type { ResolvedLocale } from '../locale/negotiation/negotiation.js';
import { ULocale } from '../locale/ulocale.js';
import { compileListLayout, listsPart, type ListLayout } from './list-patterns.js';

/** What a list means: all of its items, one of them, or the parts of one measure ("3 ft, 7 in"). */
export type ListType = 'and' | 'or' | 'units';

/** How much room a list's joining words take. */
export type ListWidth = 'wide' | 'short' | 'narrow';

/** A string, or a value with a `toString` of its own. Numbers are not localized: format them first. */
export type ListItem = string | { toString(): string };

function itemText(item: unknown): string {
  if (typeof item === 'string') return item;
  const convert = item == null || typeof item === 'function' || typeof item === 'symbol' ? undefined : item.toString;
  const isOwn = typeof convert === 'function' && convert !== Object.prototype.toString && !Array.isArray(item);
  const text: unknown = isOwn && !Number.isNaN(item) && convert.call(item);
  if (typeof text !== 'string') throw illegal('list item', item, 'a string, or a value with its own toString');
  return text;
}

function itemTexts(values: readonly unknown[]): string[] {
  const [first] = values;
  const isCollection = values.length === 1 && typeof first === 'object' && first && Symbol.iterator in first;
  const texts: string[] = [];
  for (const item of isCollection ? (first as Iterable<unknown>) : values) texts.push(itemText(item));
  return texts;
}

const instancesOf = /* @__PURE__ */ memoize<ResolvedLocale, Map<string, ListFormatter>>(() => new Map());

/**
 * Joins items as a language does.
 *
 * @example
 * ```ts
 * ListFormatter.getInstance('en').format(['Ana', 'Oscar', 'Inés']); // "Ana, Oscar, and Inés"
 * ListFormatter.getInstance('es', ListFormatter.Type.OR).format('siete', 'ocho'); // "siete u ocho"
 * ```
 */
export class ListFormatter extends Format {
  static readonly Type = /* @__PURE__ */ Object.freeze({ AND: 'and', OR: 'or', UNITS: 'units' } as const);
  static readonly Width = /* @__PURE__ */ Object.freeze({ WIDE: 'wide', SHORT: 'short', NARROW: 'narrow' } as const);

  readonly #localeId: string;
  readonly #style: string;
  readonly #layout: ListLayout;

  private constructor(key: typeof FACTORY, locale: ResolvedLocale, type: ListType, width: ListWidth) {
    super();
    if (key !== FACTORY) throw noConstructor('ListFormatter.getInstance');
    const data = listsPart.data(locale);
    const short = width === 'wide' ? undefined : data[`${type}-short`];
    this.#localeId = locale.dataId;
    this.#style = `${type}-${width}`;
    this.#layout = compileListLayout(data[this.#style] ?? short ?? data[`${type}-wide`]!);
    Object.freeze(this);
  }

  /** The locale's formatter, by default for a wide "and" list. */
  static getInstance(locale?: LocaleInput, type: ListType = 'and', width: ListWidth = 'wide'): ListFormatter {
    const style =
      checkOneOf(type, ListFormatter.Type, 'list type') + checkOneOf(width, ListFormatter.Width, 'list width');
    const resolved = listsPart.resolve(locale);
    const instances = instancesOf(resolved);
    if (!instances.has(style)) instances.set(style, new ListFormatter(FACTORY, resolved, type, width));
    return instances.get(style)!;
  }

  /** Joins the items of an array or another collection. */
  format(items: Iterable<ListItem>): string;
  /** Joins the arguments. */
  format(...items: ListItem[]): string;
  format(...values: unknown[]): string {
    checkThis(this);
    const items = itemTexts(values);
    let text = '';
    for (let i = 0; i < items.length; i++) text += this.#layout(items, i) + items[i]!;
    return text + this.#layout(items, items.length);
  }

  /** As {@link format}, with a part of type `element` for each item and `literal` for the rest. */
  formatToParts(items: Iterable<ListItem>): FormatPart[];
  /** The parts for the arguments. */
  formatToParts(...items: ListItem[]): FormatPart[];
  formatToParts(...values: unknown[]): FormatPart[] {
    checkThis(this);
    const items = itemTexts(values);
    const parts: FormatPart[] = [];
    items.forEach((value, i) => {
      parts.push({ type: 'element', value });
      pushLiteral(parts, this.#layout(items, i + 1));
    });
    return parts;
  }

  /** The text together with its parts and their offsets. */
  formatToValue(items: Iterable<ListItem>): FormattedValue;
  /** The text and parts for the arguments. */
  formatToValue(...items: ListItem[]): FormattedValue;
  formatToValue(...values: unknown[]): FormattedValue {
    checkThis(this);
    return toFormattedValue(this.formatToParts(itemTexts(values)));
  }

  /** The pattern for a list of that length, such as `{0}, {1}, and {2}`. */
  getPatternForNumItems(count: number): string {
    checkInteger(count, 'number of items', 1, MAX_MESSAGE_LENGTH);
    return this.format(Array.from({ length: count }, (_, i) => `{${i}}`));
  }

  getLocale(): ULocale {
    return new ULocale(this.#localeId);
  }

  equals(other: unknown): boolean {
    return other instanceof ListFormatter && other.#localeId === this.#localeId && other.#style === this.#style;
  }
}

lockConstants(ListFormatter);
