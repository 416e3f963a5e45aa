'use client';
import * as React from 'react';
import type { IntlShape } from '../intl/types.js';
import { useIntl, useOptionalIntl } from './context.js';

/** The prop that {@link injectIntl} gives a component. */
export type WrappedComponentProps<Name extends string = 'intl'> = { [Key in Name]: IntlShape };

/** The props of a component that {@link injectIntl} returns. */
export type WithIntlProps<Props, Name extends string = 'intl'> = (Props extends unknown ? Omit<Props, Name> : never) & {
  /** Becomes the `ref` of the wrapped component, with the option `forwardRef`. */
  forwardedRef?: React.Ref<unknown> | undefined;
};

/** The options of {@link injectIntl}. */
export interface InjectIntlOptions<Name extends string = 'intl'> {
  /** The name of the prop; `intl` unless given. */
  intlPropName?: Name | undefined;
  /** Passes a `ref` on to the wrapped component. */
  forwardRef?: boolean | undefined;
  /** `false` lets the component render without a provider, and then the prop is null. */
  enforceContext?: boolean | undefined;
}

/** What a function has by itself, and what React reads of a component. The wrapper must not take these over. */
const NOT_COPIED =
  /^(name|length|prototype|caller|arguments|\$\$typeof|render|type|compare|displayName|defaultProps|propTypes|(childC|c)ontextTypes?|getDerivedStateFrom\w+|_payload|_init)$/;

function copyStatics(from: object | null, to: object): void {
  if (!from || from === Function.prototype || from === Object.prototype) return;
  for (const key of Reflect.ownKeys(from)) {
    if (Object.hasOwn(to, key) || NOT_COPIED.test(String(key))) continue;
    Object.defineProperty(to, key, Object.getOwnPropertyDescriptor(from, key)!);
  }
  copyStatics(Object.getPrototypeOf(from) as object | null, to);
}

/**
 * Wraps a component, and gives it the nearest provider's intl object as a prop. It serves class components, which cannot
 * call {@link useIntl}. The wrapper has the component's static members, and the component as `WrappedComponent`.
 *
 * @example
 * ```tsx
 * const Total = injectIntl(({ intl, sum }) => <b>{intl.formatNumber(sum)}</b>);
 * ```
 */
export function injectIntl<
  Name extends string = 'intl',
  Props extends WrappedComponentProps<Name> = WrappedComponentProps<Name>,
>(
  component: React.ComponentType<Props>,
  options?: InjectIntlOptions<Name> & { forwardRef?: false | undefined },
): React.FC<WithIntlProps<Props, Name>> & { WrappedComponent: React.ComponentType<Props> };
/** With a wrapper that passes its `ref` on. */
export function injectIntl<
  Name extends string = 'intl',
  Props extends WrappedComponentProps<Name> = WrappedComponentProps<Name>,
  Instance = unknown,
>(
  component: React.ComponentType<Props>,
  options: InjectIntlOptions<Name>,
): React.ForwardRefExoticComponent<
  React.PropsWithoutRef<WithIntlProps<Props, Name>> & React.RefAttributes<Instance>
> & { WrappedComponent: React.ComponentType<Props> };
export function injectIntl(component: React.ComponentType<object>, options?: InjectIntlOptions<string>): unknown {
  const { intlPropName = 'intl', forwardRef, enforceContext = true } = options ?? {};
  const useProvided = enforceContext ? useIntl : useOptionalIntl;
  const Plain = (props: object): React.ReactElement =>
    React.createElement(component, { ...props, [intlPropName]: useProvided() });
  const wrapper = forwardRef
    ? React.forwardRef((props: { forwardedRef?: unknown }, ref) => Plain({ ...props, ref: ref ?? props.forwardedRef }))
    : Plain;
  Object.assign(wrapper, {
    displayName: `injectIntl(${component.displayName || component.name || 'Component'})`,
    WrappedComponent: component,
  });
  copyStatics(component, wrapper);
  return wrapper;
}
