// The steps of each style, and what a unit range makes of them.
import { own } from '../../core/arguments.js';
import { DAY_MILLIS, HOUR_MILLIS, MINUTE_MILLIS, SECOND_MILLIS } from '../../core/time.js';
import type { ResolvedLocale } from '../../locale/negotiation/negotiation.js';
import type { DateWording, ScaleStep, TimeAgoSettings } from './time-ago-settings.js';
import type { TimeAgoStyle, TimeAgoUnit } from './types.js';

/** A month is 30.44 days and a year 365.2425, as in javascript-time-ago. */
export const UNIT_LENGTHS: Readonly<Record<TimeAgoUnit, number>> = {
  second: SECOND_MILLIS,
  minute: MINUTE_MILLIS,
  hour: HOUR_MILLIS,
  day: DAY_MILLIS,
  week: 604_800_000,
  month: 2_630_016_000,
  quarter: 7_890_048_000,
  year: 31_556_952_000,
};

export const STYLES: readonly TimeAgoStyle[] = [
  'round',
  'round-minute',
  'mini',
  'mini-now',
  'mini-minute',
  'mini-minute-now',
  'twitter',
  'twitter-now',
  'twitter-minute',
  'twitter-minute-now',
  'twitter-first-minute',
  'approximate',
  'calendar',
  'friendly',
];

function stepsOf(units: string): ScaleStep[] {
  return units.split(' ').map((unit) => ({ unit }));
}

/** 0 for `now`, and for a step without a unit. */
export function lengthOf(step: ScaleStep): number {
  return step.length ?? own(UNIT_LENGTHS, step.unit!) ?? 0;
}

function styleSteps(style: TimeAgoStyle): ScaleStep[] {
  const [now, minute, hour] = stepsOf('now minute hour') as [ScaleStep, ScaleStep, ScaleStep];
  const longer = stepsOf('hour day week month year');
  const twitter: ScaleStep = { unit: 'day', dates: 'twitter' };
  const wholeMinute = { ...minute, from: MINUTE_MILLIS };
  switch (style) {
    case 'approximate':
      return [now, ...[1, 5, 30].map((granularity) => ({ ...minute, granularity })), ...longer];
    case 'calendar':
      return [now, wholeMinute, hour, { unit: 'day', from: 6 * HOUR_MILLIS, dates: style }];
    case 'friendly':
      return [
        now,
        { unit: 'second', from: 10 * SECOND_MILLIS },
        minute,
        hour,
        { unit: 'day', from: 12 * HOUR_MILLIS, dates: style },
      ];
    case 'twitter-first-minute':
      return [wholeMinute, hour, twitter];
  }
  const shorter = [
    ...(/round|now/.test(style) ? [now] : []),
    ...stepsOf(/minute/.test(style) ? 'minute' : 'second minute'),
  ];
  if (/^mini/.test(style)) return [...shorter, ...stepsOf('hour day month year')];
  return [...shorter, ...(/^round/.test(style) ? longer : [hour, twitter])];
}

export function styleSettings(locale: ResolvedLocale, style: TimeAgoStyle): TimeAgoSettings {
  return {
    locale,
    style,
    steps: styleSteps(style),
    width: /^mini|^twitter/.test(style) ? 'mini' : 'long',
    rounding: style === 'calendar' || style === 'friendly' ? 'floor' : 'round',
    context: 'capitalization-none',
  };
}

function withinRange(
  steps: readonly ScaleStep[],
  [smallest, largest]: NonNullable<TimeAgoSettings['range']>,
): ScaleStep[] {
  const [low, high] = [UNIT_LENGTHS[smallest], UNIT_LENGTHS[largest]];
  const kept = steps
    .flatMap((step) => {
      // Calendar counts keep to the range by themselves. A date stands for every unit from days to years.
      const stays = step.dates === 'calendar' ? high >= DAY_MILLIS : low <= DAY_MILLIS && largest === 'year';
      return step.dates && !stays ? stepsOf('day month year') : step;
    })
    .filter((step) => {
      const length = lengthOf(step);
      if (step.unit === 'now') return low <= MINUTE_MILLIS && low < high;
      return step.dates || (length ? length >= low && length <= high : largest === 'year');
    });
  const first = kept.findIndex((step) => step.unit !== 'now');
  const last = kept.at(-1);
  if (first < 0 || lengthOf(kept[first]!) > low || !lengthOf(kept[first]!)) {
    kept.splice(first < 0 ? kept.length : first, 0, { unit: smallest });
  }
  if (low < high && !last?.dates && !last?.format && !kept.some((step) => lengthOf(step) === high)) {
    kept.push({ unit: largest });
  }
  return kept;
}

/** The steps in force. */
export function effectiveSteps({ steps, range, isPlain, width }: TimeAgoSettings): readonly ScaleStep[] {
  let kept = range ? withinRange(steps, range) : steps;
  // "just now" has a direction, so zero is counted instead.
  if (isPlain && width !== 'mini' && kept[0]!.unit === 'now' && kept[1]) kept = kept.slice(1);
  return kept[0] === steps[0] ? kept : [{ ...kept[0], from: 0 }, ...kept.slice(1)];
}

/** The wording for a date without a time, unless the steps or the range go by elapsed time alone. */
export function wholeDayWording(settings: TimeAgoSettings): DateWording | undefined {
  const { steps, range } = settings;
  const wording = steps.at(-1)!.dates;
  if (wording === 'twitter' || (range && UNIT_LENGTHS[range[1]] < DAY_MILLIS)) return undefined;
  // Where the range has taken the dates from the friendly style, the calendar's counts are left.
  return wording && (effectiveSteps(settings).at(-1)!.dates ?? 'calendar');
}
