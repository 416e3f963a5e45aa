// Places a distance among the steps, and finds when its text will change.
import { MAX_TIME } from '../../core/time.js';
import { CountWriter, leavesRange } from './counts.js';
import { effectiveSteps, lengthOf } from './styles.js';
import { TIME_AGO_DATES, type Label, type StepWriter, type TimeAgoSettings } from './time-ago-settings.js';
import type { ResolvedTimeAgo } from './types.js';

/** A user's label may be the same for any number of counts. The search for a change stops after this many. */
const MAX_PROBES = 400;

/** For distances below the first step. */
const BLANK: StepWriter = { label: () => ({ text: '', value: 0, unit: 'now' }), holdsUntil: () => Infinity };

export class Scale {
  readonly #direction: TimeAgoSettings['direction'];
  /** The distance at which each writer starts, then Infinity. */
  readonly #starts = [0];
  readonly #writers = [BLANK];

  constructor(settings: TimeAgoSettings) {
    const counts = new CountWriter(settings);
    let previousSize: number | undefined;
    for (const step of effectiveSteps(settings)) {
      const size = lengthOf(step) * (step.granularity ?? 1);
      // With rounding, a step starts early by half a count of the step before: 59.5 minutes are an hour.
      const lead = settings.rounding === 'round' ? (previousSize || size) / 2 : 0;
      const start = step.from ?? (previousSize === undefined ? 0 : size - lead);
      this.#starts.push(Math.max(start, this.#starts.at(-1)!));
      this.#writers.push(
        step.dates ? TIME_AGO_DATES.require(settings.locale).writer(step.dates, settings, counts) : counts.writer(step),
      );
      previousSize = size;
    }
    this.#starts.push(Infinity);
    this.#direction = settings.direction;
  }

  label(date: number, now: number, future: boolean): Label {
    const at = this.#isClamped(date, now) ? date : now;
    return this.#writers[this.#indexOf(date, at)]!.label(date, at, this.#leansAhead(future));
  }

  resolve(date: number, now: number, future: boolean): ResolvedTimeAgo {
    const { text, value, unit } = this.label(date, now, future);
    let time = now;
    for (let probe = 0; probe < MAX_PROBES; probe++) {
      time = Math.max(this.#holdsUntil(date, time, future), time + 1);
      if (time > MAX_TIME) time = Infinity;
      if (time === Infinity || this.label(date, time, future).text !== text) break;
    }
    return { text, value, unit, nextUpdate: time - now };
  }

  #holdsUntil(date: number, now: number, future: boolean): number {
    if (this.#isClamped(date, now)) return date > now ? date : Infinity;
    const index = this.#indexOf(date, now);
    return Math.min(
      leavesRange(date, now, this.#starts[index]!, this.#starts[index + 1]!),
      this.#writers[index]!.holdsUntil(date, now, this.#leansAhead(future)),
    );
  }

  #indexOf(date: number, now: number): number {
    const distance = Math.abs(date - now);
    let index = 0;
    while (distance >= this.#starts[index + 1]!) index++;
    return index;
  }

  #isClamped(date: number, now: number): boolean {
    return this.#direction === (date > now ? 'past' : 'future');
  }

  #leansAhead(future: boolean): boolean {
    return this.#direction ? this.#direction === 'future' : future;
  }
}
