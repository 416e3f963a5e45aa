// One timer for every live label. Alarms wait in a binary heap, so waking costs nothing for those that are not due.

/** A longer delay overflows, and fires at once. */
const MAX_DELAY = 2 ** 31 - 1;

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
let timer: ReturnType<typeof setTimeout> | undefined;
let armedFor: number | undefined;

/** Puts the alarm into the hole at `index`, moved up or down to where it belongs. */
function settle(alarm: Alarm, index: number): void {
  for (;;) {
    let next = (index - 1) >> 1;
    if (!index || heap[next]!.due <= alarm.due) {
      next = 2 * index + 1;
      if (next + 1 < heap.length && heap[next + 1]!.due < heap[next]!.due) next++;
      if (next >= heap.length || heap[next]!.due >= alarm.due) break;
    }
    (heap[index] = heap[next]!).index = index;
    index = next;
  }
  (heap[index] = alarm).index = index;
}

function remove(alarm: Alarm): void {
  if (alarm.index < 0) return;
  const last = heap.pop()!;
  if (last !== alarm) settle(last, alarm.index);
  alarm.index = -1;
}

function arm(): void {
  const due = heap[0]?.due;
  if (due === armedFor) return;
  armedFor = due;
  clearTimeout(timer);
  // Browsers slow or stop the timers of a hidden page.
  const page = (globalThis as { document?: Page }).document;
  page?.[due === undefined ? 'removeEventListener' : 'addEventListener']?.('visibilitychange', wake);
  if (due === undefined) return;
  timer = setTimeout(wake, Math.min(Math.max(due - Date.now(), 0), MAX_DELAY));
  timer.unref?.();
}

function wake(): void {
  const now = Date.now();
  try {
    for (let alarm; (alarm = heap[0]) && alarm.due <= now;) {
      let wait = Infinity;
      try {
        wait = alarm.ring(now);
      } finally {
        if (wait === Infinity) remove(alarm);
        else if (alarm.index >= 0) settle(Object.assign(alarm, { due: now + wait }), alarm.index);
      }
    }
  } finally {
    // After an alarm has thrown, the rest ring in the next turn.
    armedFor = NaN;
    arm();
  }
}

/**
 * Calls `ring` at once, and again after each positive delay that it returns, until that is Infinity or it throws. It is
 * given `Date.now()`. The result stops it.
 */
export function repeat(ring: (now: number) => number): () => void {
  const now = Date.now();
  const alarm: Alarm = { due: now + ring(now), index: -1, ring };
  if (alarm.due < Infinity) {
    settle(alarm, heap.push(alarm) - 1);
    arm();
  }
  return () => {
    remove(alarm);
    arm();
  };
}
