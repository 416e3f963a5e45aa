// Temporal's objects, whether the host's or a polyfill's.
// https://tc39.es/proposal-temporal/#sec-temporal-handledatetimevalue
import { namesField, type Fields } from '../../date/setup/intl-options.js';
import type { Layout } from '../../date/setup/layout.js';
import { partialLayout } from '../../date/setup/partial-layout.js';
import { NO_STYLE } from '../../date/setup/style-patterns.js';
import { wallMillisOf } from '../../zone/input/wall-fields.js';
import { rangeError } from '../spec/options.js';
import { layoutOf, type Setup } from './setup.js';

/** What a format shows of one of Temporal's types. */
interface Kind {
  /** The letters of a skeleton that the type has no value for. */
  readonly lacks: RegExp;
  /** The skeleton where the options name no field. */
  readonly defaults: string;
  /** Set where the type's fields are those of its own calendar, and have no counterpart in any other. */
  readonly partial?: 'year-month' | 'month-day';
}

const NOTHING = /^$/;

const KINDS = {
  'Temporal.Instant': { lacks: NOTHING, defaults: 'yMdjms' },
  'Temporal.PlainDateTime': { lacks: /[zOv]/g, defaults: 'yMdjms' },
  'Temporal.PlainDate': { lacks: /[^GEyMd]/g, defaults: 'yMd' },
  'Temporal.PlainYearMonth': { lacks: /[^GyM]/g, defaults: 'yM', partial: 'year-month' },
  'Temporal.PlainMonthDay': { lacks: /[^Md]/g, defaults: 'Md', partial: 'month-day' },
  'Temporal.PlainTime': { lacks: /[^BjmsS]/g, defaults: 'jms' },
} as const satisfies Record<string, Kind>;

const ZONED = 'Temporal.ZonedDateTime';
/** The longest time style without a zone. */
const MEDIUM = 2;

export interface TemporalObject {
  readonly [Symbol.toStringTag]: keyof typeof KINDS | typeof ZONED;
  readonly calendarId?: string;
  readonly epochMilliseconds?: number;
  readonly year?: number;
  readonly month?: number;
  readonly day?: number;
  readonly hour?: number;
  readonly minute?: number;
  readonly second?: number;
  readonly millisecond?: number;
  toString(options: { calendarName: 'always' }): string;
}

export function isTemporal(value: unknown): value is TemporalObject {
  if (typeof value !== 'object' || !value) return false;
  const tag = (value as TemporalObject)[Symbol.toStringTag];
  return typeof tag === 'string' && (tag === ZONED || Object.hasOwn(KINDS, tag));
}

/** `undefined` if the options ask only for fields that the kind lacks. */
function narrowedFields(fields: Fields, { lacks, defaults }: Kind, isPlain: boolean): Fields | undefined {
  if (typeof fields === 'string') {
    const skeleton = fields.replace(lacks, '');
    if (!namesField(fields)) return skeleton + defaults;
    return namesField(skeleton) ? skeleton : undefined;
  }
  const dateStyle = defaults.includes('M') ? fields.dateStyle : NO_STYLE;
  const timeStyle = defaults.includes('j') ? fields.timeStyle : NO_STYLE;
  if (dateStyle === NO_STYLE && timeStyle === NO_STYLE) return undefined;
  const dropsZone = isPlain && timeStyle !== NO_STYLE;
  return { dateStyle, timeStyle: dropsZone ? Math.max(timeStyle, MEDIUM) : timeStyle, isRelative: false };
}

/** `calendar` is the format's. */
export function temporalLayout(setup: Setup, calendar: string, value: TemporalObject): Layout {
  const type = value[Symbol.toStringTag];
  if (type === ZONED) throw new TypeError(`A ${type} has a zone of its own. Call its toInstant or its toLocaleString.`);
  const kind: Kind = KINDS[type];
  const { calendarId = calendar } = value;
  if (calendarId !== calendar && (calendarId !== 'iso8601' || kind.partial)) {
    throw rangeError(`calendar of a ${type}`, calendarId, `the format's, which is ${calendar}`);
  }
  const fields = narrowedFields(setup.fields, kind, type !== 'Temporal.Instant');
  if (fields === undefined) throw new TypeError(`A ${type} has none of the fields that the options ask for.`);
  const layout = layoutOf(setup, fields);
  return kind.partial && typeof fields !== 'string' ? partialLayout(layout, kind.partial) : layout;
}

const PLAIN_TEXT = /^(?:([-+]?\d+)-(\d\d)-(\d\d))?T?(?:(\d\d):(\d\d):(\d\d)\.?(\d{0,3}))?/;

export function wallMillisOfPlain(value: TemporalObject): number {
  const type = value[Symbol.toStringTag];
  const hasDay = type === 'Temporal.PlainDate' || type === 'Temporal.PlainDateTime';
  if (hasDay ? value.calendarId === 'iso8601' : type === 'Temporal.PlainTime') {
    const { year = 1970, month, day, hour, minute, second, millisecond } = value;
    return wallMillisOf([year, month, day, hour, minute, second, millisecond]);
  }
  // The text with the calendar's name is slow to write, but is the only place where the others tell their day in ISO 8601.
  const text = value.toString({ calendarName: 'always' });
  const [, year = 1970, month = 1, day = 1, hour = 0, minute = 0, second = 0, fraction = ''] = PLAIN_TEXT.exec(text)!;
  return wallMillisOf([+year, +month, +day, +hour, +minute, +second, +fraction.padEnd(3, '0')]);
}
