// One timer for every live label. Alarms wait in order, so waking costs nothing for those that are not due.

/** A timer neither counts the time that a machine sleeps nor follows its clock, so the clock is read this often. */
const MAX_DELAY = 60_000;

interface Alarm {
  due: number;
  isStopped?: boolean;
  readonly ring: (now: number) => number;
}

interface Page {
  addEventListener?(type: string, listener: () => void): void;
  removeEventListener?(type: string, listener: () => void): void;
}

/** The soonest is the last. */
const alarms: Alarm[] = [];
let cancel: (() => void) | undefined;
let lastReading = 0;
let setBack = 0;

/** Rings an alarm that is not in the list, and puts it there if it has more to do. */
function sound(alarm: Alarm, now: number): void {
  alarm.due = now + alarm.ring(now);
  if (alarm.isStopped || alarm.due === Infinity) return;
  let low = 0;
  for (let high = alarms.length; low < high;) {
    const middle = (low + high) >> 1;
    if (alarms[middle]!.due > alarm.due) low = middle + 1;
    else high = middle;
  }
  alarms.splice(low, 0, alarm);
}

/** A clock that has been set back makes every alarm due. */
function readClock(): number {
  const now = Date.now();
  if (now < lastReading) {
    setBack += lastReading - now;
    for (const alarm of alarms) alarm.due = now;
  }
  return (lastReading = now);
}

/** For measuring the time that has passed: the clock, but for the times that it was set back. */
export function steadyNow(): number {
  return readClock() + setBack;
}

/** Always sets a new timer, since the last one may have gone with a test's fake timers. */
function arm(): void {
  const now = readClock();
  const due = alarms.at(-1)?.due;
  cancel?.();
  cancel = undefined;
  // Browsers slow or stop the timers of a hidden page, so its return wakes the alarms too.
  const page = (globalThis as { document?: Page }).document;
  page?.[due === undefined ? 'removeEventListener' : 'addEventListener']?.('visibilitychange', wake);
  if (due === undefined) return;
  const timer = setTimeout(wake, Math.min(Math.max(due - now, 0), MAX_DELAY));
  cancel = clearTimeout.bind(undefined, timer);
  timer.unref?.();
}

function wake(): void {
  const now = readClock();
  try {
    while (alarms.length && alarms.at(-1)!.due <= now) sound(alarms.pop()!, now);
  } finally {
    // After an alarm has thrown, the rest ring in the next turn.
    arm();
  }
}

/**
 * Calls `ring` at once, and again after each positive delay that it returns, until that is Infinity or it throws. It is
 * given `Date.now()`. The result stops it.
 */
export function repeat(ring: (now: number) => number): () => void {
  const alarm: Alarm = { due: 0, ring };
  sound(alarm, readClock());
  arm();
  return () => {
    alarm.isStopped = true;
    const index = alarms.indexOf(alarm);
    if (index >= 0) alarms.splice(index, 1);
    arm();
  };
}
