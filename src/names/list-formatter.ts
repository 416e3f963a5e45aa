import { checkInteger, checkOneOf, checkThis, illegal } from '../core/arguments.js';
import { memoize } from '../core/cache.js';
import { Format } from '../core/format.js';
import { MAX_MESSAGE_LENGTH } from '../core/limits.js';
import { toFormattedValue, type FormatPart, type FormattedValue } from '../core/parts.js';
import { FACTORY, lockConstants, noConstructor } from '../core/sharing.js';
import type { LocaleInput } from '../locale/ids/locale-input.js';
import type { ResolvedLocale } from '../locale/negotiation/negotiation.js';
import { ULocale } from '../locale/ulocale.js';
import {
  joinList,
  listLayout,
  listsPart,
  listToParts,
  type ListLayout,
  type ListType,
  type ListWidth,
} from './list-patterns.js';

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

const TYPES: readonly ListType[] = ['and', 'or', 'units'];
const WIDTHS: readonly ListWidth[] = ['wide', 'short', 'narrow'];

const instancesOf = /* @__PURE__ */ memoize<ResolvedLocale, Map<ListLayout, ListFormatter>>(() => new Map());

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
    this.#localeId = locale.dataId;
    this.#style = `${type}-${width}`;
    this.#layout = listLayout(locale, type, width);
    Object.freeze(this);
  }

  /** The locale's formatter, by default for a wide "and" list. */
  static getInstance(locale?: LocaleInput, type: ListType = 'and', width: ListWidth = 'wide'): ListFormatter {
    checkOneOf(type, TYPES, 'list type');
    checkOneOf(width, WIDTHS, 'list width');
    const resolved = listsPart.resolve(locale);
    const instances = instancesOf(resolved);
    const layout = listLayout(resolved, type, width);
    let instance = instances.get(layout);
    if (!instance) instances.set(layout, (instance = new ListFormatter(FACTORY, resolved, type, width)));
    return instance;
  }

  /** Joins the items of an array or another collection. */
  format(items: Iterable<ListItem>): string;
  /** Joins the arguments. */
  format(...items: ListItem[]): string;
  format(...values: unknown[]): string {
    checkThis(this);
    return joinList(this.#layout, itemTexts(values));
  }

  /** As {@link format}, with a part of type `element` for each item and `literal` for the rest. */
  formatToParts(items: Iterable<ListItem>): FormatPart[];
  /** The parts for the arguments. */
  formatToParts(...items: ListItem[]): FormatPart[];
  formatToParts(...values: unknown[]): FormatPart[] {
    checkThis(this);
    return listToParts(this.#layout, itemTexts(values));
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
