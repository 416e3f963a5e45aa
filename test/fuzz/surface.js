// The public surface, found by reflection, with arguments that each function accepts.
import * as icu from 'icu4ts';
import { methodsOf } from './outcome.js';

const { Calendar, DateFormat, DecimalFormat, MessageFormat, NumberFormatter, SimpleDateFormat, TimeZone } = icu;
const TIME = Date.UTC(2024, 6, 14, 9, 30);
const ZONE = 'Europe/Paris';
const names = (count) => Array.from({ length: count }, (_, index) => `name${index}`);
const compare = (a, b) => Number(a > b) - Number(a < b);

/**
 * One instance or more of each class, from the cached factory where there is one. The messages are strict, as others
 * show a missing argument as "{0}" on purpose.
 */
export const SPECIMENS = [
  () => Calendar.getInstance(ZONE, 'fr').withTime(TIME),
  () => new icu.ChoiceFormat('0#none|1#one|1<many'),
  () => icu.Currency.getInstance('EUR'),
  () => new icu.CurrencyAmount(5, 'EUR'),
  () => DateFormat.getDateTimeInstance('short', 'short', 'fr'),
  () => DateFormat.getDateInstance(DateFormat.RELATIVE_LONG, 'fr').withClock(() => TIME),
  () => icu.DateParser.getInstance('fr'),
  () => icu.DateFormatSymbols.getInstance('fr'),
  () => icu.DateFormatSymbols.getInstance('zh-u-ca-chinese'),
  () => new icu.DateInterval(TIME, TIME + 1e9),
  () => icu.DateIntervalFormat.getInstance('yMMMd', 'fr'),
  () => icu.DateIntervalFormat.getInstanceForSemanticSkeleton('YMDT', {}, 'fr').withExactFields().withInputTimeZone(),
  () => new icu.DateIntervalInfo('fr'),
  () => icu.DateTimePatternGenerator.getInstance('fr'),
  () => icu.DurationFormat.getInstance('fr'),
  () => icu.NumberFormat.getCurrencyInstance('fr-FR'),
  () => icu.DecimalFormatSymbols.getInstance('fr'),
  () => icu.ListFormatter.getInstance('fr'),
  () => icu.LocaleDisplayNames.getInstance('fr'),
  () => new icu.LocaleSet({ de: () => {}, fr: () => {} }, 'de'),
  () => new MessageFormat('{0} {1, number}', 'fr').withStrictArguments(),
  () =>
    new MessageFormat('<b>{n, plural, other{#}}</b> {s, select, other{{s}}} {d, date}', 'fr')
      .withTags()
      .withStrictArguments(),
  () => NumberFormatter.forSkeleton('.00'),
  () => NumberFormatter.forSkeleton('unit/meter').locale('fr'),
  () => NumberFormatter.withLocale('fr').format(5),
  () => NumberFormatter.withLocale('fr').toFormat(),
  () => icu.NumberRangeFormatter.forSkeleton('.00'),
  () => icu.NumberRangeFormatter.forSkeleton('unit/meter').locale('fr'),
  () => icu.NumberRangeFormatter.withLocale('fr').formatRange(3, 5),
  () => new icu.ParsePosition(0),
  () => new icu.PluralFormat('fr', 'cardinal', 'one{#} other{#s}'),
  () => icu.PluralRules.forLocale('fr'),
  () => icu.RelativeDateTimeFormatter.getInstance('fr'),
  () => new icu.RuleBasedNumberFormat('fr', icu.RuleBasedNumberFormat.SPELLOUT),
  () => new icu.SelectFormat('a{A} other{B}'),
  () => icu.TimeAgoFormat.getInstance('fr'),
  () => TimeZone.getTimeZone(ZONE),
  () => TimeZone.getTimeZone(ZONE).getNextTransition(TIME),
  () => TimeZone.getTimeZone(ZONE).getNextTransition(TIME).getTo(),
  () => icu.TimeZoneFormat.getInstance('fr').withAbbreviations(),
  () => icu.TimeZoneNames.getInstance('fr'),
  () => new icu.ULocale('fr-CA-u-ca-roc'),
  () => new icu.ULocale.Builder().withLanguage('fr'),
];

