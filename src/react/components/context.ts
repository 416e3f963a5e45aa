'use client';
// React's server build has no contexts or hooks, so none is touched until a component renders.
import * as React from 'react';
import { IllegalArgumentError } from '../../core/errors.js';
import type { IntlShape } from '../intl/types.js';

let context: React.Context<IntlShape | undefined> | undefined;

function intlContext(): React.Context<IntlShape | undefined> {
  return (context ??= React.createContext<IntlShape | undefined>(undefined));
}

export function useOptionalIntl(): IntlShape | undefined {
  return React.useContext(intlContext());
}

/**
 * The formatting functions of the nearest provider.
 *
 * @example
 * ```tsx
 * const Total = () => <b>{useIntl().formatNumber(1234.5)}</b>;
 * ```
 */
export function useIntl(): IntlShape {
  const intl = useOptionalIntl();
  if (!intl) throw new IllegalArgumentError('No intl object was provided. Render this inside an <IntlProvider>.');
  return intl;
}

/**
 * Provides the result of {@link createIntl}.
 *
 * @example
 * ```tsx
 * <RawIntlProvider value={createIntl({ locale: 'de' })}>
 *   <FormattedNumber value={1234.5} />
 * </RawIntlProvider>;
 * ```
 */
export function RawIntlProvider(props: { value: IntlShape; children?: React.ReactNode }): React.ReactElement {
  return React.createElement(intlContext().Provider, props);
}
