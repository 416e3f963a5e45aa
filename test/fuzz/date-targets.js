// A target draws its input with `input`, and `use` reads that and works with whatever was accepted.
import * as icu from 'icu4ts';
import * as grammar from './date-grammars.js';
import { mutate, perhapsMutate } from './mutate.js';
import { attempt, checkText, demand, inspect, write as writeAny } from './outcome.js';

const { Calendar, DateFormat, DateIntervalFormat, SimpleDateFormat, TimeZone, ULocale } = icu;
const FIELDS = Object.values(Calendar).filter((value) => typeof value === 'string' && !value.startsWith('walltime'));
const INTERVAL_FIELDS = [Calendar.ERA, Calendar.YEAR, Calendar.MONTH, Calendar.DATE, Calendar.HOUR, Calendar.MINUTE];

const write = (...call) => checkText(writeAny(...call), /NaN|Infinity/);
/** For a format whose text is all CLDR's, so that no "{0}" can be the input's own. */
const writeFilled = (...call) => checkText(write(...call), /\{\d\}/);
const draw = (random, make) => perhapsMutate(random, make(random));
const setting = (random) => ({
  locale: grammar.locale(random),
  zone: grammar.zone(random),
  time: grammar.instant(random),
});

/** Reads a text whole and from a position, which must stay inside the text. */
export function read(format, text, method = 'parse') {
  const whole = attempt(() => format[method](text));
  if (whole instanceof Date) checkText(whole);
  const position = new icu.ParsePosition(0);
  attempt(() => format[method](text, position));
  demand(Math.max(position.getIndex(), position.getErrorIndex()) <= text.length, 'A position past the end');
}

function useLocale(id) {
  for (const make of ['forLanguageTag', 'createCanonical', 'addLikelySubtags', 'minimizeSubtags', 'acceptLanguage']) {
    checkText(attempt(() => ULocale[make](id)?.toLanguageTag()));
  }
  const locale = attempt(() => new ULocale(id));
  if (!locale) return;
  inspect(locale);
  attempt(() => new ULocale.Builder().withLocale(locale).build());
  attempt(() => writeFilled(DateFormat.getDateTimeInstance('full', 'full', locale), 0));
  attempt(() => writeFilled(DateIntervalFormat.getInstance('jm', id), 0, 1e7));
  attempt(() => writeFilled(icu.NumberFormat.getCurrencyInstance([id, 'de']), -1234.5));
  attempt(() => writeFilled(icu.RelativeDateTimeFormatter.getInstance(id), 3, 'day'));
  attempt(() => writeFilled(icu.ListFormatter.getInstance(id), ['a', 'b', 'c']));
  attempt(() => inspect(Calendar.getInstance(locale)));
}

function useDateFormat(format, { zone, time }) {
  const zoned = format.withTimeZone(zone);
  checkText(zoned.toLocalizedPattern());
  const text = write(zoned, time);
  if (text !== undefined) read(zoned, text);
}

