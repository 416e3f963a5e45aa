// Offsets from the host, for a zone whose rules are not loaded.
import { BoundedCache } from '../../core/cache.js';
import { DAY, findChange, HOUR, MAX_TIME, MINUTE, SECOND, type ZoneRules } from './zone-rules.js';

/** Short enough that no zone has changed its offset twice within it. */
const SPAN = 4 * DAY;
const CACHED_SPANS = 4096;
/** Shorter than the month of standard time that Morocco keeps in Ramadan. */
const PROBE_STEP = 7 * SPAN;
const PROBES_PER_YEAR = 13;

type Span = readonly [before: number, change: number, after: number];

export class HostRules implements ZoneRules {
  readonly #spans = new BoundedCache<number, Span>(CACHED_SPANS);
  readonly #savings = new BoundedCache<string, number>(CACHED_SPANS);
  readonly #ask: (time: number) => number;

  constructor(ask: (time: number) => number) {
    this.#ask = (time) => ask(Math.max(-MAX_TIME, Math.min(time, MAX_TIME)));
  }

  offsetAt(time: number): number {
    const index = Math.floor(time / SPAN);
    const span = this.#spans.get(index) ?? this.#spans.set(index, this.#measure(index * SPAN));
    return time < span[1] ? span[0] : span[2];
  }

  /** Hosts tell only the whole offset. Daylight time is taken to be a rise that is undone within a year. */
  savingAt(time: number): number {
    const offset = this.offsetAt(time);
    const index = Math.floor(time / PROBE_STEP);
    const key = `${index} ${offset}`;
    const lowest = (first: number): number =>
      Math.min(offset, ...Array.from({ length: PROBES_PER_YEAR }, (_, i) => this.offsetAt((first + i) * PROBE_STEP)));
    return (
      this.#savings.get(key) ??
      this.#savings.set(key, offset - Math.max(lowest(index + 1 - PROBES_PER_YEAR), lowest(index + 1)))
    );
  }

  #measure(start: number): Span {
    const [before, after] = [this.#ask(start), this.#ask(start + SPAN)];
    return [before, before === after ? start : findChange(this.#ask, start, start + SPAN), after];
  }
}

/** The zone as `Intl` knows it, or `undefined` if it does not. */
export function intlZone(timeZone: string): { id: string; rules: ZoneRules } | undefined {
  let format: Intl.DateTimeFormat;
  try {
    // The weekday and the clock fix the offset, and mean the same in every era and on hosts with a Julian calendar.
    const [hour, minute, second] = Array<'numeric'>(3).fill('numeric');
    format = new Intl.DateTimeFormat('en-US', { timeZone, weekday: 'short', hour, minute, second, hour12: false });
  } catch {
    return undefined;
  }
  const rules = new HostRules((time) => {
    const [, weekday, hours, minutes, seconds] = /([A-Z]..)\D*(\d+)\D(\d+)\D(\d+)/.exec(format.format(time))!;
    const days = 'ThuFriSatSunMonTueWed'.indexOf(weekday!) / 3;
    const wall = days * DAY + (+hours! % 24) * HOUR + +minutes! * MINUTE + +seconds! * SECOND;
    return ((wall - (time % (7 * DAY)) + 10 * DAY) % (7 * DAY)) - 3 * DAY;
  });
  return { id: format.resolvedOptions().timeZone, rules };
}

/** The id that the host gives its own zone, which need not be a valid one. */
export function hostZoneId(): string | undefined {
  if (typeof Intl !== 'undefined') return new Intl.DateTimeFormat().resolvedOptions().timeZone;
  return typeof process === 'undefined' ? undefined : process.env.TZ;
}

/** The host's own zone, for a host that cannot name it. */
export function localRules(): ZoneRules {
  return new HostRules((time) => 0 - Math.round(new Date(time).getTimezoneOffset() * MINUTE));
}
