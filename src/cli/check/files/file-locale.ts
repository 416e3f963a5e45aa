// Tells a catalogue's locale from its path.
import { basename, dirname, parse, resolve } from 'node:path';
import { show } from '../../../core/errors.js';
import { grammarLocaleOf, hasLocaleData } from '../../../locale/negotiation/ancestors.js';
import { ULocale } from '../../../server/index.js';

const ID = '([a-z]{2,3})(?:[-_](?:[a-z]{4}))?(?:[-_](?:[a-z]{2}|\\d{3}))?(?:[-_@](?:valencia|tarask|polyton|latin))?';
const WHOLE_ID = new RegExp(`^${ID}$`, 'i');
/** Any four letters could be a script, as in `no-data`, so one that CLDR lacks for the language has to look like one. */
const SURE_SCRIPT = /^[a-zA-Z]+[-_](?:[A-Z][a-z]{3}|latn|cyrl|arab)(?:[-_]|$)/;

export type LocaleGuess = { readonly id: string; readonly problem?: never } | { id?: never; readonly problem: string };

/** Three-letter aliases are left out, since they are everyday names too: `src`, `nav`, `per`. */
export function asLocale(text: string): string | undefined {
  const language = WHOLE_ID.exec(text)?.[1]!.toLowerCase();
  if (!language || (language.length === 3 && ULocale.createCanonical(language).getLanguage() !== language)) return;
  try {
    const isKnown = hasLocaleData(text) || (SURE_SCRIPT.test(text) && grammarLocaleOf(text));
    return isKnown ? new ULocale(text).toLanguageTag() : undefined;
  } catch {
    return undefined;
  }
}

/** The locale that a file names. Tools often leave out the region, which the path then supplies. */
export function declaredLocale(text: string, ofPath?: LocaleGuess): LocaleGuess {
  const id = asLocale(text.trim());
  if (!id) return { problem: `CLDR has no data for the file's locale ${show(text)}` };
  return ofPath?.id?.startsWith(`${id}-`) ? ofPath : { id };
}

/** The longest ending after one of the separators that is a locale: `pt_BR` of `app_pt_BR`, and not Breton. */
function endingLocale(name: string, separators: RegExp): string | undefined {
  const endings = Array.from(name.matchAll(separators), ({ index }) => name.slice(index + 1));
  return endings.map(asLocale).find(Boolean);
}

export function localeOfPath(file: string): LocaleGuess {
  const { dir, name, ext } = parse(resolve(file));
  const ofName = asLocale(name) ?? endingLocale(name, /^\.(arb|properties)$/i.test(ext) ? /[._-]/g : /\./g);
  const ofFolder = asLocale(basename(dir));
  if (ofName && ofFolder && new ULocale(ofName).getLanguage() !== new ULocale(ofFolder).getLanguage()) {
    return { problem: `The file's name says ${ofName}, but its folder says ${ofFolder}` };
  }
  // A folder's name counts before the end of a file's name: de/sign-in.json is not Indonesian.
  const id = ofName ?? ofFolder ?? asLocale(basename(dirname(dir))) ?? endingLocale(name, /[_-]/g);
  return id ? { id } : { problem: 'Neither the file, its name nor its folder tells the locale' };
}
