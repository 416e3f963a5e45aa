let kept: Partial<typeof Intl> | undefined;

/** The classes of the host's own `Intl`. It may lack any of them. */
export function hostIntl(): Partial<typeof Intl> {
  return kept ?? globalThis.Intl ?? {};
}

/** Call this before a class of ours can take the place of the host's, since ours ask the host for its defaults. */
export function keepHostIntl(): void {
  const { DateTimeFormat, NumberFormat } = hostIntl();
  kept = { DateTimeFormat, NumberFormat };
}
