/** Replaces `Date.now` and the timers until `restore` is called. */
export function installClock(start) {
  const real = { now: Date.now, setTimeout, clearTimeout };
  const timers = new Set();
  const clock = {
    now: start,
    /** Every delay that was asked for. */
    delays: [],
    pending: () => timers.size,
    /** Lets time pass, and fires the timers that fall due on the way. */
    advance(millis) {
      const end = clock.now + millis;
      for (;;) {
        const [next] = [...timers].sort((a, b) => a.due - b.due);
        if (!next || next.due > end) break;
        timers.delete(next);
        clock.now = Math.max(clock.now, next.due);
        next.callback();
      }
      clock.now = end;
    },
    /** Moves the clock alone, as sleep or a user does: each timer still has as long to wait. */
    jump(millis) {
      clock.now += millis;
      for (const timer of timers) timer.due += millis;
    },
    restore() {
      Date.now = real.now;
      globalThis.setTimeout = real.setTimeout;
      globalThis.clearTimeout = real.clearTimeout;
    },
  };
  Date.now = () => clock.now;
  globalThis.setTimeout = (callback, delay = 0) => {
    const timer = { callback, due: clock.now + delay };
    clock.delays.push(delay);
    timers.add(timer);
    return timer;
  };
  globalThis.clearTimeout = (timer) => timers.delete(timer);
  return clock;
}
