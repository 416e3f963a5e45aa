import { checkBoolean } from '../../core/arguments.js';
import { memoize } from '../../core/cache.js';
import type { ResolvedLocale } from '../../locale/negotiation/negotiation.js';
import { ZONE_NAMES, zonesPart, type ZoneWriter } from '../features.js';
import { NameBook } from '../naming/name-book.js';
import { notationOf, type ZoneLetter } from '../notation.js';
import { gmtReader, longestOf, type OffsetReader } from '../parse/offset-reader.js';
import { compileZoneReader } from '../parse/zone-reader.js';
import type { ZoneReader } from '../parse/zone-reading.js';
import { gmtWriter } from '../write/gmt-format.js';
import { compileZoneWriter, WRITES_AT } from '../write/zone-writer.js';
import { ZONE_ABBREVIATIONS, type ZoneOwner } from './features.js';
import { localeNotation, type GmtNotation } from './gmt-notation.js';
import { ownGmtReaders, ownGmtWriter } from './own-gmt.js';
import type { TimeZoneParseOption } from './styles.js';

/** Whose names of zones and cities are used: a locale's, or only those of the tz database. */
export interface NameSource {
  readonly locale: ResolvedLocale;
  readonly isTzdb: boolean;
}

export const sourceKey = ({ locale, isTzdb }: NameSource): string => (isTzdb ? 'tzdb' : locale.dataId);

/** The book with a source's names, and with the countries and the patterns around them from `locale`. */
export function bookFor(source: NameSource, locale: ResolvedLocale): NameBook {
  const { names, cities } = source.isTzdb ? { names: {}, cities: {} } : zonesPart.data(source.locale);
  return new NameBook({ ...zonesPart.data(locale), names, cities });
}

export interface ZoneChoices {
  readonly gmt: GmtNotation;
  readonly names: NameSource;
  readonly abbreviations: boolean;
  readonly parseOptions: readonly TimeZoneParseOption[];
}

const isShortSpecific = (letter: ZoneLetter, count: number): boolean => letter === 'z' && count < 4;

const ofLocale = /* @__PURE__ */ memoize((locale: ResolvedLocale) => new ZoneFormat(locale));

/** The settings of a TimeZoneFormat, and the writers and readers that they make for a date format too. */
export class ZoneFormat {
  readonly locale: ResolvedLocale;
  readonly choices: ZoneChoices;
  /** Unset while the names are the locale's own. */
  readonly #book: NameBook | undefined;
  /** The same with the other choice of abbreviations. It is kept, since what is compiled is cached by identity. */
  #twin: ZoneFormat | undefined;
  #key: string | undefined;

  constructor(locale: ResolvedLocale, changes?: Partial<ZoneChoices>) {
    const names = changes?.names ?? { locale, isTzdb: false };
    this.locale = locale;
    this.choices = { gmt: localeNotation(locale), abbreviations: false, parseOptions: [], ...changes, names };
    this.#book = sourceKey(names) === locale.dataId ? undefined : bookFor(names, locale);
  }

  static of({ locale, zoneFormat }: ZoneOwner): ZoneFormat {
    return zoneFormat ?? ofLocale(locale);
  }

  with(changes: Partial<ZoneChoices>): ZoneFormat {
    return new ZoneFormat(this.locale, { ...this.choices, ...changes });
  }

  withAbbreviations(abbreviations: boolean): ZoneFormat {
    if (checkBoolean(abbreviations, 'choice of abbreviations') === this.choices.abbreviations) return this;
    this.#twin ??= this.with({ abbreviations });
    this.#twin.#twin = this;
    return this.#twin;
  }

  /** A date format that is given its locale's own settings equals one that was given none. */
  unlessDefaultOf({ locale }: ZoneOwner): ZoneFormat | undefined {
    return this.toJSON() === ofLocale(locale).toJSON() ? undefined : this;
  }

  gmtWriter(long: boolean): (offset: number) => string {
    return this.#hasOwnGmt ? ownGmtWriter(this.choices.gmt, long) : gmtWriter(this.locale, long);
  }

  gmtReader(): OffsetReader {
    const usual = gmtReader(this.locale);
    return this.#hasOwnGmt ? longestOf([...ownGmtReaders(this.choices.gmt), usual]) : usual;
  }

  writer(letter: ZoneLetter, count: number): ZoneWriter {
    const { locale } = this;
    const notation = notationOf(letter, count);
    if (notation === 'iso' || notation === 'id' || !WRITES_AT[letter](count)) {
      return compileZoneWriter(letter, count, locale);
    }
    const writeGmt = this.gmtWriter(count > 3);
    let fallback: ZoneWriter = (_zone, _time, offset) => writeGmt(offset);
    if (notation === 'gmt') return fallback;
    if (this.#writesAbbreviations && isShortSpecific(letter, count)) {
      const { write } = ZONE_ABBREVIATIONS.require();
      fallback = (zone, time, offset) => write(zone, time, offset) || writeGmt(offset);
    }
    return ZONE_NAMES.require(locale).nameWriter(letter, count, locale, fallback, this.#book);
  }

  /** Unless `anyStyle` says which, a lenient reading takes the names of every style, as a date format's does. */
  reader(letter: ZoneLetter, count: number, options = this.choices.parseOptions, anyStyle?: boolean): ZoneReader {
    const { locale } = this;
    if (options.includes('all-styles')) anyStyle = true;
    const changes = { readGmt: this.gmtReader(), zero: this.choices.gmt.zero, book: this.#book, anyStyle };
    const read = compileZoneReader(letter, count, locale, changes);
    if (!this.#writesAbbreviations && !options.includes('tz-database-abbreviations')) return read;
    // Where an id is expected, `CET` is the zone of that id.
    if (notationOf(letter, count) === 'id') return read;
    const isOwn = isShortSpecific(letter, count);
    const readAll = ZONE_ABBREVIATIONS.require().reader(read, locale.region, isOwn);
    return (text, index, preferred, lenient) =>
      (isOwn || (anyStyle ?? lenient) ? readAll : read)(text, index, preferred, lenient);
  }

  /** The same text for equal settings. A date format compares its own settings as JSON. */
  toJSON(): string {
    const { gmt, names, abbreviations, parseOptions } = this.choices;
    const { dataId, region } = this.locale;
    return (this.#key ??= JSON.stringify([dataId, region, gmt, sourceKey(names), abbreviations, parseOptions]));
  }

  get #hasOwnGmt(): boolean {
    return this.choices.gmt !== localeNotation(this.locale);
  }

  get #writesAbbreviations(): boolean {
    return this.choices.abbreviations || this.choices.names.isTzdb;
  }
}
