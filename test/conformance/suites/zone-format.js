// TimeZoneFormat: every style, the settings of the localized offset, and reading what ICU writes.
import * as icu from '../reference/index.js';

const OTHER_ZONES = 'UTC Etc/GMT+5 US/Pacific Asia/Kolkata GMT+05:30 GMT-00:30 GMT+13:00'.split(' ');
const ZONES = [...Intl.supportedValuesOf('timeZone'), ...OTHER_ZONES];
const NAME_STYLES = icu.ZONE_STYLES.filter((style) => !style.startsWith('ISO'));

const drawCase = (random) => ({
  style: random.pick(random.pick([icu.ZONE_STYLES, NAME_STYLES])),
  zone: random.pick(ZONES),
  time: random.time(
    ...random.pick([
      [1880, 1969],
      [1972, 2024],
      [2010, 2024],
    ]),
  ),
});

const written = ({ text, timeType }) => `${text}|${timeType.toUpperCase()}`;

function formatOf({ TimeZoneFormat }, { locale, settings = {} }) {
  return Object.entries(settings).reduce((format, [name, text]) => {
    const type = TimeZoneFormat.GMTOffsetPatternType[name];
    return type ? format.withGMTOffsetPattern(type, text) : format[`with${name}`](text);
  }, TimeZoneFormat.getInstance(locale));
}

export const zoneFormat = {
  draw: drawCase,
  expected: ({ locale, style, zone, time }) => written(icu.zoneFormat(locale).format(style, zone, time)),
  actual: (lib, { style, zone, time, ...input }) =>
    written(formatOf(lib, input).formatWithTimeType(lib.TimeZoneFormat.Style[style], zone, time)),
};

function readByIcu({ locale, settings, style, text, allStyles }) {
  const read = icu.zoneFormat(locale, settings).parse(style, text, allStyles);
  return read ? `${read.id} ${read.timeType} ${read.index}` : 'nothing';
}

function readByUs(lib, { style, text, allStyles, ...input }) {
  const position = new lib.ParsePosition(0);
  const options = allStyles ? ['all-styles'] : [];
  const read = formatOf(lib, input).parseWithTimeType(lib.TimeZoneFormat.Style[style], text, position, options);
  return read ? `${read.timeZone.getID()} ${read.timeType.toUpperCase()} ${position.getIndex()}` : 'nothing';
}

export const zoneParsing = {
  draw(random, locale) {
    const { style, zone, time } = drawCase(random);
    const { text } = icu.zoneFormat(locale).format(style, zone, time);
    const allStyles = random.pick([false, false, true]);
    return { style: allStyles ? 'GENERIC_LOCATION' : style, allStyles, text: text + random.pick(['', '', '; 7']) };
  },
  expected: readByIcu,
  actual: readByUs,
};

function drawSettings(random) {
  const [plus, minus] = random.pick([
    ['+', '-'],
    [" 'plus' ", " 'minus' "],
    ['E', 'W'],
  ]);
  const [hours, mark, end] = [random.pick('H HH'), random.pick([':', '.', "'h'", '']), random.pick(['', '', "''"])];
  const forms = { H: hours, HM: `${hours}${mark}mm${end}`, HMS: `${hours}${mark}mm${mark}ss${end}` };
  const patterns = Object.entries(forms).flatMap(([fields, form]) => [
    [`POSITIVE_${fields}`, plus + form],
    [`NEGATIVE_${fields}`, minus + form],
  ]);
  const perhaps = (settings) => random.pick([settings, {}]);
  return {
    ...perhaps(Object.fromEntries(patterns)),
    ...perhaps({ GMTPattern: random.pick(['UTC{0}', '({0})', "{0} o''clock", "'Zeit' {0}"]) }),
    ...perhaps({ GMTOffsetDigits: random.pick('0123456789 〇一二三四五六七八九 𝟎𝟏𝟐𝟑𝟒𝟓𝟔𝟕𝟖𝟗') }),
    ...perhaps({ GMTZeroFormat: 'Zulu' }),
  };
}

/** What a format with settings of its own gives back, writes, and reads in what ICU wrote. */
export const zoneSettings = {
  draw(random, locale) {
    const { zone, time } = drawCase(random);
    const [settings, style] = [drawSettings(random), random.pick('LOCALIZED_GMT LOCALIZED_GMT_SHORT')];
    const { text } = icu.zoneFormat(locale, settings).format(style, zone, time);
    return { settings, setting: random.pick(icu.ZONE_SETTINGS), style, zone, time, text };
  },
  expected: (input) =>
    [icu.zoneFormat(input.locale, input.settings).get(input.setting), input.text, readByIcu(input)].join('|'),
  actual(lib, input) {
    const { setting, style, zone, time } = input;
    const format = formatOf(lib, input);
    const type = lib.TimeZoneFormat.GMTOffsetPatternType[setting];
    const value = type ? format.getGMTOffsetPattern(type) : format[`get${setting}`]();
    return [value, format.format(lib.TimeZoneFormat.Style[style], zone, time), readByUs(lib, input)].join('|');
  },
};
