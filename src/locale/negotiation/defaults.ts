// The default locale, and the default zone if the program has set one.
import { hostIntl } from '../../core/host-intl.js';
import { isLoaded, lineageOf } from './ancestors.js';
import { parseLocaleId } from '../ids/locale-id.js';
import { announceChange, importedLocales, onChange } from '../data/registry.js';

const LAST_RESORT = 'en-US';

export interface Defaults {
  /** What `ULocale.setDefault` was given. */
  readonly locale?: string | undefined;
  /** The TimeZone that `TimeZone.setDefault` was given. */
  readonly zone?: object | undefined;
}

let chosen: Defaults = {};
let hostTag: string | undefined;
let loadedTag: string | undefined;

onChange(() => (loadedTag = undefined));

export function chosenDefaults(): Defaults {
  return chosen;
}

export function chooseDefaults(changes: Defaults): void {
  chosen = { ...chosen, ...changes };
  announceChange();
}

function askHost(): string {
  const { NumberFormat } = hostIntl();
  const tag = NumberFormat ? new NumberFormat().resolvedOptions().locale : LAST_RESORT;
  // A host gives the root locale when it cannot read its settings, as when LC_ALL is empty. That is no one's language.
  return tag.startsWith('und') ? LAST_RESORT : tag;
}

function hostLocaleTag(): string {
  return (hostTag ??= askHost());
}

/** The locales that can stand in for a default that the program did not set, the best first. */
export function fallbackTags(): string[] {
  const imported = importedLocales();
  const english = imported.filter((tag) => /^en(-[A-Z\d]+)?$/.test(tag));
  return [hostLocaleTag(), ...english, ...imported, LAST_RESORT];
}

export function isTagLoaded(tag: string): boolean {
  return isLoaded(lineageOf(parseLocaleId(tag)));
}

export function defaultLocaleTag(): string {
  return chosen.locale ?? (loadedTag ??= fallbackTags().find(isTagLoaded) ?? hostLocaleTag());
}
