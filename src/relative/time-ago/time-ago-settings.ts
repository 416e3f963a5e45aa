import type { CapitalizationContext } from '../../core/display-context.js';
import { Feature } from '../../locale/feature.js';
import type { ResolvedLocale } from '../../locale/negotiation/negotiation.js';
import type { PluralForms } from '../../number/plural/plural-select.js';
import type { WallTime } from '../../zone/input/wall-fields.js';
import type { TimeZone, TimeZoneInput } from '../../zone/time-zone.js';
import type { Phrase } from '../relative-data.js';
import type { TimeAgoPart, TimeAgoRounding, TimeAgoStep, TimeAgoStyle, TimeAgoUnit, TimeAgoWidth } from './types.js';

/** `plain` is for a count without a direction. */
export type Tense = 'past' | 'future' | 'plain';

export type OwnLabels = Readonly<Record<string, Partial<Record<Tense, PluralForms>>>>;

export type DateWording = 'twitter' | 'calendar' | 'friendly';

export interface ScaleStep extends TimeAgoStep {
  /** Hands this and all greater distances to the code that knows calendars. */
  readonly dates?: DateWording;
}

/** The whole state of a TimeAgoFormat. */
export interface TimeAgoSettings {
  readonly locale: ResolvedLocale;
  readonly style: TimeAgoStyle;
  readonly steps: readonly ScaleStep[];
  readonly width: TimeAgoWidth;
  readonly rounding: TimeAgoRounding;
  readonly context: CapitalizationContext;
  /** In a bundle without the code for zones, the id as it was given. */
  readonly zone?: TimeZoneInput;
  readonly range?: readonly [smallest: TimeAgoUnit, largest: TimeAgoUnit];
  readonly direction?: 'past' | 'future';
  readonly isPlain?: boolean;
  readonly labels?: OwnLabels;
  readonly plural?: ((count: number) => string) | undefined;
}

export interface Label {
  readonly text: string;
  readonly value: number;
  readonly unit: string;
  /** Absent where the text is one literal. */
  readonly parts?: (() => TimeAgoPart[]) | undefined;
}

/** How one step words its distances. Times are epoch milliseconds, and `wall` is the date if it had no offset. */
export interface StepWriter {
  /** `leansAhead` puts a count of zero in the future. */
  label(date: number, now: number, leansAhead: boolean, wall?: WallTime): Label;
  /** A time after `now` before which this step's text does not change. */
  holdsUntil(date: number, now: number, leansAhead: boolean, wall?: WallTime): number;
}

/** The wording of counts. It is passed to the writers of dates, so that importing date data does not bundle it. */
export interface Counts {
  /** Counts elapsed time. */
  writer(step: ScaleStep): StepWriter;
  /** With `isNamed`, it takes a word such as "yesterday" where the locale has one. */
  label(unit: string, value: number, isFuture: boolean, isNamed?: boolean): Label;
  /** What stands around the time in "today at 9:22 AM". */
  todayAt(): Phrase;
}

export interface TimeAgoDates {
  /** The given zone, or else the locale's or the default one. */
  zone(locale: ResolvedLocale, zone: TimeZoneInput | undefined): TimeZone;
  writer(wording: DateWording, settings: TimeAgoSettings, counts: Counts): StepWriter;
}

export const TIME_AGO_DATES = /* @__PURE__ */ new Feature<TimeAgoDates>('locale/*/dates');
