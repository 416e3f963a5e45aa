import * as React from 'react';
import { repeat } from '../../relative/time-ago/shared-timer.js';

/** The time at which the component mounted, or a dependency last changed. */
export function useStartTime(dependencies: React.DependencyList): number {
  return React.useMemo(() => Date.now(), dependencies);
}

/**
 * A value that changes with time, on the shared timer. Given the milliseconds since `start`, `read` returns the value
 * and the milliseconds for which it holds. A server, and hydration, read it at 0. A stopwatch measures the time that has
 * passed, and so does not follow a clock that is set back.
 */
export function useLive<Value>(
  start: number,
  read: (elapsed: number) => readonly [value: Value, nextUpdate: number],
  dependencies: React.DependencyList,
  isStopwatch: boolean,
): Value {
  const store = React.useMemo(() => {
    let first: Value | undefined;
    let current: Value | undefined;
    return {
      first: () => (first ??= read(0)[0]),
      current: () => (current ??= read(Date.now() - start)[0]),
      subscribe: (notify: () => void) =>
        repeat((clock, setBack) => {
          const [value, nextUpdate] = read(clock - start + (isStopwatch ? setBack : 0));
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
