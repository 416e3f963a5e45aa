import { dayOfWeek, DAYS_IN_400_YEARS, gregorianEpochDay } from '../../core/gregorian.js';
import { DAY_MILLIS, MINUTE_MILLIS, SECOND_MILLIS } from '../../core/time.js';
import type { CompiledZone, YearlyChange } from '../pack-types.js';
import type { TimeZoneRule, TimeZoneTransition, ZoneRules } from './zone-rules.js';
import { memoize } from '../../core/cache.js';
import { ZONE_RULES } from '../features.js';

const MEAN_YEAR = (DAYS_IN_400_YEARS / 400) * DAY_MILLIS;
const MARCH = 2;
// The dates that most programs deal in, 1970 to 2039, are found through an index of stretches of about 100 days.
const STRETCH = 2 ** 33;
const STRETCHES = 256;
const FIRST_COMPUTED_YEAR = 2040;
/** In 2096. From then on, every zone only repeats its yearly rules. */
const LAST_LISTED_TIME = 4e12;

function timeInYear([daysAfterMarch1, weekday, seconds]: YearlyChange, year: number): number {
  const earliest = gregorianEpochDay(year, MARCH, 1 + daysAfterMarch1);
  const wait = (weekday + 8 - dayOfWeek(earliest)) % 7;
  return (earliest + wait) * DAY_MILLIS + seconds * SECOND_MILLIS;
}

const stateOf = ([, , , state]: YearlyChange): number => state;

/** A zone's offsets at any time. Transitions are numbered from 0: first the listed ones, then two a year for ever. */
export class CompiledRules implements ZoneRules {
  readonly #times: Float64Array;
  /** The state after so many listed transitions. */
  readonly #states: Uint8Array;
  readonly #offsets: Int32Array;
  readonly #savings: Int32Array;
  readonly #yearly: CompiledZone['yearly'];
  readonly #yearlyStart: number;
  /** The number of transitions until each stretch starts. */
  readonly #counts: Uint16Array;

  readonly history = {
    after: (time: number): TimeZoneTransition | null => this.#transition(this.#countUntil(time)),
    atOrBefore: (time: number): TimeZoneTransition | null => this.#transition(this.#countUntil(time) - 1),
  };

  constructor({ states, gaps, targets, yearly }: CompiledZone) {
    let time = 0;
    const times = gaps.map((gap) => (time += typeof gap === 'string' ? +gap * SECOND_MILLIS : gap * MINUTE_MILLIS));
    const reached = Array.from(`0${targets}`, (digit) => parseInt(digit, 36));
    if (yearly) {
      const [firstYear, early, late] = yearly;
      for (let year = firstYear; year < FIRST_COMPUTED_YEAR; year++) {
        times.push(timeInYear(early, year), timeInYear(late, year));
        reached.push(stateOf(early), stateOf(late));
      }
      this.#yearly = [Math.max(firstYear, FIRST_COMPUTED_YEAR), early, late];
    }
    this.#times = Float64Array.from(times);
    this.#states = Uint8Array.from(reached);
    this.#offsets = Int32Array.from(states, ([raw, saving]) => (raw + saving) * SECOND_MILLIS);
    this.#savings = Int32Array.from(states, ([, saving]) => saving * SECOND_MILLIS);
    this.#yearlyStart = this.#timeOf(times.length);
    this.#counts = new Uint16Array(STRETCHES);
    times.forEach((at, index) => this.#counts.fill(index + 1, Math.max(Math.ceil(at / STRETCH), 0)));
  }

  offsetAt(time: number): number {
    return this.#offsets[this.#stateAfter(this.#countUntil(time))]!;
  }

  savingAt(time: number): number {
    return this.#savings[this.#stateAfter(this.#countUntil(time))]!;
  }

  /** How many transitions there are at or before a time. */
  #countUntil(time: number): number {
    if (!(time >= 0 && time < STRETCHES * STRETCH)) return this.#search(time);
    const times = this.#times;
    let count = this.#counts[(time / STRETCH) | 0]!;
    while (count < times.length && times[count]! <= time) count++;
    return count;
  }

  #search(time: number): number {
    const times = this.#times;
    if (time >= this.#yearlyStart) {
      // The year is estimated. That errs only around New Year, where either year gives the same count.
      const first = times.length + 2 * (Math.floor(time / MEAN_YEAR) + 1970 - this.#yearly![0]);
      if (time < this.#timeOf(first)) return first;
      return time < this.#timeOf(first + 1) ? first + 1 : first + 2;
    }
    let low = 0;
    for (let high = times.length; low < high;) {
      const middle = (low + high) >> 1;
      if (times[middle]! <= time) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  #stateAfter(count: number): number {
    const beyond = count - this.#times.length;
    if (beyond <= 0) return this.#states[count]!;
    const [, early, late] = this.#yearly!;
    return stateOf(beyond % 2 ? early : late);
  }

  /** Infinity for a transition that never comes. */
  #timeOf(index: number): number {
    const beyond = index - this.#times.length;
    if (beyond < 0) return this.#times[index]!;
    if (!this.#yearly) return Infinity;
    const [firstYear, early, late] = this.#yearly;
    return timeInYear(beyond % 2 ? late : early, firstYear + (beyond >> 1));
  }

  #transition(index: number): TimeZoneTransition | null {
    const time = index < 0 ? Infinity : this.#timeOf(index);
    if (time === Infinity) return null;
    const ruleAfter = (count: number): TimeZoneRule => {
      const state = this.#stateAfter(count);
      const saving = this.#savings[state]!;
      return { getRawOffset: () => this.#offsets[state]! - saving, getDSTSavings: () => saving };
    };
    return { getTime: () => time, getFrom: () => ruleAfter(index), getTo: () => ruleAfter(index + 1) };
  }
}

function changeAlike(zones: ZoneRules[], start: number, end: number, ignoreDstAmount: boolean): boolean {
  const differ = (value: (rules: ZoneRules) => unknown): boolean => value(zones[0]!) !== value(zones[1]!);
  const last = Math.min(end, Math.max(start, LAST_LISTED_TIME) + DAYS_IN_400_YEARS * DAY_MILLIS);
  for (let time = start; time <= last;) {
    if (differ((rules) => rules.offsetAt(time))) return false;
    if (differ((rules) => (ignoreDstAmount ? rules.savingAt(time) > 0 : rules.savingAt(time)))) return false;
    time = Math.min(...zones.map((rules) => rules.history!.after(time)?.getTime() ?? Infinity));
  }
  return true;
}

export function installZoneRules(): void {
  ZONE_RULES.install({ rulesOf: memoize((zone) => new CompiledRules(zone)), changeAlike });
}
