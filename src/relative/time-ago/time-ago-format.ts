import { checkBoolean, checkObject, checkOneOf, checkThis, illegal } from '../../core/arguments.js';
import { memoize } from '../../core/cache.js';
import { checkCapitalization } from '../../core/capitalization.js';
import type { CapitalizationContext } from '../../core/display-context.js';
import { Format } from '../../core/format.js';
import { literalParts, toFormattedValue, type FormattedValue } from '../../core/parts.js';
import { FACTORY, noConstructor } from '../../core/sharing.js';
import { MINUTE_MILLIS } from '../../core/time.js';
import type { LocaleInput } from '../../locale/ids/locale-input.js';
import type { ResolvedLocale } from '../../locale/negotiation/negotiation.js';
import { ULocale } from '../../locale/ulocale.js';
import { placeDate, toInstant, type DateInput } from '../../zone/date-input.js';
import type { TimeZone, TimeZoneInput } from '../../zone/time-zone.js';
import type { OffsetSource } from '../../zone/wall-time.js';
import { relativePart } from '../relative-data.js';
import { checkLabels, checkSteps } from './checks.js';
import { Scale } from './scale.js';
import { repeat, steadyNow } from './shared-timer.js';
import { STYLES, styleSettings, UNIT_LENGTHS } from './styles.js';
import { TIME_AGO_DATES, type Label, type TimeAgoSettings } from './time-ago-settings.js';
import type {
  ResolvedTimeAgo,
  TimeAgoLabels,
  TimeAgoOptions,
  TimeAgoPart,
  TimeAgoRounding,
  TimeAgoStep,
  TimeAgoStyle,
  TimeAgoUnit,
  TimeAgoWidth,
} from './types.js';

const instances = /* @__PURE__ */ memoize<ResolvedLocale, Map<string, TimeAgoFormat>>(() => new Map());

function isFuture(options: TimeAgoOptions | undefined): boolean {
  if (options === undefined) return false;
  // A date here would otherwise pass for empty options, and the label would be for the wrong present.
  if (options instanceof Date) throw illegal('options', options, 'the present as { now }');
  return checkBoolean(checkObject(options, 'options').future ?? false, 'future');
}

/**
 * Says how long ago a date was, or how far ahead it is, in a unit that it chooses, and keeps such labels up to date.
 *
 * @example
 * ```ts
 * const now = '2024-07-14T12:00';
 * TimeAgoFormat.getInstance('en').format('2024-07-14T11:55', { now }); // "5 minutes ago"
 * TimeAgoFormat.getInstance('de', 'calendar').format('2024-07-13T20:00', { now }); // "gestern"
 * ```
 */
