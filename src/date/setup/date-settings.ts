import type { Calendar } from '../../calendar/calendar.js';
import { calendarSettings } from '../../calendar/features.js';
import type { CalendarSettings } from '../../calendar/calendar-settings.js';
import { calendarSystem } from '../../calendar/systems.js';
import { weekRulesFor } from '../../calendar/week.js';
import { checkBoolean, checkOneOf } from '../../core/arguments.js';
import { checkCapitalization } from '../../core/capitalization.js';
import { memoize } from '../../core/cache.js';
import { isZoneLetter } from '../../pattern/letters.js';
import { fieldLetters } from '../../pattern/tokens.js';
import { readDate, readPointInTime, type DateInput } from '../../zone/date-input.js';
import { ZONE_ABBREVIATIONS } from '../../zone/format/features.js';
import { checkTime, type WallTime } from '../../zone/input/wall-fields.js';
import { defaultZoneFor, type TimeZone } from '../../zone/time-zone.js';
import { wallTimeToInstant, type RepeatedWallTime, type SkippedWallTime } from '../../zone/wall-time.js';
import { INPUT_ZONE } from '../features.js';
import { fieldsAsGiven } from '../wall-time-fields.js';
import { writerOf, type DateWriter } from '../write/date-writer.js';
import { formatCache } from './format-cache.js';
import { partialLayout } from './partial-layout.js';
import { isRelative, wordLayoutsOf } from './relative-days.js';
import { makeLayout, NARROW_SPACES, type Layout, type LayoutChoices, type SemanticRecipe } from './layout.js';
import { ZonedFields } from '../zoned-fields.js';
import { joiningOf } from './style-patterns.js';
import { uniformTolerance, type Tolerance } from './tolerance.js';

/** The settings that decide how dates are read and placed in time, and not what a pattern writes. */
export interface DateOptions {
  readonly tolerance: Tolerance;
  /** Whether a value out of range carries over into the next field. */
  readonly rollsOver: boolean;
  readonly repeated: RepeatedWallTime;
  readonly skipped: SkippedWallTime;
  /** Whether the user has set `repeated` or `skipped`. */
  readonly hasWallTimeOption: boolean;
  /** Unset, it is 80 years before now. */
  readonly twoDigitYearStart: number | WallTime | undefined;
  /** What supplies the fields that a text lacks. Unset, they are those of 1970-01-01T00:00. */
  readonly referenceDate?: number | WallTime;
  readonly clock: (() => DateInput) | undefined;
  /** Whether a date that has a zone or an offset is shown in that. */
  readonly usesInputZone: boolean;
}

const DEFAULT_OPTIONS: DateOptions = {
  tolerance: /* @__PURE__ */ uniformTolerance(true),
  rollsOver: false,
  repeated: 'walltime-last',
  skipped: 'walltime-last',
  hasWallTimeOption: false,
  twoDigitYearStart: undefined,
  clock: undefined,
  usesInputZone: false,
};

const changedLayouts = /* @__PURE__ */ formatCache<Layout>();
const showsZone = /* @__PURE__ */ memoize(({ pattern }: Layout) => fieldLetters(pattern).some(isZoneLetter));

export function isCalendar(value: unknown): value is Calendar {
  return typeof value === 'object' && typeof (value as Calendar | null)?.isWeekend === 'function';
}

/** The whole state of a date format. */
export class DateSettings {
  readonly layout: Layout;
  readonly options: DateOptions;
  /** The public object for these settings, once there is one. */
  format: object | undefined;
  /** What the parser has compiled from the layout, once it has. */
  readers: object | undefined;
  /** The default zone is looked up only when it is needed, since asking the host is slow. */
  #zone: TimeZone | undefined;
  /** Set once it is known that all whole dates share it. */
  #writer: DateWriter | undefined;

  constructor(layout: Layout, zone?: TimeZone, options = DEFAULT_OPTIONS) {
    this.layout = layout;
    this.options = options;
    this.#zone = zone;
  }

