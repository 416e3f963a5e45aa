// Offsets from the host, for a zone whose rules are not loaded.
import { BoundedCache } from '../../core/cache.js';
import { hostIntl } from '../../core/host-intl.js';
import { DAY_MILLIS, HOUR_MILLIS, MAX_TIME, MINUTE_MILLIS, SECOND_MILLIS } from '../../core/time.js';
import { findChange, type ZoneRules } from './zone-rules.js';

/** Short enough that no zone has changed its offset twice within it. */
const SPAN = 4 * DAY_MILLIS;
const CACHED_SPANS = 4096;
/** Shorter than the month of standard time that Morocco keeps in Ramadan. */
const PROBE_STEP = 7 * SPAN;
const PROBES_PER_YEAR = 13;
const WEEK = 7 * DAY_MILLIS;
const WEEKDAYS_FROM_EPOCH = ['Thu', 'Fri', 'Sat', 'Sun', 'Mon', 'Tue', 'Wed'];

/** The offsets within one `SPAN`, before and after the time at which they change. */
interface OffsetSpan {
  readonly before: number;
  readonly change: number;
  readonly after: number;
  /** The offset that the zone is back at within a year, both before and after, once it has been asked for. */
  lowest: number | undefined;
}

export class HostRules implements ZoneRules {
  readonly #spans = new BoundedCache<number, OffsetSpan>(CACHED_SPANS);
  readonly #ask: (time: number) => number;

  constructor(ask: (time: number) => number) {
    this.#ask = (time) => ask(Math.max(-MAX_TIME, Math.min(time, MAX_TIME)));
  }

  offsetAt(time: number): number {
    const span = this.#spanAt(time);
    return time < span.change ? span.before : span.after;
  }

  /** Hosts tell only the whole offset. Daylight time is taken to be a rise that is undone within a year. */
  savingAt(time: number): number {
    const span = this.#spanAt(time);
    const next = Math.floor(time / PROBE_STEP) + 1;
    span.lowest ??= Math.max(this.#lowestInYear(next - PROBES_PER_YEAR), this.#lowestInYear(next));
    return Math.max(0, (time < span.change ? span.before : span.after) - span.lowest);
  }

  #lowestInYear(firstProbe: number): number {
    return Math.min(...Array.from({ length: PROBES_PER_YEAR }, (_, i) => this.offsetAt((firstProbe + i) * PROBE_STEP)));
  }

  #spanAt(time: number): OffsetSpan {
    const index = Math.floor(time / SPAN);
    return this.#spans.get(index) ?? this.#spans.set(index, this.#measure(index * SPAN));
  }

  #measure(start: number): OffsetSpan {
    const [before, after] = [this.#ask(start), this.#ask(start + SPAN)];
    const change = before === after ? start : findChange(this.#ask, start, start + SPAN);
    return { before, change, after, lowest: undefined };
  }
}

/** The zone as `Intl` knows it, or `undefined` if it does not. */
export function intlZone(timeZone: string): { id: string; rules: ZoneRules } | undefined {
  let format: Intl.DateTimeFormat;
  try {
    // The weekday and the clock fix the offset, and mean the same in every era and on hosts with a Julian calendar.
    format = new (hostIntl().DateTimeFormat!)('en-US', {
      timeZone,
      weekday: 'short',
      hour: 'numeric',
      minute: 'numeric',
      second: 'numeric',
      hour12: false,
    });
  } catch {
    return undefined;
  }
  const rules = new HostRules((time) => {
    const [, weekday, hours, minutes, seconds] = /([A-Z]..)\D*(\d+)\D(\d+)\D(\d+)/.exec(format.format(time))!;
    const days = WEEKDAYS_FROM_EPOCH.indexOf(weekday!);
    const clock = (+hours! % 24) * HOUR_MILLIS + +minutes! * MINUTE_MILLIS + +seconds! * SECOND_MILLIS;
    // Both times count from the start of a week, so their difference is the offset, give or take whole weeks.
    const difference = days * DAY_MILLIS + clock - (time % WEEK);
    return difference - Math.round(difference / WEEK) * WEEK;
  });
  return { id: format.resolvedOptions().timeZone, rules };
}
