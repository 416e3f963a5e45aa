let hostTag: string | undefined;

/** The host's default locale, or `en-US` in a runtime without `Intl`. */
export function hostLocaleTag(): string {
  return (hostTag ??= typeof Intl === 'undefined' ? 'en-US' : new Intl.NumberFormat().resolvedOptions().locale);
}
