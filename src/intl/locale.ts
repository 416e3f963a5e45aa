// https://tc39.es/ecma402/#locale-objects
import { collationsOf } from './locales/collations.js';
import { calendarsOf, directionOf, hourCyclesOf, numberingSystemsOf, weekInfoOf } from './locales/info.js';
import { baseNameOf, languageTagText, type LanguageTag, type Subtags } from './locales/language-tag.js';
import { addLikelySubtags, removeLikelySubtags } from './locales/likely.js';
import { canonicalLocale, localeArgument, tagsOfLocales } from './locales/locale-list.js';
import { withOptions } from './locales/locale-options.js';
import { primaryZoneIds } from './locales/zones.js';
import { defineClass } from './spec/define-class.js';
import { coercedOptions, typeError } from './spec/options.js';

function tagOf(locale: object): LanguageTag {
  const tag = tagsOfLocales.get(locale);
  if (!tag) throw typeError('receiver', locale, 'an Intl.Locale');
  return tag;
}

function withSubtags(locale: object, change: (subtags: Subtags) => Subtags): OurLocale {
  const tag = tagOf(locale);
  const changed: OurLocale = Object.create(OurLocale.prototype);
  tagsOfLocales.set(changed, { ...tag, ...change(tag) });
  return changed;
}

/** The type that the locale gives a key, or else those that are usual for it. */
function typesOf(locale: object, key: string, usual: (tag: LanguageTag) => string[]): string[] {
  const tag = tagOf(locale);
  const type = tag.keywords.get(key);
  return type === undefined ? usual(tag) : [type];
}

class OurLocale {
  constructor(locale: unknown, options: unknown) {
    const text = localeArgument(locale);
    const given = coercedOptions(options);
    const { tag } = canonicalLocale(text);
    tagsOfLocales.set(this, options === undefined ? tag : withOptions(tag, given));
  }

  get baseName(): string {
    return baseNameOf(tagOf(this));
  }

  get language(): string {
    return tagOf(this).language;
  }

  get script(): string | undefined {
    return tagOf(this).script || undefined;
  }

  get region(): string | undefined {
    return tagOf(this).region || undefined;
  }

  get variants(): string | undefined {
    return tagOf(this).variants.join('-') || undefined;
  }

  get calendar(): string | undefined {
    return tagOf(this).keywords.get('ca');
  }

  get caseFirst(): string | undefined {
    return tagOf(this).keywords.get('kf');
  }

  get collation(): string | undefined {
    return tagOf(this).keywords.get('co');
  }

  get firstDayOfWeek(): string | undefined {
    return tagOf(this).keywords.get('fw');
  }

  get hourCycle(): string | undefined {
    return tagOf(this).keywords.get('hc');
  }

  get numberingSystem(): string | undefined {
    return tagOf(this).keywords.get('nu');
  }

  get numeric(): boolean {
    return tagOf(this).keywords.get('kn') === '';
  }

  maximize(): OurLocale {
    return withSubtags(this, addLikelySubtags);
  }

  minimize(): OurLocale {
    return withSubtags(this, removeLikelySubtags);
  }

  toString(): string {
    return languageTagText(tagOf(this));
  }

  getCalendars(): string[] {
    return typesOf(this, 'ca', calendarsOf);
  }

  getCollations(): string[] {
    return typesOf(this, 'co', (tag) => collationsOf([baseNameOf(tag)]));
  }

  getHourCycles(): string[] {
    return typesOf(this, 'hc', hourCyclesOf);
  }

  getNumberingSystems(): string[] {
    return typesOf(this, 'nu', numberingSystemsOf);
  }

  getTimeZones(): string[] | undefined {
    const { region } = tagOf(this);
    return region ? primaryZoneIds(region) : undefined;
  }

  getTextInfo(): { direction: 'ltr' | 'rtl' } {
    return { direction: directionOf(tagOf(this)) };
  }

  getWeekInfo(): { firstDay: number; weekend: number[] } {
    return weekInfoOf(tagOf(this));
  }

  // The host's Collator, Segmenter and localeCompare take an object that is not their own Locale for a list of tags.
  // These two make it a list of itself, where an empty one would quietly give the default locale.
  get length(): number | undefined {
    return tagsOfLocales.has(this) ? 1 : undefined;
  }

  get 0(): string | undefined {
    const tag = tagsOfLocales.get(this);
    return tag && languageTagText(tag);
  }
}

/**
 * `Intl.Locale`. In a bundle, some of its methods need a table, and throw a `MissingResourceError` that names it.
 *
 * @example
 * ```ts
 * import { Locale } from 'icu4ts/intl';
 *
 * new Locale('zh-TW', { calendar: 'roc' }).maximize().toString(); // "zh-Hant-TW-u-ca-roc"
 * ```
 */
export const Locale: typeof Intl.Locale = /* @__PURE__ */ defineClass('Locale', OurLocale, 1);
export type Locale = Intl.Locale;