/** Lists of arguments, of which each function accepts one at least. */
// prettier-ignore
function argumentLists() {
  const calendar = Calendar.getInstance(ZONE, 'fr').withTime(TIME);
  const number = new DecimalFormat('0.0', 'fr');
  const position = () => new icu.ParsePosition(0);
  const singles = [
    2, true, 'fr', 'FR', 'EUR', 'Latn', 'fonipa', 'ca', 'u', 'one', '0', '#,##0.0', 'M01', ZONE, 'day', 'year', 'short',
    'cash', 'half-up', 'floor', 'past', 'roc', 'walltime-first', 'capitalization-for-standalone', 'capitalization',
    'parse-allow-numeric', DecimalFormat.PAD_AFTER_PREFIX, '{0} {1}', 'other{x}', '0#a', 'one: n = 1', '%spellout-numbering',
    '14/07/2024 09:30', 'GyMdkHmsSEDFwWahKzYeugAZvcLQqVUOXxrbB', 'currency/EUR', calendar, number, [number, null], { 0: number },
    new Map([['0', number]]), ...[2, 4, 8, 10, 12, 60].map(names), () => TIME, new Date(TIME), new icu.DateInterval(0, TIME),
    new icu.DateIntervalInfo('fr'), new icu.DateFormatSymbols('fr'), new icu.DecimalFormatSymbols('fr'), [1, 2],
    new icu.CurrencyAmount(1, 'EUR'), calendar.getWeekData(), { year: 2024, month: 7, day: 14, hour: 9 },
    { n: 1, s: 'a', d: new Date(TIME), b: (chunks) => chunks.join('') }, { style: 'currency', currency: 'EUR', currencyDisplay: 'name', notation: 'compact', maximumFractionDigits: 1, roundingMode: 'ceil', signDisplay: 'always', useGrouping: true, numberingSystem: 'arab' },
    NumberFormatter.forSkeleton('K'), 'unit', 'single-value',
    { style: 'unit', unit: 'meter', unitDisplay: 'long', minimumSignificantDigits: 2 },
    [{ unit: 'now' }, { unit: 'day', from: 1e3, length: 864e5, granularity: 1 }, { from: 1e9, format: () => 'long ago', nextUpdate: () => Infinity }],
  ];
  return [
    [], ...singles.map((single) => [single]),
    [{ fr: () => {} }, 'fr'], [ZONE, 'fr'], ['yMd', 'fr'], ['yMd', new icu.DateFormatSymbols('fr')], ['y', 'y=roman', 'fr'], ['short', 'fr'], ['short', 'long', 'fr'],
    [calendar, 'fr'], [calendar, 'short', 'fr'], [calendar, 'short', 'long', 'fr'], [calendar, 'yMd', 'fr'], ['calendar', 'fr', true],
    ['fr', 'Latn', 'FR'], ['ca', 'roc'], ['u', 'ca-roc'], ['fr', 'arab'], ['fr', 'ordinal'], ['fr', 'ordinal', 'other{#}'], ['fr', 'or', 'short'],
    ['fr', icu.PluralRules.forLocale('fr'), 'other{#}'], ['fr', 'twitter'], ['fr', 'length-short'], ['fr', icu.NumberFormat.PERCENTSTYLE],
    ['fr', icu.Currency.PLURAL_LONG_NAME, 'one'], ['fr', icu.RuleBasedNumberFormat.ORDINAL], ['%a: 0: =0=;', [['%a'], ['fr', 'A']], 'fr'],
    ['fr', number, 'short', 'capitalization-none'], [['de', 'fr'], ['fr']], [['de', 'fr'], true, compare], [['de', 'fr'], () => 0],
    ['year', 3], [TIME, 'year'], [2024, 6, 14, 9, 30, 0], [TIME, true], [TIME, TIME + 1e9], [ZONE, 0], [ZONE, 0, TIME, true], ['any', 'FR', 36e5],
    ['specific-short', ZONE, TIME], ['specific-short', 'CEST', position(), ['all-styles']], ['specific-short', 'CEST', ['all-styles']], ['UTC+1', position()], ['+01', position()], ['UTC+1'], ['+01'],
    [36e5, true, true, true], ['positive-hm'], ['positive-hm', '+H:mm'], ['0123456789'], [['all-styles']], [[[ZONE, 'a', null, 'b', null]]], [icu.TimeZoneFormat.getInstance('de')], [icu.TimeZoneNames.getInstance('de')],
    [ZONE, TIME], [ZONE, 'long-daylight', TIME], [ZONE, 'long-daylight'], ['Paris', 0, ['exemplar-location']],
    ['Romance Standard Time', 'FR'], [true, 'long', 'fr'], [3, 'next', 'days'], ['next', 'day'], [3, 'day'], [5, 'EUR'], [5, '%spellout-numbering'],
    ['%spellout-numbering', 'fr'], ['parse-allow-numeric', false], ['y', number], ['0', number], [0, number], ['0.0', new icu.DecimalFormatSymbols('fr')],
    ['format', 'wide'], ...[4, 8, 12, 60].map((count) => [names(count), 'format', 'abbreviated']), [[0, 1], ['a', 'b']],
    ['yMd', 'fr', new icu.DateIntervalInfo('fr')], ['yMd', 'year'], ['yMd', 'year', 'y – y'], ['yMd', 0], ['d/M', 'MMMd', 0], ['d~M', true, new icu.DateTimePatternGenerator.PatternInfo()],
    ['short', '{1} {0}'], ['day', '{0} {1}'], ['day', 'narrow'], ['{0}', 'double-required'], ['{0}', { 0: 'a' }], ['minute', 'day'],
    ['14/07/2024 09:30', position()], ['one', position()], ['1,50 €', position()], ['1,50 €'], ['a 1', position()], ['a 1'], ['14 juillet 2024'], ['1  '],
    [TIME, { now: 0, future: true }], [TIME, () => {}, { now: 0 }], [{ day: { past: { one: '{0} d', other: '{0} ds' }, future: 'in {0} d' }, year: '{0} y' }, () => 'one'],
    [{ year: 'numeric', month: 'long', hour: '2-digit', hour12: true, hourCycle: 'h23', fractionalSecondDigits: 2, timeZone: ZONE, timeZoneName: 'long', calendar: 'roc', numberingSystem: 'arab' }, 'fr'],
    [{ dateStyle: 'long', timeStyle: 'short' }, 'fr'],
    ['at-time'], ['YMDTZ', { length: 'long', alignment: 'column', yearStyle: 'full', hourCycle: 'h11', timePrecision: 'fractional-second', fractionalSecondDigits: 2, zoneStyle: 'generic' }, 'fr'],
    ['PT1H30M'], [{ days: 1, hours: 2, nanoseconds: 3 }], ['fr', 'digital'],
    [{ style: 'digital', days: 'long', daysDisplay: 'always', hours: '2-digit', fractionalDigits: 2, numberingSystem: 'arab' }, 'fr'],
  ];
}

