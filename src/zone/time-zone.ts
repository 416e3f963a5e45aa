import { BoundedCache } from '../core/cache.js';
import type { ResolvedLocale } from '../locale/negotiation.js';
import { onRegister } from '../locale/registry.js';
import { toInstant, type DateInput } from './date-input.js';
import { findZone, UNKNOWN_ID, unknownZone, type FoundZone } from './find-zone.js';
import { hostZoneId, localRules } from './host-rules.js';
import type { ZoneRules } from './zone-rules.js';

/** A {@link TimeZone}, an IANA id in any letter case, or an offset such as `+05:30` or `GMT-8`. */
export type TimeZoneInput = TimeZone | string;

/** The two parts of an offset from UTC, in milliseconds. */
export interface ZoneOffsets {
  /** The offset of standard time. */
  readonly rawOffset: number;
  /** What daylight time adds; 0 in standard time. */
  readonly dstOffset: number;
}

let makeZone: (found: FoundZone) => TimeZone;

/** A time zone. */
export class TimeZone {
  readonly #id: string;
  readonly #rules: ZoneRules;

  static {
    makeZone = (found) => new TimeZone(found);
  }

  private constructor({ id, rules }: FoundZone) {
    this.#id = id;
    this.#rules = rules;
  }

  /** The zone with an IANA id, in any letter case, or with a fixed offset such as `+05:30` or `GMT-8`. */
  static getTimeZone(id: TimeZoneInput): TimeZone {
    return toTimeZone(id);
  }

  /** The host's zone. */
  static getDefault(): TimeZone {
    return (hostZone ??= makeZone(findZone(hostZoneId() ?? '') ?? { id: UNKNOWN_ID, rules: localRules() }));
  }

  /** The id that the zone was asked for by, in its usual spelling. */
  getID(): string {
    return this.#id;
  }

  /** The milliseconds to add to UTC to get the zone's wall time at a date. */
  getOffset(date: DateInput): number {
    return this.#rules.offsetAt(toInstant(date, this));
  }

  /** The offset at a date, split into standard time and daylight saving. */
  getOffsets(date: DateInput): ZoneOffsets {
    const time = toInstant(date, this);
    const dstOffset = this.#rules.savingAt(time);
    return { rawOffset: this.#rules.offsetAt(time) - dstOffset, dstOffset };
  }

  /** The offset of standard time today. */
  getRawOffset(): number {
    return this.getOffsets(Date.now()).rawOffset;
  }

  /** Whether daylight time is in force at a date. */
  inDaylightTime(date: DateInput): boolean {
    return this.getOffsets(date).dstOffset > 0;
  }

  /** Whether the other is a zone with the same id. */
  equals(other: unknown): boolean {
    return other instanceof TimeZone && other.#id === this.#id;
  }
}

const zones = new BoundedCache<string, TimeZone>(1024);
let hostZone: TimeZone | undefined;

// A later import may bring the rules of a zone that the host has served so far.
onRegister(() => {
  zones.clear();
  hostZone = undefined;
});

export function toTimeZone(input: TimeZoneInput): TimeZone {
  if (input instanceof TimeZone) return input;
  const known = zones.get(input);
  if (known) return known;
  const found = typeof input === 'string' && findZone(input);
  if (!found) throw unknownZone(input);
  return zones.set(input, makeZone(found));
}

/** The zone that the locale names with `-u-tz-`, or else the host's. */
export function defaultZoneFor(locale: Pick<ResolvedLocale, 'keywords'>): TimeZone {
  const id = locale.keywords.get('tz');
  return id ? toTimeZone(id) : TimeZone.getDefault();
}
