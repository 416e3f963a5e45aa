import { joinSubtags, parseLocaleId, type LocaleId } from './locale-id.js';
import { localeText, type SingleLocale } from './locale-input.js';

/** A locale identifier. */
export class ULocale {
  readonly #id: LocaleId;

  constructor(locale: SingleLocale) {
    this.#id = parseLocaleId(localeText(locale));
  }

  getBaseName(): string {
    const { language, script, region, variants } = this.#id;
    return joinSubtags(language, script, region, ...variants).replaceAll('-', '_');
  }

  toLanguageTag(): string {
    const { language, script, region, variants } = this.#id;
    return joinSubtags(language || 'und', script, region, ...variants);
  }

  toString(): string {
    return this.getBaseName();
  }
}
