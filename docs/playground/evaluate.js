// From a state to what the page shows: a row for each locale, and the problems of each field.
/* global ALGORITHMIC_SYSTEMS -- the build lists the modules of icu4ts/numbering */
import { Calendar, IllegalArgumentError, LocaleDisplayNames, SimpleDateFormat, ULocale } from 'icu4ts';
import { loadLocale } from 'icu4ts/lazy';
import 'icu4ts/locale/en/dates';
import 'icu4ts/locale/en/names';
import 'icu4ts/table/calendars';
import 'icu4ts/table/orientation';
import { program } from './code.js';
import { MODES } from './modes.js';
import { CALENDARS } from './state.js';

const MAX_LOCALES = 50;

/** Fetches what `import 'icu4ts/<entry>'` would bring. */
const fetchData = (entry) => import(new URL(`data/${entry}.js`, import.meta.url).href);

/** The part with the locale's calendar, unless that is the Gregorian. The Hijri calendars share one. */
function calendarPart(locale) {
  const type = locale.getUnicodeLocaleType('ca') ?? Calendar.getKeywordValuesForLocale('calendar', locale, true)[0];
  const part = type.replace(/^islamic.*/, 'islamic');
  return part !== 'gregory' && part && Object.hasOwn(CALENDARS, part) ? part : undefined;
}

async function prepareLocale(text, state) {
  const asked = new ULocale(text);
  const locale = state.calendar ? asked.withKeywordValue('calendar', state.calendar) : asked;
  const id = await loadLocale([locale, 'und']);
  if (id === 'und' && asked.getLanguage()) throw new IllegalArgumentError(`CLDR has no locale for "${text}".`);

  const [language, calendar, digits] = [locale.getLanguage(), calendarPart(locale), locale.getUnicodeLocaleType('nu')];
  const spells = state.mode === 'message' && /,\s*(spellout|ordinal|duration)/i.test(state.message);
  const extras = [
    language.length === 3 && !id.startsWith(language) && 'table/aliases',
    calendar && `locale/${id}/${calendar}`,
    spells && `locale/${id}/spellout`,
    ALGORITHMIC_SYSTEMS.includes(digits) && `numbering/${digits}`,
    state.zone !== 'UTC' && `zone/${state.zone}`,
  ].filter(Boolean);
  // A locale's calendars are in the file of its spellout rules.
  await Promise.all(extras.map((entry) => fetchData(entry.replace(`${id}/${calendar}`, `${id}/spellout`))));
  return {
    text,
    id,
    tag: locale.toLanguageTag(),
    name: LocaleDisplayNames.getInstance('en', 'dialect-names').localeDisplayName(asked.getBaseName()),
    direction: new ULocale(id).isRightToLeft() ? 'rtl' : 'ltr',
    imports: [`locale/${id}`, ...extras],
  };
}

function checkDate(text) {
  new SimpleDateFormat('y', 'en').withTimeZone('UTC').format(text);
}

function checkValues(text) {
  const values = JSON.parse(text);
  if (typeof values !== 'object' || !values) throw new SyntaxError('Expected an object, such as { "n": 3 }.');
}

const CHECKS = { date: checkDate, from: checkDate, to: checkDate, values: checkValues };

/** The index is the library's, or the one that some engines give for JSON. */
function problemOf(field, error) {
  const position = error instanceof SyntaxError ? /position (\d+)/.exec(error.message)?.[1] : error.index;
  const message = error.message.replace(/ \(at (index|line) \d+.* of ".*"\)$/s, '');
  return { field, kind: 'error', message, index: position === undefined ? undefined : Number(position) };
}

async function prepareLocales(state, problems) {
  const words = [...state.locales.matchAll(/[^\s,]+/g)];
  const complain = (message, word) =>
    problems.push({ field: 'locales', kind: 'error', message, index: word?.index, length: word?.[0].length });
  if (!words.length) complain('Name at least one locale, such as "en" or "pt-BR".');
  if (words.length > MAX_LOCALES) complain(`Only the first ${MAX_LOCALES} locales are shown.`, words[MAX_LOCALES]);

  const distinct = words.slice(0, MAX_LOCALES).filter(([text], i) => words.findIndex(([each]) => each === text) === i);
  const outcomes = await Promise.allSettled(distinct.map(([text]) => prepareLocale(text, state)));
  outcomes.forEach(({ reason }, i) => reason && complain(reason.message, distinct[i]));
  return outcomes.flatMap(({ value }) => value ?? []);
}

function rowOf(locale, mode, state) {
  try {
    const output = mode.run(state, locale.tag);
    const result = output.result ?? output.parts.map((part) => part.value).join('');
    return { ...locale, ...output, code: program(mode.code(state, locale.tag), locale, state.zone, result) };
  } catch (error) {
    return { ...locale, error };
  }
}

/** There are no rows while a fault leaves nothing to format. */
export async function evaluate(state) {
  const mode = MODES[state.mode];
  const problems = [];
  for (const field of mode.fields) {
    try {
      CHECKS[field]?.(state[field]);
    } catch (error) {
      problems.push(problemOf(field, error));
    }
  }
  const canFormat = !problems.length;
  const locales = await prepareLocales(state, problems);
  if (!canFormat || !locales.length) return { problems };

  const rows = locales.map((locale) => rowOf(locale, mode, state));
  if (rows.every((row) => row.error)) return { problems: [...problems, problemOf('source', rows[0].error)] };
  for (const warning of mode.warnings?.(state) ?? []) problems.push({ field: 'source', kind: 'warning', ...warning });
  return { rows, problems };
}