const LISTS = argumentLists();

/** Every public function, as `{ name, call }`. */
export function publicFunctions() {
  const found = [];
  for (const [name, value] of Object.entries(icu)) {
    if (typeof value === 'string') continue;
    if (/^[a-z]/.test(name)) found.push({ name, call: value });
    else if (typeof value === 'function' && name !== 'Format' && !name.endsWith('Error')) {
      found.push({ name: `new ${name}`, call: (...args) => new value(...args) });
    }
    // An inherited static is tried on the class that has it.
    const isOwn = (key) => /^[a-z]/.test(key) && Object.hasOwn(value, key);
    for (const method of methodsOf(value).filter(isOwn)) {
      const call = (...args) => value[method](...args);
      // A default that stayed set would change what the other calls give.
      const undone = (...args) => {
        call(...args);
        call(null);
      };
      found.push({ name: `${name}.${method}`, call: method === 'setDefault' ? undone : call });
    }
  }
  for (const make of SPECIMENS) {
    const specimen = make();
    for (const method of methodsOf(specimen)) {
      const call = (...args) => (specimen instanceof icu.ParsePosition ? make() : specimen)[method](...args);
      found.push({ name: `${specimen.constructor.name}#${method}`, call });
    }
  }
  return found;
}

function accepts(call, args) {
  try {
    stop(call(...args));
    return true;
  } catch {
    return false;
  }
}

