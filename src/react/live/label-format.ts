// The formatter for a label's props. A prop that is wrong is reported, and its default stands in for it.
import { BoundedCache, memoize } from '../../core/cache.js';
import type { LocaleInput } from '../../locale/ids/locale-input.js';
import { TimeAgoFormat } from '../../relative/time-ago/time-ago-format.js';
import type { TimeAgoRounding, TimeAgoStyle } from '../../relative/time-ago/types.js';
import type { TimeZoneInput } from '../../zone/time-zone.js';
import { usableZone } from '../intl/config.js';
import { attempt, CONSOLE } from '../intl/errors.js';
import type { IntlShape } from '../intl/types.js';
import { workingLocale } from '../intl/working-locale.js';

/** javascript-time-ago's older names: `default` is `round`, and the others are `approximate` without "ago". */
export type OlderTimeAgoStyle = 'default' | 'time' | 'approximate-time';

interface Settings {
  readonly locale?: LocaleInput | undefined;
  readonly locales?: readonly string[] | undefined;
  readonly timeZone?: TimeZoneInput | undefined;
  readonly timeStyle?: TimeAgoStyle | OlderTimeAgoStyle | TimeAgoFormat | undefined;
  readonly round?: TimeAgoRounding | undefined;
}

export interface LabelFormat {
  readonly format: TimeAgoFormat;
  /** The locale of the full date. */
  readonly locale: LocaleInput | undefined;
  /** Writes every label but "just now", in the styles that have no "ago". */
  readonly undirected: TimeAgoFormat | undefined;
}

const CACHED_VARIANTS = 32;
/** Labels with the same settings share a formatter, and so keep their place on the timer from render to render. */
const variantsOf = /* @__PURE__ */ memoize<TimeAgoFormat, BoundedCache<string, TimeAgoFormat>>(
  () => new BoundedCache(CACHED_VARIANTS),
);

function variant(base: TimeAgoFormat, key: string, make: () => TimeAgoFormat): TimeAgoFormat {
  const variants = variantsOf(base);
  return variants.get(key) ?? variants.set(key, make());
}

/** `undefined` if no locale that could stand in has the data. */
export function labelFormat(settings: Settings, intl: IntlShape | null): LabelFormat | undefined {
  const { timeStyle, locales, round } = settings;
  const reporter = intl ?? CONSOLE;
  const tryFormat = (make: () => TimeAgoFormat): TimeAgoFormat | undefined => attempt(reporter, 'time ago', make);
  const isOwn = timeStyle instanceof TimeAgoFormat;
  const hasNoDirection = timeStyle === 'time' || timeStyle === 'approximate-time';
  let locale = locales ? [settings.locale || [], locales].flat() : settings.locale || undefined;
  let format: TimeAgoFormat | undefined;
  if (isOwn) [format, locale] = [timeStyle, locale ?? timeStyle.getLocale()];
  else {
    const standIns = [intl ? workingLocale(intl) : undefined];
    for (locale of locale ? [locale, ...standIns] : standIns) {
      if ((format = tryFormat(() => TimeAgoFormat.getInstance(locale)))) break;
    }
    if (!format) return undefined;
    const style = hasNoDirection ? 'approximate' : timeStyle === 'default' ? 'round' : timeStyle;
    if (style) format = tryFormat(() => TimeAgoFormat.getInstance(locale, style)) ?? format;
  }
  const zone = usableZone(reporter, settings.timeZone) ?? (isOwn ? undefined : intl?.timeZone);
  const change = (base: TimeAgoFormat, key: string, make: (base: TimeAgoFormat) => TimeAgoFormat): TimeAgoFormat =>
    tryFormat(() => variant(base, key, () => make(base))) ?? base;
  if (zone) format = change(format, `in ${zone}`, (base) => base.withTimeZone(zone));
  if (round) format = change(format, `by ${round}`, (base) => base.withRounding(round));
  const undirected = hasNoDirection ? change(format, 'undirected', (base) => base.withoutDirection()) : undefined;
  return { format, locale, undirected };
}
