import { checkString, illegal } from '../../core/arguments.js';
import { MAX_LOCALE_ID_LENGTH } from '../../core/limits.js';
import { joinSubtags, parseLocaleId, type LocaleId } from '../ids/locale-id.js';
import type { SingleLocale } from '../ids/locale-input.js';
import { nameOf } from '../ids/locale-text.js';
import { ULocale } from '../ulocale.js';

const ROOT: LocaleId = { language: '', script: '', region: '', variants: [], keywords: new Map() };

/** Returns the text in lower case and with hyphens; `null` counts as empty. */
function checkSyntax(value: string | null, what: string, syntax: string, example: string): string {
  const text = value === null ? '' : checkString(value, what, MAX_LOCALE_ID_LENGTH).toLowerCase().replaceAll('_', '-');
  if (!new RegExp(`^(${syntax})$`).test(text)) throw illegal(what, value, `one such as "${example}"`);
  return text;
}

function optionalSequenceOf(subtag: string): string {
  return `|(${subtag})(-(${subtag}))*`;
}

/**
 * Puts a locale together from its fields, checking each against BCP 47. It is immutable: every method returns another
 * builder. An empty string or `null` removes a field.
 *
 * @example
 * ```ts
 * new ULocale.Builder().withLanguage('sr').withScript('Latn').withRegion('RS').build().toLanguageTag(); // "sr-Latn-RS"
 * ```
 */
export class ULocaleBuilder {
  #id = ROOT;

  /** Starts afresh from a locale. */
  withLocale(locale: SingleLocale): ULocaleBuilder {
    return this.#with(parseLocaleId(new ULocale(locale).toLanguageTag()));
  }

  /** Starts afresh from a BCP 47 tag. */
  withLanguageTag(tag: string): ULocaleBuilder {
    return this.withLocale(ULocale.forLanguageTag(tag));
  }

  /** Sets the language, such as `de`. */
  withLanguage(language: string | null): ULocaleBuilder {
    return this.#with({ language: checkSyntax(language, 'language', '|[a-z]{2,3}|[a-z]{5,8}', 'de') });
  }

  /** Sets the script, such as `Latn`. */
  withScript(script: string | null): ULocaleBuilder {
    return this.#with({ script: checkSyntax(script, 'script', '|[a-z]{4}', 'Latn') });
  }

  /** Sets the region, such as `CH` or `419`. */
  withRegion(region: string | null): ULocaleBuilder {
    return this.#with({ region: checkSyntax(region, 'region', '|[a-z]{2}|\\d{3}', 'CH') });
  }

  /** Sets the variants, separated by `-` or `_`. */
  withVariant(variant: string | null): ULocaleBuilder {
    const text = checkSyntax(variant, 'variant', optionalSequenceOf('[a-z\\d]{5,8}|\\d[a-z\\d]{3}'), '1996');
    return this.#with({ variants: text.split('-').filter(Boolean) });
  }

  /** Sets a whole extension. For `u`, that replaces all keywords and attributes. */
  withExtension(key: string, value: string | null): ULocaleBuilder {
    const letter = checkSyntax(key, 'extension key', '[a-z\\d]', 'u');
    const text = checkSyntax(value, 'extension', optionalSequenceOf(`[a-z\\d]{${letter === 'x' ? 1 : 2},8}`), 'ca-roc');
    const kept = [...this.#id.keywords].filter(([other]) => (other.length > 1 ? 'u' : other) !== letter);
    return this.#with({
      keywords: new Map([...kept, ...(text ? parseLocaleId(`und-${letter}-${text}`).keywords : [])]),
    });
  }

  /** Sets one `-u-` keyword. Here an empty type means `true`, and only `null` removes the keyword. */
  withUnicodeLocaleKeyword(key: string, type: string | null): ULocaleBuilder {
    const name = checkSyntax(key, 'keyword key', '[a-z\\d][a-z]', 'ca');
    const text = checkSyntax(type, 'keyword type', optionalSequenceOf('[a-z\\d]{3,8}'), 'buddhist');
    return this.#withKeyword(name, type === null ? '' : text || 'true');
  }

  /** Adds a `-u-` attribute. */
  withAddedUnicodeLocaleAttribute(attribute: string): ULocaleBuilder {
    return this.#withAttribute(attribute, true);
  }

  /** Removes a `-u-` attribute. */
  withoutUnicodeLocaleAttribute(attribute: string): ULocaleBuilder {
    return this.#withAttribute(attribute, false);
  }

  /** An empty builder. */
  clear(): ULocaleBuilder {
    return this.#with(ROOT);
  }

  /** A builder with the same language, script, region and variants, and no extensions. */
  clearExtensions(): ULocaleBuilder {
    return this.#with({ keywords: ROOT.keywords });
  }

  /** The locale with the fields set so far. */
  build(): ULocale {
    return new ULocale(nameOf(this.#id));
  }

  #withAttribute(attribute: string, isPresent: boolean): ULocaleBuilder {
    const name = checkSyntax(attribute, 'attribute', '[a-z\\d]{3,8}', 'abc');
    const others = (this.#id.keywords.get('attribute') ?? '').split('-').filter((other) => other !== name);
    return this.#withKeyword('attribute', joinSubtags(...(isPresent ? [...others, name] : others).sort()));
  }

  #withKeyword(key: string, type: string): ULocaleBuilder {
    const keywords = new Map(this.#id.keywords);
    if (type) keywords.set(key, type);
    else keywords.delete(key);
    return this.#with({ keywords });
  }

  #with(changes: Partial<LocaleId>): ULocaleBuilder {
    const builder = new ULocaleBuilder();
    builder.#id = { ...this.#id, ...changes };
    return builder;
  }
}
