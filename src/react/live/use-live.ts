import * as React from 'react';
import { repeat, steadyNow } from '../../relative/time-ago/shared-timer.js';

export interface Start {
  readonly time: number;
  readonly clock: () => number;
}

const wallClock = (): number => Date.now();

/** When the component mounted, or a dependency last changed. A stopwatch does not follow a clock that is set back. */
export function useStart(kind: 'clock' | 'stopwatch', dependencies: React.DependencyList): Start {
  return React.useMemo(() => {
    const clock = kind === 'clock' ? wallClock : steadyNow;
    return { time: clock(), clock };
  }, [kind, ...dependencies]);
}

/**
 * A value that changes with time, on the shared timer. Given the milliseconds since `start`, `read` returns the value
 * and the milliseconds for which it holds. A server, and hydration, read it at 0.
 */
export function useLive<Value>(
  start: Start,
  read: (elapsed: number) => readonly [value: Value, nextUpdate: number],
  dependencies: React.DependencyList,
): Value {
  const store = React.useMemo(() => {
    let first: Value | undefined;
    let current: Value | undefined;
    return {
      first: () => (first ??= read(0)[0]),
      current: () => (current ??= read(start.clock() - start.time)[0]),
      subscribe: (notify: () => void) =>
        repeat(() => {
          const [value, nextUpdate] = read(start.clock() - start.time);
          current = value;
          notify();
          return nextUpdate;
        }),
    };
  }, [start, ...dependencies]);
  return React.useSyncExternalStore(store.subscribe, store.current, store.first);
}

const subscribeToNothing = () => () => {};

/** True on a server, and in the render that hydrates what a server wrote. */
export function useIsServerRender(): boolean {
  return React.useSyncExternalStore(
    subscribeToNothing,
    () => false,
    () => true,
  );
}