export class TimeAgoFormat extends Format {
  readonly #settings: TimeAgoSettings;
  readonly #scale: Scale;
  /** The zone of a date without an offset. For the host's own zone, `Date` serves in a bundle without zone code. */
  readonly #wallClock: OffsetSource = {
    getOffset: (time) => {
      const { zone, locale } = this.#settings;
      if (typeof zone === 'object') return zone.getOffset(time);
      if (TIME_AGO_DATES.code || zone || locale.keywords.has('tz')) return this.getTimeZone().getOffset(time);
      if (locale.defaultZone) return (locale.defaultZone as OffsetSource).getOffset(time);
      return Math.round(-new Date(time).getTimezoneOffset() * MINUTE_MILLIS);
    },
  };

  private constructor(key: typeof FACTORY, settings: TimeAgoSettings) {
    super();
    if (key !== FACTORY) throw noConstructor('TimeAgoFormat.getInstance');
    this.#settings = settings;
    this.#scale = new Scale(settings);
    Object.freeze(this);
  }

  /** In a bundle it needs the part `relative`, and the styles `twitter…`, `calendar` and `friendly` need `dates` too. */
  static getInstance(locale?: LocaleInput, style: TimeAgoStyle = 'round-minute'): TimeAgoFormat {
    const resolved = relativePart.resolve(locale);
    const cache = instances(resolved);
    let instance = cache.get(style);
    if (!instance) {
      instance = new TimeAgoFormat(FACTORY, styleSettings(resolved, checkOneOf(style, STYLES, 'style')));
      cache.set(style, instance);
    }
    return instance;
  }

  /** The label for a date. */
  format(date: DateInput, options?: TimeAgoOptions): string {
    checkThis(this);
    return this.#label(date, options).text;
  }

  /** The pieces of the label for a date. */
  formatToParts(date: DateInput, options?: TimeAgoOptions): TimeAgoPart[] {
    checkThis(this);
    const { text, parts } = this.#label(date, options);
    return parts?.() ?? literalParts(text);
  }

  /** The label together with its pieces and their offsets. */
  formatToValue(date: DateInput, options?: TimeAgoOptions): FormattedValue<TimeAgoPart> {
    checkThis(this);
    return toFormattedValue(this.formatToParts(date, options));
  }

  /** The label, what it counts, and the time until it changes. */
  resolve(date: DateInput, options?: TimeAgoOptions): ResolvedTimeAgo {
    checkThis(this);
    const future = isFuture(options);
    const { time, wall } = placeDate(date, this.#wallClock);
    return this.#scale.resolve(time, this.#now(options), future, wall);
  }

  /**
   * Calls the listener at once and whenever the text changes, until the returned function is called. A `now` in the
   * options runs on from the time of this call. All watchers share one timer, which does not keep Node alive.
   */
  watch(
    date: DateInput,
    listener: (text: string, resolved: ResolvedTimeAgo) => void,
    options?: TimeAgoOptions,
  ): () => void {
    checkThis(this);
    if (typeof listener !== 'function') throw illegal('listener', listener, 'a function');
    const future = isFuture(options);
    const { time, wall } = placeDate(date, this.#wallClock);
    const runsOn = options?.now !== undefined;
    let skew: number | undefined;
    let lastText: string | undefined;
    return repeat((clock) => {
      let now = runsOn ? steadyNow() : clock;
      if (runsOn) now += skew ??= this.#now(options) - now;
      const resolved = this.#scale.resolve(time, now, future, wall);
      const { text, nextUpdate } = resolved;
      if (text !== lastText) {
        lastText = text;
        listener(text, resolved);
      }
      return nextUpdate;
    });
  }

  /** The zone of calendar days, and of dates without an offset. In a bundle it needs the part `dates`. */
  getTimeZone(): TimeZone {
    const { locale, zone } = this.#settings;
    return TIME_AGO_DATES.require(locale).zone(locale, zone);
  }

  /** Sets the zone of calendar days, and of dates without an offset. */
  withTimeZone(zone: TimeZoneInput): TimeAgoFormat {
    if (!zone || (typeof zone !== 'string' && !zone.getOffset)) throw illegal('time zone', zone, 'an id or a TimeZone');
    return this.#with({ zone: TIME_AGO_DATES.code?.zone(this.#settings.locale, zone) ?? zone });
  }

  /** Capitalizes the first word as the locale does in this context. */
  withContext(context: CapitalizationContext): TimeAgoFormat {
    return this.#with({ context: checkCapitalization(context) });
  }

  /** Sets the rounding. The default is `floor` in the styles `calendar` and `friendly`, and `round` in the rest. */
  withRounding(rounding: TimeAgoRounding): TimeAgoFormat {
    return this.#with({ rounding: checkOneOf(rounding, ['round', 'floor'] as const, 'rounding') });
  }

  /** Counts in no unit outside the range: "385 seconds ago". Equal ends fix the unit. */
  withUnitRange(smallest: TimeAgoUnit, largest: TimeAgoUnit): TimeAgoFormat {
    const units = Object.keys(UNIT_LENGTHS);
    checkOneOf(smallest, units, 'smallest unit');
    checkOneOf(largest, units.slice(units.indexOf(smallest)), 'largest unit');
    return this.#with({ range: [smallest, largest] });
  }

  /** Writes counts as durations: "22 years". The style `calendar` then counts completed units. */
  withoutDirection(): TimeAgoFormat {
    return this.#with({ isPlain: true });
  }

  /** Treats a date on the other side of now as now itself, for clock skew (`past`) and countdowns (`future`). */
  withDirection(direction: 'past' | 'future'): TimeAgoFormat {
    return this.#with({ direction: checkOneOf(direction, ['past', 'future'] as const, 'direction') });
  }

  /** Replaces the style's steps, which go from the nearest to the farthest. Below the first, the text is empty. */
  withSteps(steps: readonly TimeAgoStep[]): TimeAgoFormat {
    return this.#with({ steps: checkSteps(steps) });
  }

  /** Changes to another of the locale's sets of labels. */
  withLabels(width: TimeAgoWidth): TimeAgoFormat;
  /** Uses your wording for the units that it has. `plural` replaces the locale's rules in choosing among its forms. */
  withLabels(labels: TimeAgoLabels, plural?: (count: number) => string): TimeAgoFormat;
  withLabels(labels: TimeAgoWidth | TimeAgoLabels, plural?: (count: number) => string): TimeAgoFormat {
    if (typeof labels === 'string') {
      return this.#with({ width: checkOneOf(labels, ['long', 'short', 'narrow', 'mini'] as const, 'labels') });
    }
    if (plural !== undefined && typeof plural !== 'function') throw illegal('plural', plural, 'a function');
    return this.#with({ labels: checkLabels(labels), plural });
  }

  /** The locale whose data is in use. */
  getLocale(): ULocale {
    return new ULocale(this.#settings.locale.dataId);
  }

  /** Whether `other` is a TimeAgoFormat with the same locale and settings, and the very same functions. */
  equals(other: unknown): boolean {
    if (!(other instanceof TimeAgoFormat)) return false;
    // JSON has no functions, so each one stands as its place in this list.
    const functions: unknown[] = [];
    const numberFunctions = (_: string, value: unknown): unknown => {
      if (typeof value !== 'function') return value;
      if (!functions.includes(value)) functions.push(value);
      return functions.indexOf(value);
    };
    const describe = ({ locale, zone, ...rest }: TimeAgoSettings): string =>
      JSON.stringify(
        [
          locale.dataId,
          locale.preferenceRegion,
          [...locale.keywords].sort(),
          `${zone}`,
          Object.entries(rest).sort(([a], [b]) => (a < b ? -1 : 1)),
        ],
        numberFunctions,
      );
    return describe(this.#settings) === describe(other.#settings);
  }

  #with(changes: Partial<TimeAgoSettings>): TimeAgoFormat {
    return new TimeAgoFormat(FACTORY, { ...this.#settings, ...changes });
  }

  #now(options: TimeAgoOptions | undefined): number {
    return options?.now === undefined ? Date.now() : toInstant(options.now, this.#wallClock);
  }

  #label(date: DateInput, options: TimeAgoOptions | undefined): Label {
    const future = isFuture(options);
    const { time, wall } = placeDate(date, this.#wallClock);
    return this.#scale.label(time, this.#now(options), future, wall);
  }
}
