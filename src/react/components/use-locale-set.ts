import * as React from 'react';
import { illegal } from '../../core/arguments.js';
import { INTERNALS } from '../../core/sharing.js';
import type { LocaleSet } from '../../locale/locale-set.js';
import { hasEveryPack } from '../../locale/data/registry.js';

type Preferences = string | readonly string[] | null | undefined;

const ignore = (): void => {};

/**
 * The locale that the set chooses, and that of its fallback. The component suspends until their data is there, or has
 * failed to load. A failed load is tried once more in the background, and `onFailure` is told if that fails too.
 */
export function useLocaleSet(
  locales: LocaleSet | undefined,
  preferences: Preferences,
  onFailure: (error: unknown) => void,
): { locale: string; defaultLocale: string } | undefined {
  if (locales !== undefined && typeof locales?.[INTERNALS] !== 'function')
    throw illegal('locales', locales, 'a LocaleSet');
  const chosen = React.useMemo(
    () => locales && { ...locales.getBestMatch(preferences), defaultLocale: locales.getBestMatch().locale },
    [locales, preferences],
  );
  const states = locales && !hasEveryPack() ? locales[INTERNALS](chosen!.key) : [];
  const hasFailed = states.includes('failed');
  React.useEffect(() => {
    if (hasFailed) locales!.load(preferences).catch(onFailure);
  }, [locales, chosen?.key, hasFailed]);
  // Throwing a promise is the one way to suspend that React 18 has too.
  if (states.includes('waiting')) throw locales!.load(preferences).then(ignore, ignore);
  return chosen;
}
