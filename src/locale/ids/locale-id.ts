import { checkString, illegal, own } from '../../core/arguments.js';
import { MAX_LOCALE_ID_LENGTH } from '../../core/limits.js';

/** A locale identifier taken apart. A subtag that is absent is `''`, as is the language of the root locale. */
export interface LocaleId {
  readonly language: string;
  readonly script: string;
  readonly region: string;
  /** In lower case. */
  readonly variants: readonly string[];
  /**
   * `-u-` keywords by their BCP 47 keys and types, other extensions by their letter, and `-u-` attributes under
   * `attribute`. `tz` holds what it was given: a short id or an IANA one.
   */
  readonly keywords: ReadonlyMap<string, string>;
}

/** The keyword names after `@` that differ from their BCP 47 keys, for the keys that formatters read. */
export const LEGACY_KEYS: Readonly<Record<string, string>> = {
  calendar: 'ca',
  currency: 'cu',
  hours: 'hc',
  numbers: 'nu',
  timezone: 'tz',
};
export const LEGACY_TYPES: Readonly<Record<string, string>> = {
  gregorian: 'gregory',
  'ethiopic-amete-alem': 'ethioaa',
  islamicc: 'islamic-civil',
  traditional: 'traditio',
};
const POSIX_SCRIPTS: Readonly<Record<string, string>> = { latin: 'latn', cyrillic: 'cyrl', devanagari: 'deva' };

// Each subtag is matched with the hyphen after it. An extended language (`zh-yue`) stands for the language; only
// the registered prefixes have one, so that `en-USA` is a mistake and not the language `usa`.
const SUBTAGS =
  /^(?:(?:(?:ar|kok|lv|ms|sgn|sw|uz|zh)-(?=[a-z]{3}-))?([a-z]{2,3}|(?!posix)[a-z]{5,8}|root)-|-|(?=x-))(?:([a-z]{4})-)?(?:([a-z]{2}|\d{3})-|-(?=\w{4}))?((?:(?:[a-z\d]{5,8}|\d[a-z\d]{3})-)*)((?:[a-wyz\d]-(?:[a-z\d]{2,8}-)+)*)(?:x-((?:[a-z\d]{1,8}-)+))?$/;

/** Reads a BCP 47 tag, an ICU id (`th_TH@calendar=buddhist`) or a POSIX one (`en_US.UTF-8`), in any letter case. */
export function parseLocaleId(text: string): LocaleId {
  checkString(text, 'locale', MAX_LOCALE_ID_LENGTH);
  const [, base, suffix = ''] = /^([\w-]*)(?:\.[\w-]+)?(?:@([\w=;/+-]+))?$/.exec(text) ?? [];
  const tag = base
    ?.toLowerCase()
    .replaceAll('_', '-')
    .replace(/^(c|posix)$/, 'en-us-posix');
  const match = tag === undefined ? null : SUBTAGS.exec(`${tag}-`);
  const assignments = suffix.includes('=') ? suffix.split(';').filter(Boolean) : [];
  if (!match || !assignments.every((assignment) => /^[a-z\d]+=[^=]+$/i.test(assignment))) {
    throw illegal('locale', text, 'a tag such as "pt-BR" or "th_TH@calendar=buddhist"');
  }
  const [, language = '', script = own(POSIX_SCRIPTS, suffix) ?? '', region = '', variants, extensions, privateUse] =
    match;

  const keywords = new Map<string, string>();
  const add = (key: string, value: string): void => {
    let type = key === 'tz' ? value : value.toLowerCase();
    if (key === 'attribute') type = type.split('-').sort().join('-');
    if (!keywords.has(key)) keywords.set(key, ((key === 'ca' || key === 'nu') && own(LEGACY_TYPES, type)) || type);
  };
  for (const assignment of assignments) {
    const [name, value] = assignment.split('=') as [string, string];
    add(own(LEGACY_KEYS, name.toLowerCase()) ?? name.toLowerCase(), value);
  }
  for (const [, letter, subtags] of extensions ? extensions.matchAll(/(\w)((?:-\w\w+)+)/g) : []) {
    if (letter !== 'u') add(letter!, subtags!.slice(1));
    else {
      for (const [whole, key = 'attribute', type] of subtags!.matchAll(/(?:-(\w\w)\b)?((?:-\w{3,})*)/g)) {
        if (whole) add(key, type!.slice(1) || 'true');
      }
    }
  }
  if (privateUse) add('x', privateUse.slice(0, -1));
  let named = variants!;
  if (keywords.get('va') === 'posix' && keywords.delete('va')) named += 'posix-';
  if (suffix === 'valencia') named += suffix;

  return {
    language: language === 'und' || language === 'root' ? '' : language,
    script: script && script[0]!.toUpperCase() + script.slice(1),
    region: region.toUpperCase(),
    variants: named ? [...new Set(named.match(/\w+/g))] : [],
    keywords,
  };
}

export function joinSubtags(...subtags: readonly (string | undefined)[]): string {
  let tag = '';
  for (const subtag of subtags) if (subtag) tag += tag ? `-${subtag}` : subtag;
  return tag;
}
