// Places a distance among the steps, and finds when its text will change.
import { MAX_TIME } from '../../core/time.js';
import { hasTimeOfDay, type WallTime } from '../../zone/input/wall-fields.js';
import { CountWriter, leavesRange } from './counts.js';
import { effectiveSteps, lengthOf, wholeDayWording } from './styles.js';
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
  /** In a style that goes by the calendar, it words a date without a time at any distance. */
  readonly #dayWriter: StepWriter | undefined;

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
    const wording = wholeDayWording(settings);
    this.#dayWriter = wording && TIME_AGO_DATES.require(settings.locale).writer(wording, settings, counts);
  }

  label(date: number, now: number, future: boolean, wall?: WallTime): Label {
    const at = this.#isClamped(date, now) ? date : now;
    const writer = (!hasTimeOfDay(wall) && this.#dayWriter) || this.#writers[this.#indexOf(date, at)]!;
    return writer.label(date, at, this.#leansAhead(future), wall);
  }

  resolve(date: number, now: number, future: boolean, wall?: WallTime): ResolvedTimeAgo {
    const { text, value, unit } = this.label(date, now, future, wall);
    let time = now;
    for (let probe = 0; probe < MAX_PROBES; probe++) {
      time = Math.max(this.#holdsUntil(date, time, future, wall), time + 1);
      if (time > MAX_TIME) time = Infinity;
      if (time === Infinity || this.label(date, time, future, wall).text !== text) break;
    }
    return { text, value, unit, nextUpdate: time - now };
  }

  #holdsUntil(date: number, now: number, future: boolean, wall?: WallTime): number {
    if (this.#isClamped(date, now)) return date > now ? date : Infinity;
    if (this.#dayWriter && !hasTimeOfDay(wall)) {
      // At the date itself, a count of zero turns from the future to the past.
      return Math.min(leavesRange(date, now, 0, Infinity), this.#dayWriter.holdsUntil(date, now, future, wall));
    }
    const index = this.#indexOf(date, now);
    return Math.min(
      leavesRange(date, now, this.#starts[index]!, this.#starts[index + 1]!),
      this.#writers[index]!.holdsUntil(date, now, this.#leansAhead(future), wall),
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
