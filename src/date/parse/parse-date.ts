import type { Calendar } from '../../calendar/calendar.js';
import { CALENDAR, calendarSettings } from '../../calendar/features.js';
import { checkString, illegal } from '../../core/arguments.js';
import { memoize } from '../../core/cache.js';
import { ParseError } from '../../core/errors.js';
import { ParsePosition } from '../../core/parse-position.js';
import { gapEnd } from '../../zone/parse/fold.js';
import type { ZonedInstant } from '../../zone/parse/zone-reading.js';
import { DATE_PARSING } from '../features.js';
import { isCalendar, type DateSettings } from '../setup/date-settings.js';
import type { Layout } from '../setup/layout.js';
import { isRelative, wordLayoutsOf } from '../setup/relative-days.js';
import type { Tolerance } from '../setup/tolerance.js';
import { ZonedFields } from '../zoned-fields.js';
import { compileReader, type DateReader } from './date-reader.js';
import { looseLayoutsOf } from './loose-patterns.js';
import { DateReading, Notes, type ParseStep } from './reading.js';
import { instantOf } from './resolve/instant.js';
import { referenceFields, twoDigitYearStart } from './resolve/years.js';
import { search, type Finish, type Setback } from './search.js';

/** What is left of "3:75" once a shorter pattern has read "3". */
const REST_OF_TIME = /[:.]?\s?\p{Nd}/uy;

/** In another order than the pattern's, only its name tells the month from the day. */
const withoutNumericMonths = /* @__PURE__ */ memoize((tolerance: Tolerance): Tolerance => ({
  ...tolerance,
  'parse-allow-numeric': false,
}));

/** One pattern to try on a text. `zeros` is given for a loose one. */
interface Attempt {
  readonly reader: DateReader;
  readonly zeros: readonly number[] | undefined;
  /** A pattern always fills the same slots, so one call's notes serve the next. They are away during a call. */
  notes: Notes | undefined;
}

function ownLayouts(layout: Layout): readonly Layout[] {
  // All the words for days share one pattern, whose reader knows each of them.
  const [withWord] = isRelative(layout) ? wordLayoutsOf(layout).values() : [];
  if (withWord) return [layout, withWord];
  return 'layoutsOf' in layout.recipe ? layout.recipe.layoutsOf(layout) : [layout];
}

const ownAttempts = /* @__PURE__ */ memoize((layout: Layout): readonly Attempt[] =>
  ownLayouts(layout).map((each) => ({ reader: compileReader(each), zeros: undefined, notes: undefined })),
);

const looseAttempts = /* @__PURE__ */ memoize((layout: Layout): readonly Attempt[] => {
  const compiled = new Map<string, ParseStep>();
  return ownLayouts(layout)
    .flatMap(looseLayoutsOf)
    .map((loose) => ({ reader: compileReader(loose.layout, compiled), zeros: loose.zeros, notes: undefined }));
});

const unexpectedText = (index: number): Setback => ({ problem: 'Expected the end of the text', index, reach: index });

const finishHere: Finish = (reading) => {
  const result = instantOf(reading);
  return 'time' in result ? result : { problem: result.problem, index: result.index, reach: Infinity };
};

const finishAtEnd: Finish = (reading) => {
  const { text, length, index, tolerance } = reading;
  const end = index < length && tolerance['parse-allow-whitespace'] ? gapEnd(text, index) : index;
  return end < length ? unexpectedText(end) : finishHere(reading);
};

const finishShortTime: Finish = (reading) => {
  REST_OF_TIME.lastIndex = reading.index;
  return REST_OF_TIME.test(reading.text) ? unexpectedText(reading.index) : finishHere(reading);
};

/** Gives the first result, or else the setback that came furthest, if that is not still `furthest`. */
function tryEach(
  attempts: readonly Attempt[],
  settings: DateSettings,
  text: string,
  position: ParsePosition | undefined,
  reference: ZonedFields | undefined,
  furthest?: Setback,
): ZonedInstant | Setback {
  const { tolerance } = settings.options;
  const start = position?.getIndex() ?? 0;
  for (let at = 0; at < attempts.length; at++) {
    const attempt = attempts[at]!;
    const { reader, zeros, notes = new Notes() } = attempt;
    const reading = new DateReading(
      settings,
      zeros ? withoutNumericMonths(tolerance) : tolerance,
      text,
      start,
      reference,
      notes,
    );
    if (zeros) for (const slot of zeros) reading.values[slot] = 0;
    attempt.notes = undefined;
    const result = search(reader, reading, !position ? finishAtEnd : zeros?.length ? finishShortTime : finishHere);
    attempt.notes = notes;
    if ('time' in result) {
      position?.setIndex(reading.index);
      return result;
    }
    // A loose pattern explains a failure only if it fitted the whole text.
    if (!furthest || (result.reach > furthest.reach && (!zeros || result.reach === Infinity))) furthest = result;
  }
  return furthest!;
}

/** Without a position it reads the whole text, and throws where it would return `null`. */
function parseDate(
  settings: DateSettings,
  text: string,
  position?: ParsePosition,
  reference = referenceFields(settings),
): ZonedInstant | null {
  checkString(text, 'text');
  if (position !== undefined && !(position instanceof ParsePosition))
    throw illegal('position', position, 'a ParsePosition');
  const attempts = (settings.readers ??= ownAttempts(settings.layout)) as readonly Attempt[];
  let result = tryEach(attempts, settings, text, position, reference);
  if ('time' in result) return result;
  if (settings.options.tolerance['parse-partial-literal-match'] && result.reach < Infinity) {
    result = tryEach(looseAttempts(settings.layout), settings, text, position, reference, result);
    if ('time' in result) return result;
  }
  if (!position) throw new ParseError(result.problem, text, result.index);
  position.setErrorIndex(result.index);
  return null;
}

/** As in ICU4J, a calendar of another type than the format's gives only its instant and its zone. */
function parseInto(
  settings: DateSettings,
  text: string,
  calendar: Calendar,
  position?: ParsePosition,
): Calendar | null {
  const { system, weekRules, zone, repeated, skipped } = calendarSettings(calendar);
  const { layout, options } = settings;
  const hasOtherRules =
    system !== layout.system ||
    weekRules.firstDay !== layout.weekRules.firstDay ||
    weekRules.minimalDays !== layout.weekRules.minimalDays;
  let adopted =
    hasOtherRules && system.type === layout.system.type ? settings.withCalendar(calendar) : settings.withZone(zone);
  if (repeated !== options.repeated || skipped !== options.skipped)
    adopted = adopted.withOptions({ repeated, skipped });
  const parsed = parseDate(
    adopted,
    text,
    position,
    new ZonedFields(calendar.getTimeInMillis(), zone, adopted.layout.system),
  );
  return parsed && (parsed.zone === zone ? calendar : calendar.withTimeZone(parsed.zone)).withTime(parsed.time);
}

function parse(settings: DateSettings, text: string, position?: ParsePosition): Date | null {
  const parsed = parseDate(settings, text, position);
  return parsed && new Date(parsed.time);
}

function parseToCalendar(
  settings: DateSettings,
  text: string,
  second?: ParsePosition | Calendar,
  position?: ParsePosition,
): Calendar | null {
  if (isCalendar(second) || position) return parseInto(settings, text, second as Calendar, position);
  const parsed = parseDate(settings, text, second);
  return (
    parsed && CALENDAR.require().make(settings.withZone(parsed.zone).calendar, settings.layout.locale, parsed.time)
  );
}

export function installDateParsing(): void {
  DATE_PARSING.install({ parse, parseToCalendar, twoDigitYearStart });
}
