import test from 'ava';
import { DateFormat, DateTimePatternGenerator, IllegalArgumentError, PatternSyntaxError } from 'icu4ts';

const { PatternInfo, DisplayWidth } = DateTimePatternGenerator;
const german = DateTimePatternGenerator.getInstance('de');

test('format is getBestPattern, and its parts join to it', (t) => {
  t.is(german.format('yMMMd'), 'd. MMM y');
  t.deepEqual(german.formatToParts('H'), [
    { type: 'hour', value: 'HH' },
    { type: 'literal', value: " 'Uhr'" },
  ]);
});

test("the patterns for weeks are CLDR's", (t) => {
  t.is(german.getBestPattern('yw'), "'Woche' w 'des' 'Jahres' Y");
  t.is(german.getBestPattern('MMMMW'), "'Woche' W 'im' MMMM");
});

test('a skeleton lists the fields of a pattern in canonical order', (t) => {
  t.deepEqual(
    ['h:mm a', 'h:mm', "dd-MMM 'y'"].map((pattern) => german.getSkeleton(pattern)),
    ['ahmm', 'hmm', 'MMMdd'],
  );
  t.is(german.getBaseSkeleton('EEE dd-MMM yyyy hh:mm a zzz'), 'yMMMEdahmz');
  t.is(german.getSkeletons().get('yMMMEd'), 'E, d. MMM y');
  t.false(german.getSkeletons().has('G'));
  t.true(german.getBaseSkeletons().has('yMMMMEd'));
});

test('replaceFieldTypes keeps the order and takes the widths', (t) => {
  t.is(german.replaceFieldTypes("d-M-yy 'd' H:mm z", 'MMMMddHHvvvv'), "dd-MMMM-yy 'd' H:mm vvvv");
  t.is(german.replaceFieldTypes('H:mm', 'HH', DateTimePatternGenerator.MATCH_HOUR_FIELD_LENGTH), 'HH:mm');
});

test('an added pattern is used, and conflicts are reported', (t) => {
  const info = new PatternInfo();
  const first = DateTimePatternGenerator.getEmptyInstance().withAddedPattern('d MMM', false, info);
  t.deepEqual({ ...info }, { status: PatternInfo.OK, conflictingPattern: null });
  t.is(first.getBestPattern('MMMMd'), 'd MMMM');
  t.is(first.withAddedPattern('MMM dd', false, info).getBestPattern('MMMdd'), 'dd MMM');
  t.deepEqual({ ...info }, { status: PatternInfo.BASE_CONFLICT, conflictingPattern: 'd MMM' });
  t.is(first.withAddedPattern('MMM d', true, info).getBestPattern('MMMd'), 'MMM d');
  t.deepEqual({ ...info }, { status: PatternInfo.CONFLICT, conflictingPattern: 'd MMM' });
  t.throws(() => first.withAddedPattern('MMM d'), {
    instanceOf: IllegalArgumentError,
    message: /conflicts with "d MMM"/,
  });
  t.is(german.withAddedPattern("d'ter' MMMM", true).getBestPattern('MMMMd'), "d'ter' MMMM");
  t.is(german.getBestPattern('MMMMd'), 'd. MMMM');
});

test('the templates, names and decimal sign can be read and replaced', (t) => {
  const { QUARTER, DAY } = DateTimePatternGenerator;
  t.deepEqual([german.getDateTimeFormat(), german.getDateTimeFormat(DateFormat.LONG)], ['{1}, {0}', "{1} 'um' {0}"]);
  t.is(german.withDateTimeFormat('{0} @ {1}').getBestPattern('MMMMdHm'), 'HH:mm @ d. MMMM');
  t.is(german.withDateTimeFormat(DateFormat.SHORT, '{0} @ {1}').getBestPattern('MMMMdHm'), "d. MMMM 'um' HH:mm");
  t.deepEqual([german.getDecimal(), german.withDecimal('.').getBestPattern('HmsSS')], [',', 'HH:mm:ss.SS']);
  t.deepEqual([german.getAppendItemFormat(QUARTER), german.getAppendItemName(QUARTER)], ['{0} ({2}: {1})', 'Quartal']);
  t.is(
    german.withAppendItemFormat(DAY, '{0} [{2} {1}]').withAppendItemName(DAY, "d'Tag").getBestPattern('yd'),
    "y ['d''Tag' d]",
  );
  t.is(DateTimePatternGenerator.getInstance('en').getFieldDisplayName(QUARTER, DisplayWidth.ABBREVIATED), 'qtr.');
});

test('the default hour cycle follows the region and the keywords', (t) => {
  const cycles = ['en', 'en-GB', 'ja-u-hc-h11', 'en-u-hc-h24', 'de-u-rg-uszzzz'].map((locale) =>
    DateTimePatternGenerator.getInstance(locale).getDefaultHourCycle(),
  );
  const { HOUR_CYCLE_11, HOUR_CYCLE_12, HOUR_CYCLE_23, HOUR_CYCLE_24 } = DateFormat.HourCycle;
  t.deepEqual(cycles, [HOUR_CYCLE_12, HOUR_CYCLE_23, HOUR_CYCLE_11, HOUR_CYCLE_24, HOUR_CYCLE_12]);
});

test('another calendar has its own patterns, and keeps what was changed', (t) => {
  t.is(german.withDateTimeFormat('{0} @ {1}').withCalendar('buddhist').getBestPattern('yMMMdHm'), 'HH:mm @ d. MMM y G');
  t.true(german.withCalendar('buddhist').equals(DateTimePatternGenerator.getInstance('de-u-ca-buddhist')));
  t.false(german.equals(german.withDecimal('.')));
});

test('bad input is refused', (t) => {
  t.is(t.throws(() => german.getBestPattern('yMMMt'), { instanceOf: PatternSyntaxError }).index, 4);
  t.throws(() => german.withDateTimeFormat('{1}'), { instanceOf: PatternSyntaxError, message: /lacks \{0\}/ });
  t.throws(() => german.withDateTimeFormat('{1} {0} {2}'), { instanceOf: PatternSyntaxError });
  const calls = [
    () => german.getBestPattern(),
    () => german.getBestPattern('y'.repeat(10_001)),
    () => german.getBestPattern('y', NaN),
    () => german.getAppendItemName('constructor'),
    () => german.getDateTimeFormat('none'),
  ];
  for (const call of calls) t.throws(call, { instanceOf: IllegalArgumentError }, String(call));
});
