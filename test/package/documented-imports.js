// Every path below `icu4ts/` by which the manual says that data can be imported, worked out from CLDR.
import { createRequire } from 'node:module';
import { TimeZone, ULocale } from 'icu4ts';
import { CLDR_LOCALES } from '../support/locales.js';

const require = createRequire(import.meta.url);
const { defaultContent } = require('cldr-core/defaultContent.json');
const { numberingSystems } = require('cldr-core/supplemental/numberingSystems.json').supplemental;

const words = (text) => text.trim().split(/\s+/);
const CALENDARS = words(
  'buddhist chinese coptic dangi ethioaa ethiopic hebrew indian islamic iso8601 japanese persian roc',
);
const PARTS = [...words('relative dates zones numbers currencies units lists names spellout'), ...CALENDARS];
const OTHERS = {
  calendar: [...CALENDARS, ...words('gregory gregorian islamic-civil islamic-rgsa islamic-tbla islamic-umalqura')],
  feature: words(`all calendar date-format-symbols date-interval-info date-parsing java-apostrophes message-formats
    number-format number-styles exact-fields input-time-zone semantic-skeletons time-zone-format ulocale`),
  numbering: Object.keys(numberingSystems).filter((name) => numberingSystems[name]._type === 'algorithmic'),
  table: words('aliases calendars keywords likely-subtags locales orientation windows-zones zone-abbreviations zones'),
  zone: TimeZone.getAvailableIDs(),
};

/** With data of their own or not, and without a script that the region implies, as in `zh-TW`. */
function localeTags() {
  const tags = [...CLDR_LOCALES, ...defaultContent.filter((tag) => CLDR_LOCALES.includes(tag.split('-')[0]))];
  const scriptOf = (tag) => ULocale.addLikelySubtags(tag).getScript();
  const shortened = tags.flatMap((tag) => {
    const short = tag.replace(/-[A-Z][a-z]{3}(?=-[A-Z]{2}$)/, '');
    return scriptOf(short) === scriptOf(tag) ? short : [];
  });
  return [...new Set([...tags, ...shortened])];
}

export function documentedImports() {
  return [
    'zones',
    ...Object.entries(OTHERS).flatMap(([kind, names]) => names.map((name) => `${kind}/${name}`)),
    ...localeTags().flatMap((tag) => [`locale/${tag}`, ...PARTS.map((part) => `locale/${tag}/${part}`)]),
  ];
}
