'use client';
import * as React from 'react';
import { useIsServerRender } from './use-live.js';
import { useLabel, type TimeAgoParameters } from './use-time-ago.js';

/** The props of {@link TimeAgo}. Those of an HTML element pass through to it. */
export interface TimeAgoProps extends TimeAgoParameters, Omit<React.TimeHTMLAttributes<HTMLTimeElement>, 'children'> {
  /** Whether the full date is the element's `title`, as it is by default. */
  tooltip?: boolean | undefined;
  /** Stands in for `<time>`. A component is given `date`, `verboseDate`, `tooltip`, `children` and the other props. */
  component?: React.ElementType | undefined;
  /** Wraps the element, and is given `verboseDate`, `children` and `wrapperProps`. */
  wrapperComponent?: React.ElementType | undefined;
  wrapperProps?: object | undefined;
}

/** The props that do not pass through, with two of react-time-ago's that have no use here. */
const OWN_PROPS = /* @__PURE__ */ new Set(
  /* @__PURE__ */ `date locale locales timeZone timeStyle future round minTimeLeft freezeAt now timeOffset tick verboseDateFormat
  formatVerboseDate tooltip component wrapperComponent wrapperProps polyfill updateInterval`.split(/\s+/),
);

/**
 * A `<time>` element whose label stays up to date, with the full date as its tooltip. It needs no provider. It hydrates
 * without a warning whatever the browser's clock and zone, and then shows the browser's view.
 *
 * @example
 * ```tsx
 * <TimeAgo date={post.createdAt} locale="de" timeStyle="calendar" />
 * ```
 */
export const TimeAgo = /* @__PURE__ */ React.forwardRef<HTMLTimeElement, TimeAgoProps>(function TimeAgo(props, ref) {
  const { tooltip = true, wrapperComponent, wrapperProps } = props;
  const component = props.component ?? 'time';
  const isElement = typeof component === 'string';
  const isServerRender = useIsServerRender();
  // A component may show the full date anywhere, where no warning about it can be suppressed.
  const result = useLabel(props, isServerRender && (!isElement || !!wrapperComponent));
  const { date, formattedDate } = result;
  const isValid = !Number.isNaN(date.getTime());
  // Components count on a valid date.
  if (!isValid && !isElement) return React.createElement(React.Fragment, null, formattedDate);
  const verboseDate = tooltip || wrapperComponent || !isElement ? result.writeInFull() : undefined;
  const attributes: Record<string, unknown> = isElement ? {} : { date, verboseDate, tooltip };
  if (isElement && isValid) {
    attributes.dateTime = date.toISOString();
    attributes.title = (tooltip && verboseDate) || undefined;
  }
  for (const name of Object.keys(props)) if (!OWN_PROPS.has(name)) attributes[name] = props[name as keyof TimeAgoProps];
  if (isServerRender) attributes.suppressHydrationWarning = true;
  // React leaves a mismatch that it was told to ignore in the page, so the element is made anew after hydration.
  attributes.key = isServerRender ? 'server' : 'client';
  if (ref) attributes.ref = ref;
  const label = React.createElement(component, attributes, formattedDate);
  return wrapperComponent ? React.createElement(wrapperComponent, { ...wrapperProps, verboseDate }, label) : label;
});
