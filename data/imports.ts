// What each import brings into a bundle: packs of data, and the features that read them.
import type * as installers from '../src/features.js';

export type Installer = keyof typeof installers;

export interface Needs {
  /** The keys of other packs. A `*` stands for the same locale. */
  readonly packs?: readonly string[];
  readonly features?: readonly Installer[];
}

/**
 * By the key of a pack, where `*` stands for a locale, a zone or a numbering system. A locale's pack also brings its
 * parent's, and whatever its patterns name: the calendar of its region, or a numbering system.
 */
export const NEEDS: Readonly<Record<string, Needs>> = {
  'locale/*/relative': { packs: ['locale/*/basics', 'locale/*/plurals'] },
  'locale/*/dates': {
    packs: ['locale/*/basics', 'locale/*/gmt', 'hour-cycles', 'calendar-regions'],
    features: ['installDateAnnotations', 'installMessageDates', 'installTimeAgoDates'],
  },
  'locale/*/zones': { packs: ['locale/*/gmt', 'metazones'] },
  'locale/*/numbers': { packs: ['locale/*/basics', 'locale/*/plurals'] },
  'locale/*/currencies': {
    packs: ['locale/*/numbers', 'currency-codes'],
    features: ['installCurrencies', 'installNumberStyles'],
  },
  'locale/*/units': { packs: ['locale/*/numbers'], features: ['installUnits', 'installNumberStyles'] },
  'locale/*/names': { packs: ['table/keywords'], features: ['installDisplayNames'] },
  'locale/*/spellout': { packs: ['locale/*/numbers'], features: ['installMessageSpellout'] },
  'locale/*/basics': { packs: ['numbering-systems'] },
  'locale/*/gmt': { packs: ['locale/*/basics'] },

  'calendar-system/buddhist': { features: ['installBuddhistCalendar', 'installOtherCalendars'] },
  'calendar-system/chinese': { features: ['installChineseCalendar', 'installOtherCalendars'] },
  'calendar-system/coptic': { features: ['installCopticCalendar', 'installOtherCalendars'] },
  'calendar-system/dangi': { features: ['installChineseCalendar', 'installOtherCalendars'] },
  'calendar-system/ethioaa': { features: ['installEthiopicCalendar', 'installOtherCalendars'] },
  'calendar-system/ethiopic': { features: ['installEthiopicCalendar', 'installOtherCalendars'] },
  'calendar-system/hebrew': { features: ['installHebrewCalendar', 'installOtherCalendars'] },
  'calendar-system/indian': { features: ['installIndianCalendar', 'installOtherCalendars'] },
  'calendar-system/islamic': { features: ['installIslamicCalendar', 'installOtherCalendars'] },
  'calendar-system/iso8601': { features: ['installOtherCalendars'] },
  'calendar-system/japanese': { features: ['installJapaneseCalendar', 'installOtherCalendars'] },
  'calendar-system/persian': { features: ['installPersianCalendar', 'installOtherCalendars'] },
  'calendar-system/roc': { features: ['installRocCalendar', 'installOtherCalendars'] },

  'numbering/*': { features: ['installNumerals'] },
  'zone-rules/*': { features: ['installDateAnnotations', 'installZoneRules'] },
  metazones: { packs: ['table/zones'], features: ['installZoneNames'] },

  'table/aliases': { features: ['installAliases'] },
  'table/keywords': { features: ['installKeywords'] },
  'table/likely-subtags': { features: ['installLikelySubtags'] },
  'table/locales': { packs: ['table/aliases', 'table/likely-subtags'], features: ['installLocales'] },
  'table/orientation': { features: ['installOrientation'] },
  'table/windows-zones': { packs: ['table/zones'] },
  'table/zone-abbreviations': { packs: ['metazones'], features: ['installZoneAbbreviations', 'installTimeZoneFormat'] },
  'table/zones': { features: ['installZoneCatalog'] },
};

/** `icu4ts/feature/<name>`. Besides these, `feature/all` brings every one of them and every table. */
export const FEATURE_IMPORTS: Readonly<Record<string, readonly Installer[]>> = {
  calendar: ['installCalendar'],
  'date-format-symbols': ['installDateFormatSymbols'],
  'date-interval-info': ['installDateIntervalInfo'],
  'date-parsing': ['installDateParsing'],
  'exact-fields': ['installExactFields'],
  'input-time-zone': ['installInputTimeZone'],
  'java-apostrophes': ['installJavaApostrophes'],
  'message-formats': ['installMessageFormats'],
  'number-format': ['installNumberFormat'],
  'number-styles': ['installNumberStyles'],
  'semantic-skeletons': ['installSemanticSkeletons'],
  'time-zone-format': ['installTimeZoneFormat'],
  // Every bundle has ULocale. The import stays for the programs that have it.
  ulocale: [],
};

/**
 * The files behind `icu4ts/locale/<tag>/<part>`, and the parts in each. There are 1,200 tags, so every file here adds as
 * many to the package. `exports` in package.json leads a part without a file of its own to the one that holds it.
 */
export const PART_FILES: Readonly<Record<string, readonly string[]>> = {
  relative: ['relative'],
  dates: ['dates'],
  zones: ['zones'],
  numbers: ['numbers', 'lists'],
  currencies: ['currencies'],
  units: ['units'],
  names: ['names'],
  spellout:
    `spellout buddhist chinese coptic dangi ethioaa ethiopic hebrew indian islamic iso8601 japanese persian roc`.split(
      ' ',
    ),
};

/** `icu4ts/locale/<tag>`. */
export const COMMON = {
  files: ['relative', 'dates', 'zones', 'numbers', 'currencies', 'units'],
  features: [
    'date-parsing',
    'exact-fields',
    'input-time-zone',
    'semantic-skeletons',
    'java-apostrophes',
    'number-styles',
  ],
  /** Patterns for machines are often given the root locale. */
  packs: ['locale/und/dates'],
} as const;