  get zone(): TimeZone {
    return (this.#zone ??= defaultZoneFor(this.layout.locale));
  }

  get calendar(): CalendarSettings {
    const { repeated, skipped, hasWallTimeOption, rollsOver } = this.options;
    const { system, weekRules } = this.layout;
    return { system, weekRules, zone: this.zone, repeated, skipped, hasWallTimeOption, lenient: rollsOver };
  }

  withZone(zone: TimeZone): DateSettings {
    return new DateSettings(this.layout, zone, this.options);
  }

  /** `key` names the changes, so that the same ones give the same layout, which is compiled only once. */
  withLayout(changes: Partial<LayoutChoices>, key?: unknown): DateSettings {
    const make = (): Layout => makeLayout({ ...this.layout, ...changes });
    return new DateSettings(
      key === undefined ? make() : changedLayouts(this.layout, key, make),
      this.#zone,
      this.options,
    );
  }

  withContext(context: unknown): DateSettings {
    return this.withLayout({ context: checkCapitalization(context) }, context);
  }

  withPlainSpaces(plain: unknown): DateSettings {
    return this.withLayout({ plainSpaces: checkBoolean(plain, 'plain') && NARROW_SPACES }, plain);
  }

  withZoneFormat(zoneFormat: Layout['zoneFormat']): DateSettings {
    return this.withLayout({ zoneFormat }, zoneFormat ?? null);
  }

  withAbbreviations(abbreviations: boolean): DateSettings {
    return this.withZoneFormat(ZONE_ABBREVIATIONS.require().choose(this.layout, abbreviations));
  }

  withDateTimeFormatType(type: unknown): DateSettings {
    const dateTimeFormatType = checkOneOf(type, ['standard', 'at-time'] as const, 'date-time format type');
    return this.withLayout({ dateTimeFormatType }, type);
  }

  withInputZone(uses: unknown): DateSettings {
    if (checkBoolean(uses, 'enabled')) INPUT_ZONE.require();
    return this.withOptions({ usesInputZone: uses as boolean });
  }

  withOptions(changes: Partial<DateOptions>): DateSettings {
    return new DateSettings(this.layout, this.#zone, { ...this.options, ...changes });
  }

  /** A Calendar's leniency is not taken over: it is on by default there, and would make parsing misread silently. */
  withCalendar(calendar: Calendar | string): DateSettings {
    const { layout } = this;
    const given = typeof calendar === 'string' ? undefined : calendarSettings(calendar);
    const system = given?.system ?? calendarSystem(calendar as string);
    const weekRules = given?.weekRules ?? weekRulesFor(layout.locale, system.type);
    // Names that were given for one calendar do not fit the months and eras of another.
    const ownSymbols = system.type === layout.system.type ? layout.ownSymbols : undefined;
    const key = `${system.type} ${system.gregorianChange} ${weekRules.firstDay} ${weekRules.minimalDays}`;
    const changed = this.withLayout({ system, weekRules, ownSymbols }, key);
    if (!given) return changed;
    const { zone, repeated, skipped, hasWallTimeOption = false } = given;
    return changed.withZone(zone).withOptions({ repeated, skipped, hasWallTimeOption });
  }

  instantOf(input: DateInput | WallTime): number {
    const date = readPointInTime(input);
    if (typeof date === 'number') return date;
    return checkTime(wallTimeToInstant(this.zone, date.wallMillis, this.options.repeated, this.options.skipped));
  }

  /** As in ICU, a Calendar is shown in its own zone. `source` is what the user gave, if `input` was read from that. */
  fieldsAt(input: DateInput | WallTime, source: unknown = input): ZonedFields {
    // Kept short, so that V8 has room to inline all that writes an instant.
    if (typeof input !== 'number' || source !== input) return this.#fieldsOfOther(input, source);
    return new ZonedFields(checkTime(input), this.zone, this.layout.system);
  }

  /** The layout for a date or for both ends of an interval, which may depend on their values and on what they lack. */
  layoutAt(from: ZonedFields, to = from): Layout {
    const { layout } = this;
    const chosen = 'layoutAt' in layout.recipe ? layout.recipe.layoutAt(layout, from, to) : layout;
    return from.partial ? partialLayout(chosen, from.partial) : chosen;
  }

  /** The compiled pattern for a date, which in a relative style also depends on how near today it is. */
  writerAt(date: ZonedFields): DateWriter {
    return (!date.partial && this.#writer) || this.#chooseWriter(date);
  }

  now(): number {
    const { clock } = this.options;
    return clock ? this.instantOf(clock()) : Date.now();
  }

  equals(other: DateSettings): boolean {
    const describe = ({ layout, options, zone }: DateSettings): string => {
      const { locale, recipe } = layout;
      // Of a calendar system, JSON keeps just the type and the Gregorian change.
      const calendar = [layout.system, layout.weekRules, zone];
      const form = [
        layout.pattern,
        (recipe as SemanticRecipe).key,
        joiningOf(layout),
        layout.context,
        layout.plainSpaces,
      ];
      const names = [locale.dataId, locale.keywords.get('nu'), layout.numbering, layout.symbols, layout.zoneFormat];
      return JSON.stringify([calendar, form, names, options]);
    };
    const sameFormats = Object.entries(this.layout.numbering).every(
      ([letter, numerals]) => typeof numerals !== 'object' || numerals.equals(other.layout.numbering[letter]),
    );
    return describe(this) === describe(other) && sameFormats && this.options.clock === other.options.clock;
  }

  #chooseWriter(date: ZonedFields): DateWriter {
    const layout = this.layoutAt(date);
    if (date.partial || layout !== this.layout) return writerOf(layout);
    if (!isRelative(layout)) return (this.#writer = writerOf(layout));
    const today = new ZonedFields(this.now(), date.zone, layout.system).epochDay;
    return writerOf(wordLayoutsOf(layout).get(date.epochDay - today) ?? layout);
  }

  #fieldsOfOther(input: DateInput | WallTime, source: unknown): ZonedFields {
    const { system } = this.layout;
    if (!isCalendar(input)) {
      const date = readDate(input);
      if (typeof date !== 'number') return this.#fieldsOfWallTime(date);
      const ownZone = this.options.usesInputZone && INPUT_ZONE.require()(source, date);
      return new ZonedFields(date, ownZone || this.zone, system);
    }
    const given = calendarSettings(input);
    return new ZonedFields(
      input.getTimeInMillis(),
      given.zone,
      given.system.type === system.type ? given.system : system,
    );
  }

  /** A time that the clocks skip moves only if the user chose how, or if the text would pair it with an untrue zone. */
  #fieldsOfWallTime(wall: WallTime): ZonedFields {
    const { zone, layout, options } = this;
    // An option could move a date's midnight into the day before.
    const appliesOption = options.hasWallTimeOption && wall.kind === 'date-time';
    const skipped = appliesOption ? options.skipped : undefined;
    const time = checkTime(wallTimeToInstant(zone, wall.wallMillis, options.repeated, skipped));
    const fields = fieldsAsGiven(wall, time, zone, layout.system);
    const mustExist = !fields.partial && (appliesOption || showsZone(layout));
    return mustExist ? new ZonedFields(time, zone, layout.system) : fields;
  }
}
