import { memoize } from '../core/cache.js';
import type { Layout } from '../date/setup/layout.js';
import { skeletonOfLayout } from '../date/setup/layout-skeleton.js';
import type { ZonedFields } from '../date/zoned-fields.js';
import { bestPattern, joiningTemplate } from '../pattern/generator/best-pattern.js';
import { localeRules } from '../pattern/generator/generator-rules.js';
import { DIFFERENCES, lettersWhere, type Difference } from '../pattern/letters.js';
import { DATES } from '../pattern/packs/calendar-data.js';
import { skeletonOf } from '../pattern/skeleton.js';
import { splitPattern } from '../pattern/tokens.js';
import { CompiledPresentation } from './compiled-presentation.js';
import { decidingPeriods, largestDifference, reaches, type PeriodOf } from './differences.js';
import { EXACT_FIELDS, type ExactFields } from './features.js';
import { mayRepeat, withZone } from './patterns/clearer-skeletons.js';
import type { IntervalTable } from './patterns/interval-table.js';
import {
  clearerPresentations,
  eachTimeInFull,
  presentationOf,
  type IntervalRequest,
  type Presentation,
} from './patterns/presentations.js';

const MEDIUM = 2;

/** How to show the intervals whose ends have one largest difference. */
interface Plan {
  readonly usual: CompiledPresentation;
  /** Where these are set and the ends lie in the same one of each, the ends are one date. */
  readonly periods: readonly PeriodOf[] | undefined;
  /** What to try where the usual presentation would write the same text twice. */
  clearer?: readonly CompiledPresentation[];
}

/** Chooses how an interval format shows two dates. Each presentation is compiled when it is first needed. */
export class IntervalWriter {
  readonly #layout: Layout;
  readonly #request: IntervalRequest;
  /** The zone field of the skeleton, if it has one. */
  readonly #zone: string;
  readonly #exact: ExactFields | undefined;
  readonly #mayRepeat: boolean;
  /** By the index of the difference. */
  readonly #plans: (Plan | undefined)[] = [];
  /** The presentations that name a zone for each end, by the zone's letters and whether the ends share a day. */
  readonly #withZones: Record<string, CompiledPresentation> = {};
  #oneDate: CompiledPresentation | undefined;

  constructor(layout: Layout, skeleton: string, table: IntervalTable) {
    const { locale, system, dateTimeFormatType } = layout;
    const rules = localeRules(locale, system.type, dateTimeFormatType);
    // Unless the user has chosen, a date is joined to two times as in ICU, whatever its length.
    const dateTimeFormat = dateTimeFormatType
      ? joiningTemplate(rules, skeletonOf(splitPattern(skeleton)))
      : DATES.data(locale).gregorian.dateTimeFormats[MEDIUM]!;
    this.#exact = layout.hasExactFields ? EXACT_FIELDS.require() : undefined;
    this.#layout = this.#exact?.layoutOf(layout, skeleton) ?? layout;
    this.#request = { skeleton, table, dateTimeFormat, bestPattern: (of) => bestPattern(rules, of) };
    this.#zone = lettersWhere(({ field }) => field === 'zone', skeleton);
    this.#mayRepeat = !!this.#exact || mayRepeat(skeleton);
  }

  presentationFor(from: ZonedFields, to: ZonedFields): CompiledPresentation {
    const byClock = this.#byClock(from, to);
    const mayDiffer = from.offset !== to.offset || from.zone !== to.zone;
    return this.#zone && mayDiffer ? this.#acrossOffsets(byClock, from, to) : byClock;
  }

  /** What the calendar and the clock at each end call for. */
  #byClock(from: ZonedFields, to: ZonedFields): CompiledPresentation {
    const index = largestDifference(from, to);
    const difference = DIFFERENCES[index];
    if (!difference) return this.#single();
    const plan = (this.#plans[index] ??= this.#plan(difference));
    const { usual, periods } = plan;
    if (periods?.every((periodOf) => periodOf(from) === periodOf(to))) return this.#single();
    if (this.#mayRepeat || !usual.repeatsItself(from, to)) return usual;

    plan.clearer ??= clearerPresentations(this.#request, difference).map((each) => this.#compile(each));
    return plan.clearer.find((each) => !each.repeatsItself(from, to)) ?? usual;
  }

  /** Where the clocks change between the ends, or each has its own zone, one name for the zone may be untrue of one of them. */
  #acrossOffsets(byClock: CompiledPresentation, from: ZonedFields, to: ZonedFields): CompiledPresentation {
    const elapsed = to.time - from.time;
    const onTheClock = elapsed + to.offset - from.offset;
    const isInRepeatedTime = reaches(this.#layout.pattern, 'h') && (byClock.isSingle || elapsed * onTheClock <= 0);
    // Zones that are hours apart can share a name, such as "IST".
    const isOneClock = !isInRepeatedTime && to.zone.getOffset(from.time) === from.offset;
    const isClear = byClock.zonesDiffer(from, to) ? byClock.repeatsZone : isOneClock;
    if (isClear) return byClock;

    // A name for the whole year gives way to a standard or daylight name, and a name that stays the same to an offset.
    const length = this.#zone.length < 4 ? 1 : 4;
    const isSameDay = from.epochDay === to.epochDay;
    for (const zone of [this.#zone, 'z'.repeat(length), 'O'.repeat(length)]) {
      const named = this.#withZone(zone, isSameDay);
      if (named.zonesDiffer(from, to)) return named;
    }
    return byClock;
  }

  #withZone(zone: string, isSameDay: boolean): CompiledPresentation {
    return (this.#withZones[`${zone} ${isSameDay}`] ??= this.#compile(
      eachTimeInFull({ ...this.#request, skeleton: withZone(this.#request.skeleton, zone) }, isSameDay),
    ));
  }

  #plan(difference: Difference): Plan {
    const usualOf = (of: Difference): Presentation => presentationOf(this.#request, of);
    const usual = this.#compile(this.#exact?.presentationOf(this.#layout, difference, usualOf) ?? usualOf(difference));
    return { usual, periods: decidingPeriods(this.#layout, difference) };
  }

  #single(): CompiledPresentation {
    return (this.#oneDate ??= this.#compile({ kind: 'single' }));
  }

  #compile(presentation: Presentation): CompiledPresentation {
    return new CompiledPresentation(presentation, this.#layout, this.#request);
  }
}

export const writersOf = /* @__PURE__ */ memoize((layout: Layout) =>
  memoize((table: IntervalTable) => new IntervalWriter(layout, skeletonOfLayout(layout), table)),
);