const shapeOf = (arg) => (arg.constructor === Object ? Object.keys(arg) : arg.constructor.name);

/** The lists that a function accepts: one of each shape, and none whose last argument it ignores. */
export function acceptedLists({ call }) {
  const byShape = new Map();
  for (const args of LISTS) {
    const shape = args.map(shapeOf).join();
    if (byShape.has(shape) || !accepts(call, fresh(args))) continue;
    byShape.set(shape, args.length && accepts(call, fresh(args).with(-1, Symbol())) ? undefined : args);
  }
  return [...byShape.values()].filter(Boolean);
}

/** A copy of all that is mutable in a value. */
export function fresh(value) {
  if (Array.isArray(value)) return value.map(fresh);
  if (value instanceof icu.ParsePosition) return new icu.ParsePosition(0);
  if (value instanceof Date || value instanceof Map) return new value.constructor(value);
  if (value?.constructor !== Object) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, fresh(item)]));
}

/** Ends what `watch` has started. */
export function stop(result) {
  if (typeof result === 'function' && !result.prototype) result();
  return result;
}

/** Uses an object in the usual ways, since a bad setting may show only then, and returns what it writes. */
export function usesOf(object) {
  const { RelativeDateTimeFormatter, DateIntervalFormat, DateTimePatternGenerator, TimeAgoFormat } = icu;
  const values = [
    [DateFormat, TIME],
    [DateIntervalFormat, TIME, TIME + 1e9],
    [DateTimePatternGenerator, 'yMMMdjmsSw'],
    [RelativeDateTimeFormatter, 3, 'day'],
    [TimeAgoFormat, TIME, { now: TIME + 2e8 }],
    [icu.DurationFormat, 'P3DT4H5M6.789S'],
    [icu.ListFormatter, ['a', 'b']],
    [icu.SelectFormat, 'a'],
    [icu.TimeZoneFormat, 'localized-gmt', ZONE, TIME],
    [MessageFormat, { 0: 1, 1: 2, n: 1, s: 'a', d: TIME, b: (chunks) => chunks.join('') }],
  ].find(([type]) => object instanceof type);
  if (object.formatToParts) return [() => String(object.format(...(values?.slice(1) ?? [-1234.5])))];
  if (object.formatRange) return [() => object.formatRange(-1234.5, 5).text, () => object.formatRange(5, 5).text];
  if (object instanceof icu.DateParser) return [() => object.parse('14 juillet 2024').toISOString()];
  if (object instanceof icu.DateFormatSymbols)
    return [() => new SimpleDateFormat('GQQQQMMMMEEEEa', object).format(TIME)];
  if (object instanceof icu.DecimalFormatSymbols) return [() => new DecimalFormat('¤#,##0.0%', object).format(-1234.5)];
  if (object instanceof icu.DateIntervalInfo) return usesOf(DateIntervalFormat.getInstance('yMd', 'fr', object));
  if (object instanceof Calendar) return [() => JSON.stringify([object.getWeekData(), object.getTimeZone().getID()])];
  if (object.locale instanceof Function) return usesOf(object.locale('fr'));
  if (object.build) return [() => object.build().toLanguageTag()];
  return typeof object === 'function' || object.toString === Object.prototype.toString ? [] : [() => object.toString()];
}
