'use client';
import * as React from 'react';
import { IllegalArgumentError } from '../../core/errors.js';
import type { IntlShape } from '../intl/types.js';

/**
 * The context that holds the intl object, for a class's `contextType` or a `Consumer`. Without a provider it holds null.
 *
 * @example
 * ```tsx
 * <IntlContext.Consumer>{(intl) => intl.formatNumber(1234.5)}</IntlContext.Consumer>;
 * ```
 */
// React's build for server components has no contexts, and must be able to load this module.
export const IntlContext = /* @__PURE__ */ React.createContext?.(null) as unknown as React.Context<IntlShape>;

export function useOptionalIntl(): IntlShape | null {
  return React.useContext(IntlContext);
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
  return React.createElement(IntlContext.Provider, props);
}
