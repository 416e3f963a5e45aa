import type { Calendar } from '../../calendar/calendar.js';
import { calendarSettings } from '../../calendar/features.js';
import { checkString, illegal } from '../../core/arguments.js';
import { memoize } from '../../core/cache.js';
import { ParseError } from '../../core/errors.js';
import { ParsePosition } from '../../core/parse-position.js';
import { gapEnd } from '../../zone/parse/fold.js';
import type { ZonedInstant } from '../../zone/parse/zone-reading.js';
import { DATE_PARSING } from '../features.js';
import type { DateSettings } from '../setup/date-settings.js';
import type { Layout } from '../setup/layout.js';
import { isRelative, wordLayoutsOf } from '../setup/relative-days.js';
import type { Tolerance } from '../setup/tolerance.js';
import { readerOf } from './date-reader.js';
import { looseLayoutsOf } from './loose-patterns.js';
import { plainReaderOf } from './plain-reader.js';
import { DateReading } from './reading.js';
import { instantOf } from './resolve/instant.js';
import { referenceFields, twoDigitYearStart } from './resolve/years.js';
import { search, type Setback } from './search.js';

/** What is left of "3:75" once a shorter pattern has read "3". */
const REST_OF_TIME = /[:.]?\s?\p{Nd}/uy;

/** In another order than the pattern's, only its name tells the month from the day. */
const withoutNumericMonths = /* @__PURE__ */ memoize((tolerance: Tolerance): Tolerance => ({
  ...tolerance,
  'parse-allow-numeric': false,
}));

/** `zeros` is given for a loose layout. */
function readWith(
  layout: Layout,
  reading: DateReading,
  needsWholeText: boolean,
  zeros?: readonly number[],
): ZonedInstant | Setback {
  const { text, index: start } = reading;
  const { tolerance } = reading.settings.options;
  for (const slot of zeros ?? []) reading.values[slot] = 0;
  return search(readerOf(layout, zeros ? withoutNumericMonths(tolerance) : tolerance), reading, () => {
    const end = tolerance['parse-allow-whitespace'] && needsWholeText ? gapEnd(text, reading.index) : reading.index;
    REST_OF_TIME.lastIndex = end;
    if (needsWholeText ? end < text.length : zeros?.length && REST_OF_TIME.test(text))
      return { problem: 'Expected the end of the text', index: end, reach: end };
    const result = instantOf(reading, start);
    return 'time' in result ? result : { ...result, reach: Infinity };
  });
}

/** Without a position it reads the whole text, and throws where it would return `null`. */
export function parseDate(settings: DateSettings, text: string, position?: ParsePosition): ZonedInstant | null {
  checkString(text, 'text');
  if (position !== undefined && !(position instanceof ParsePosition))
    throw illegal('position', position, 'a ParsePosition');
  const { layout, options } = settings;
  const start = position?.getIndex() ?? 0;
  const reference = referenceFields(settings);
  // All the words for days share one pattern, whose reader knows each of them.
  const [withWord] = isRelative(layout) ? wordLayoutsOf(layout).values() : [];
  const usual = 'layoutsOf' in layout.recipe ? layout.recipe.layoutsOf(layout) : [layout];
  const layouts = withWord ? [layout, withWord] : usual;

  let furthest: Setback | undefined;
  const attempt = (each: Layout, zeros?: readonly number[]): ZonedInstant | undefined => {
    const reading = new DateReading(settings, text, start, reference);
    const result = readWith(each, reading, !position, zeros);
    if ('time' in result) {
      position?.setIndex(reading.index);
      return result;
    }
    // A loose layout explains a failure only if it fitted the whole text.
    if (!furthest || (result.reach > furthest.reach && (!zeros || result.reach === Infinity))) furthest = result;
    return undefined;
  };
  for (const each of layouts) {
    const result = attempt(each);
    if (result) return result;
  }
  const triesLooser = options.tolerance['parse-partial-literal-match'] && furthest!.reach < Infinity;
  for (const loose of triesLooser ? layouts.flatMap(looseLayoutsOf) : []) {
    const result = attempt(loose.layout, loose.zeros);
    if (result) return result;
  }
  if (!position) throw new ParseError(furthest!.problem, text, furthest!.index);
  position.setErrorIndex(furthest!.index);
  return null;
}

/** As in ICU4J, a calendar of another type than the format's gives only its instant and its zone. */
function parseInto(
  settings: DateSettings,
  text: string,
  calendar: Calendar,
  position?: ParsePosition,
): Calendar | null {
  const { system, zone, repeated, skipped } = calendarSettings(calendar);
  const adopted = system.type === settings.layout.system.type ? settings.withCalendar(calendar) : settings;
  const referenceDate = calendar.getTimeInMillis();
  const parsed = parseDate(adopted.withZone(zone).withOptions({ repeated, skipped, referenceDate }), text, position);
  return parsed && calendar.withTimeZone(parsed.zone).withTime(parsed.time);
}

export function installDateParsing(): void {
  DATE_PARSING.install({ parseDate, parseInto, plainReaderOf, twoDigitYearStart });
}
