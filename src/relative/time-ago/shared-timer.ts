// One timer for every live label. Alarms wait in a binary heap, so waking costs nothing for those that are not due.

/** A timer neither counts the time that a machine sleeps nor follows its clock, so the clock is read this often. */
const MAX_DELAY = 60_000;

interface Alarm {
  due: number;
  /** The place in the heap, or -1. */
  index: number;
  readonly ring: (now: number) => number;
}

interface Page {
  addEventListener?(type: string, listener: () => void): void;
  removeEventListener?(type: string, listener: () => void): void;
}

const heap: Alarm[] = [];
let cancel: (() => void) | undefined;
let lastReading = 0;
let setBack = 0;

function place(alarm: Alarm, index: number): void {
  heap[index] = alarm;
  alarm.index = index;
}

/** The parent or the child that must change places with an alarm at `index`, if any. */
function misplacedNeighbour(index: number, due: number): Alarm | undefined {
  const parent = heap[(index - 1) >> 1];
  if (parent && parent.due > due) return parent;
  const left = heap[2 * index + 1];
  const right = heap[2 * index + 2];
  const child = right && right.due < left!.due ? right : left;
  return child && child.due < due ? child : undefined;
}

/** Puts the alarm into the heap at `index`, and moves it up or down to where it belongs. */
function settle(alarm: Alarm, index: number): void {
  place(alarm, index);
  let other = misplacedNeighbour(index, alarm.due);
  while (other) {
    const freed = alarm.index;
    place(alarm, other.index);
    place(other, freed);
    other = misplacedNeighbour(alarm.index, alarm.due);
  }
}

function remove(alarm: Alarm): void {
  if (alarm.index < 0) return;
  const last = heap.pop()!;
  if (last !== alarm) settle(last, alarm.index);
  alarm.index = -1;
}

/** A clock that has been set back makes every alarm due. */
function readClock(): number {
  const now = Date.now();
  if (now < lastReading) {
    setBack += lastReading - now;
    for (const alarm of heap) alarm.due = now;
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
  const due = heap[0]?.due;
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
    while (heap[0] && heap[0].due <= now) {
      const alarm = heap[0];
      let wait = Infinity;
      try {
        wait = alarm.ring(now);
      } finally {
        if (wait === Infinity) remove(alarm);
        else if (alarm.index >= 0) {
          alarm.due = now + wait;
          settle(alarm, alarm.index);
        }
      }
    }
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
  const now = readClock();
  const alarm: Alarm = { due: now + ring(now), index: -1, ring };
  if (alarm.due < Infinity) settle(alarm, heap.length);
  arm();
  return () => {
    remove(alarm);
    arm();
  };
}