export const DATE_TARGETS = {
  'locale id': { input: (random) => draw(random, grammar.localeId), use: useLocale },
  'zone id': {
    input: (random) => ({ ...setting(random), zone: draw(random, grammar.zone) }),
    use({ locale, zone: id, time }) {
      for (const ask of ['getCanonicalID', 'getIanaID', 'getRegion', 'getWindowsID', 'getIDForWindowsID']) {
        checkText(attempt(() => TimeZone[ask](id)));
      }
      const zone = TimeZone.getTimeZone(id);
      demand(Math.abs(zone.getOffset(time)) < 864e5, 'An offset of a day or more');
      checkText(
        [zone.getNextTransition(time), zone.getPreviousTransition(time)].map(
          (change) => new Date(change?.getTime() ?? 0),
        ),
      );
      writeFilled(new SimpleDateFormat('z zzzz v vvvv V VV VVV VVVV O XXXXX', locale).withTimeZone(zone), time);
    },
  },
  'zone text': {
    input(random) {
      const { locale, zone, time } = setting(random);
      const style = random.pick(Object.values(icu.TimeZoneFormat.Style));
      const text = attempt(() => icu.TimeZoneFormat.getInstance(locale).withAbbreviations().format(style, zone, time));
      return { locale, zone, style, text: perhapsMutate(random, text ?? '') };
    },
    use({ locale, zone, style, text }) {
      const format = icu.TimeZoneFormat.getInstance(locale).withAbbreviations();
      for (const method of ['parse', 'parseOffsetISO8601', 'parseOffsetLocalizedGMT']) read(format, text, method);
      read({ parse: (...args) => format.parse(style, ...args) }, text);
      read(new SimpleDateFormat('y z', locale).withTimeZone(zone).withTimeZoneFormat(format), `1950 ${text}`);
    },
  },
  'GMT pattern': {
    input: (random) => ({
      ...setting(random),
      around: perhapsMutate(random, random.pick(['GMT{0}', "'at' {0} o''clock"])),
      pattern: perhapsMutate(random, random.pick(['+HH:mm', "+H'h'mm", 'mmHH+'])),
    }),
    use({ locale, zone, time, around, pattern }) {
      const format = icu.TimeZoneFormat.getInstance(locale)
        .withGMTPattern(around)
        .withGMTOffsetPattern('positive-hm', pattern);
      const text = writeAny(format, 'localized-gmt', zone, time);
      if (text !== undefined) read(format, text);
    },
  },
  'ISO date': {
    input: (random) => ({
      ...setting(random),
      date: draw(random, grammar.isoDate),
      field: random.pick(FIELDS),
      amount: random.pick([1, -1, 0, 13, -400, 1e5, 2 ** 31 - 1, -(2 ** 31)]),
      style: random.pick('round mini twitter approximate calendar friendly'),
    }),
    use({ locale, zone, time, date, field, amount, style }) {
      const calendar = Calendar.getInstance(zone, locale).withTime(date);
      writeFilled(DateFormat.getDateTimeInstance('full', 'long', locale), calendar);
      attempt(() => writeFilled(icu.TimeAgoFormat.getInstance(locale, style).withTimeZone(zone), date, { now: time }));
      for (const change of ['add', 'roll', 'with']) checkText(attempt(() => calendar[change](field, amount).getTime()));
      for (const ask of [() => calendar.getActualMaximum(field), () => calendar.fieldDifference(time, field)]) {
        demand(Number.isInteger(attempt(ask) ?? 0), 'A field that is no whole number');
      }
    },
  },
  'date pattern': {
    input: (random) => ({
      ...setting(random),
      pattern: draw(random, grammar.datePattern),
      override: draw(random, grammar.numberingOverride),
    }),
    use(input) {
      const { pattern, override, locale } = input;
      checkText(attempt(() => icu.checkDatePattern(pattern)));
      attempt(() => useDateFormat(new SimpleDateFormat(pattern, override, locale), input));
      attempt(() => useDateFormat(new SimpleDateFormat('y', locale).withLocalizedPattern(pattern), input));
    },
  },
  'date skeleton': {
    input: (random) => ({
      ...setting(random),
      skeleton: draw(random, grammar.dateSkeleton),
      pattern: draw(random, grammar.datePattern),
      template: draw(random, grammar.template),
    }),
    use(input) {
      const { skeleton, pattern, template, locale } = input;
      const generator = icu.DateTimePatternGenerator.getInstance(locale);
      for (const ask of [
        () => [generator.getSkeleton(pattern), generator.getBaseSkeleton(pattern)],
        () => generator.replaceFieldTypes(pattern, skeleton),
        () => write(generator.withAddedPattern(pattern, true), skeleton),
        () => write(generator.withDateTimeFormat(template), skeleton),
        () => write(icu.DateTimePatternGenerator.getEmptyInstance().withAppendItemFormat('day', template), skeleton),
      ]) {
        checkText(attempt(ask));
      }
      useDateFormat(DateFormat.getInstanceForSkeleton(skeleton, locale), input);
    },
  },
  'semantic skeleton': {
    input(random) {
      const fields = random.pick('- D E DE MD YMD YMDE YM') + random.pick('- T Z TZ');
      const option = (field, values) => (fields.includes(field) ? random.pick(values) : undefined);
      const options = {
        length: random.pick('long medium short'),
        alignment: option('D', 'inline column'),
        yearStyle: option('Y', 'auto full with-era'),
        hourCycle: option('T', 'auto h11 h12 h23 h24 clock12 clock24'),
        timePrecision: option('T', 'hour minute minute-optional second fractional-second'),
        zoneStyle: option('Z', 'specific generic location offset'),
      };
      const type = random.pick('standard at-time');
      return {
        ...setting(random),
        fields: perhapsMutate(random, fields),
        options,
        type,
        date: draw(random, grammar.isoDate),
      };
    },
    use(input) {
      const { fields, options, type, locale, zone, time, date } = input;
      const format = DateFormat.getInstanceForSemanticSkeleton(fields, options, locale).withDateTimeFormatType(type);
      useDateFormat(format, input);
      writeFilled(format.withInputTimeZone(), date);
      const intervals = DateIntervalFormat.getInstanceForSemanticSkeleton(fields, options, locale).withTimeZone(zone);
      for (const each of [intervals.withDateTimeFormatType(type), intervals.withExactFields()]) {
        for (const span of [6e4, 5e7, 3e9, -1e14]) writeFilled(each, time, time + span);
        writeFilled(each.withInputTimeZone(), date, time);
      }
    },
  },
  'interval pattern': {
    input: (random) => ({
      ...setting(random),
      skeleton: draw(random, grammar.dateSkeleton),
      pattern: draw(random, grammar.intervalPattern),
      template: draw(random, grammar.template),
      field: random.pick(INTERVAL_FIELDS),
    }),
    use({ locale, zone, time, skeleton, pattern, template, field }) {
      let info = new icu.DateIntervalInfo(locale);
      info = attempt(() => info.withIntervalPattern(skeleton, field, pattern)) ?? info;
      info = attempt(() => info.withFallbackIntervalPattern(template)) ?? info;
      attempt(() => info.getIntervalPattern(skeleton, field));
      const format = DateIntervalFormat.getInstance(skeleton, locale, info).withTimeZone(zone);
      for (const span of [0, 6e4, 4e6, 5e7, 9e7, 3e9, -4e10, 1e14]) write(format, time, time + span);
    },
  },
  'typed date': {
    input(random) {
      const { locale, zone, time } = setting(random);
      const styled = (...styles) => DateFormat.getDateTimeInstance(...styles, locale).format(time);
      const relative = icu.RelativeDateTimeFormatter.getInstance(locale);
      const day = random.pick([
        () => styled(random.pick('full medium short'), 'none'),
        () => relative.format(random.pick([-1, 0, 2, 1.5, 1e7, -1e15]), random.pick('day month year friday hour')),
        () => grammar.isoDate(random),
      ]);
      const pieces = [attempt(day), random.pick([undefined, attempt(() => styled('none', random.pick('full short')))])];
      return { locale, zone, time, text: perhapsMutate(random, pieces.join(' ')) };
    },
    use({ locale, zone, time, text }) {
      const parser = icu.DateParser.getInstance(locale).withTimeZone(zone).withReferenceDate(time);
      const date = parser.parse(text);
      checkText(date);
      demand(+parser.parseToCalendar(text).getTime() === +date, 'A Calendar at another instant');
    },
  },
  'date text': {
    input(random) {
      const { locale, zone, time } = setting(random);
      const styled = DateFormat.getDateTimeInstance(random.pick('full short'), random.pick('full short'), locale);
      const pattern = random.pick([styled.toPattern(), grammar.datePattern(random)]);
      const text = attempt(() => new SimpleDateFormat(pattern, locale).withTimeZone(zone).format(time)) ?? '';
      return { locale, zone, pattern, text: mutate(random, text) };
    },
    use({ locale, zone, pattern, text }) {
      const format = new SimpleDateFormat(pattern, locale).withTimeZone(zone);
      read(format, text);
      read(format.withLenient(false), text, 'parseToCalendar');
      read(format.withCalendarLenient(true), text);
      read(format.withReferenceDate('2024-02-29T13:30'), text);
      read(DateFormat.getDateTimeInstance(DateFormat.RELATIVE_SHORT, 'short', locale), text);
    },
  },
};
