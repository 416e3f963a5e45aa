// A program whose `lib` is ES2020 lacks the type of this class.
/// <reference lib="es2021.intl" preserve="true" />
// https://tc39.es/ecma402/#listformat-objects
import type { FormatPart } from '../core/parts.js';
import { readListSettings, settingsLayout, type ListSettings } from '../names/list-options.js';
import { joinList, listsPart, listToParts, type ListLayout } from '../names/list-patterns.js';
import { canonicalizeLocaleList } from './locales/locale-list.js';
import { Service } from './locales/service.js';
import { defineClass } from './spec/define-class.js';
import { optionsObject, readLocaleMatcher, SPEC_READER, typeError } from './spec/options.js';

const service = /* @__PURE__ */ new Service('lists');

function toTexts(list: unknown = []): string[] {
  const texts: string[] = [];
  for (const item of list as Iterable<unknown>) {
    if (typeof item !== 'string') throw typeError('list item', item, 'a string');
    texts.push(item);
  }
  return texts;
}

class OurListFormat {
  readonly #tag: string;
  readonly #settings: ListSettings;
  readonly #layout: ListLayout;

  constructor(locales: unknown, given: unknown) {
    const requested = canonicalizeLocaleList(locales);
    const options = optionsObject(given);
    readLocaleMatcher(options);
    this.#settings = readListSettings(SPEC_READER, options);
    this.#tag = service.resolve(requested).locale;
    this.#layout = settingsLayout(listsPart.resolve(this.#tag), this.#settings);
  }

  static supportedLocalesOf(locales: unknown, options: unknown = undefined): string[] {
    return service.supportedLocalesOf(locales, options);
  }

  format(list: unknown): string {
    return joinList(this.#layout, toTexts(list));
  }

  formatToParts(list: unknown): FormatPart[] {
    return listToParts(this.#layout, toTexts(list));
  }

  resolvedOptions(): object {
    const { type, style } = this.#settings;
    return { locale: this.#tag, type, style };
  }
}

/**
 * `Intl.ListFormat`.
 *
 * @example
 * ```ts
 * import { ListFormat } from 'icu4ts/intl';
 *
 * new ListFormat('es', { type: 'disjunction' }).format(['siete', 'ocho']); // "siete u ocho"
 * ```
 */
export const ListFormat: typeof Intl.ListFormat = /* @__PURE__ */ defineClass('ListFormat', OurListFormat);
export type ListFormat = Intl.ListFormat;
