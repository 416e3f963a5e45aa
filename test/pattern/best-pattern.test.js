// One test for each rule by which a pattern is found. The expected patterns are ICU 78's, unless a test says otherwise.
import test from 'ava';
import { DateFormat, DateTimePatternGenerator } from 'icu4ts';
import { CLDR_LOCALES } from '../support/locales.js';
import { createRandom } from '../support/random.js';

const { MATCH_HOUR_FIELD_LENGTH, MATCH_ALL_FIELDS_LENGTH } = DateTimePatternGenerator;

/** Each row has a locale, a skeleton, its pattern with U+0020 for U+202F, and perhaps options. */
function rule(title, ...rows) {
  test(title, (t) => {
    for (const [locale, skeleton, expected, options] of rows) {
      const pattern = DateTimePatternGenerator.getInstance(locale).getBestPattern(skeleton, options);
      t.is(pattern.replaceAll('\u202f', ' '), expected, `${locale} ${skeleton}`);
    }
  });
}

rule(
  'the locale decides the order and the punctuation',
  ['en', 'yMMMd', 'MMM d, y'],
  ['de', 'yMMMd', 'd. MMM y'],
  ['ja', 'yMMMd', 'y年M月d日'],
);

rule("the order of a skeleton's letters does not matter", ['en', 'dMMMy', 'MMM d, y'], ['de', 'dyMMM', 'd. MMM y']);

rule('of two letters for one field, the later counts', ['en', 'yyMMMyd', 'MMM d, y'], ['en', 'MMMMyMd', 'M/d/y']);

rule(
  'the nearest pattern takes the widths that were asked for',
  ['en', 'yMMMMd', 'MMMM d, y'],
  ['en', 'yyMMdd', 'MM/dd/yy'],
  ['en', 'yMMMEEEEd', 'EEEE, MMM d, y'],
  ['en', 'yMMMEEEEEd', 'EEEEE, MMM d, y'],
);

rule(
  'a width that the locale chose for this very skeleton stays',
  ['fr', 'yMd', 'dd/MM/y'],
  ['de', 'yMMdd', 'dd.MM.y'],
);

rule(
  'a number stays where the locale has one in place of a name',
  ['ja', 'yMMMMd', 'y年M月d日'],
  ['fi', 'yMMMd', 'd.M.y'],
);

rule(
  'the locale chooses between a name within a date and one that stands alone',
  ['en', 'MMMM', 'LLLL'],
  ['ru', 'yMMMM', "LLLL y 'г'."],
  ['ru', 'MMMMd', 'd MMMM'],
  ['ru', 'LLLLd', 'd MMMM'],
  ['en', 'ccccMMMd', 'EEEE, MMM d'],
);

rule('a weekday that is asked for as a number is one', ['en', 'eMMMd', 'e, MMM d']);

rule(
  'the locale chooses the kind of year, but for the year of the week',
  ['en', 'uMMMd', 'MMM d, y'],
  ['en-u-ca-chinese', 'yMMMd', 'MMM d, r'],
  ['en', 'YMMMd', 'MMM d, Y'],
);

rule(
  'a calendar brings its era unasked',
  ['en-u-ca-japanese', 'yMMMd', 'MMM d, y G'],
  ['de-u-ca-buddhist', 'y', 'y G'],
);

rule(
  "hours, minutes and seconds keep the locale's lengths, unless an option asks for the skeleton's",
  ['en', 'hhmm', 'h:mm a'],
  ['en', 'hhmm', 'hh:mm a', MATCH_HOUR_FIELD_LENGTH],
  ['en', 'hms', 'h:mm:ss a', MATCH_ALL_FIELDS_LENGTH],
  ['fi', 'HHmm', 'H.mm'],
  ['fi', 'HHmm', 'HH.mm', MATCH_HOUR_FIELD_LENGTH],
);

rule(
  'j is the hour of the region, or of the keywords',
  ['en', 'jm', 'h:mm a'],
  ['en-GB', 'jm', 'HH:mm'],
  ['en-u-hc-h23', 'jm', 'HH:mm'],
  ['de-u-rg-uszzzz', 'jm', 'h:mm a'],
);

rule('J is that hour without a day period', ['en', 'Jm', 'hh:mm'], ['de', 'Jm', 'HH:mm']);

rule('C has the day period that the region likes best', ['zh-Hant-TW', 'Cm', 'Bh:mm'], ['en', 'Cm', 'h:mm a']);

rule(
  'the count of j sets the width of the day period and the hour',
  ['en', 'jjjm', 'h:mm aaaa'],
  ['en', 'jjjjjm', 'h:mm aaaaa'],
  ['en', 'jjm', 'hh:mm a', MATCH_HOUR_FIELD_LENGTH],
);

rule(
  "an hour takes the locale's own letter for the same clock",
  ['ja-u-hc-h11', 'hm', 'aK:mm'],
  ['en', 'Km', 'h:mm a'],
  ['en', 'km', 'HH:mm'],
  ['en-u-hc-h24', 'Hm', 'kk:mm'],
);

rule(
  'a 12-hour clock brings a day period, and a 24-hour clock drops it',
  ['en', 'hm', 'h:mm a'],
  ['en', 'Ham', 'HH:mm'],
);

rule(
  'the day period has the kind and the width that were asked for',
  ['en', 'hbm', 'h:mm b'],
  ['en', 'hBm', 'h:mm B'],
  ['en', 'hBBBBm', 'h:mm BBBB'],
);

rule(
  "a fraction follows the seconds, after the locale's decimal sign",
  ['en', 'HmsSS', 'HH:mm:ss.SS'],
  ['de', 'HmsSS', 'HH:mm:ss,SS'],
);

rule('a minute with a fraction brings the second between them', ['en', 'mSSS', 'mm:ss.SSS']);

rule(
  'a zone has the letter and the width that were asked for',
  ['en', 'jmz', 'h:mm a z'],
  ['en', 'jmzzzz', 'h:mm a zzzz'],
  ['en', 'jmVVVV', 'h:mm a VVVV'],
  ['en', 'jmO', 'h:mm a O'],
  ['en', 'jmXXX', 'h:mm a XXX'],
);

rule(
  'the month and the weekday choose the template that joins a date and a time',
  ['en', 'yMMMMEEEEdjm', "EEEE, MMMM d, y 'at' h:mm a"],
  ['en', 'yMMMMdjm', "MMMM d, y 'at' h:mm a"],
  ['en', 'yMMMdjm', 'MMM d, y, h:mm a'],
  ['en', 'yMdjm', 'M/d/y, h:mm a'],
  ['de', 'yMMMMdjm', "d. MMMM y 'um' HH:mm"],
  ['de', 'yMMMdjm', 'd. MMM y, HH:mm'],
);

rule(
  'a field that the nearest pattern lacks is appended with its name',
  ['en', 'yd', "y ('day': d)"],
  ['de', 'Gd', "G ('Tag': d)"],
  ['en', 'Hs', "HH ('second': s)"],
);

rule('some fields are appended without a name', ['en', 'yMMME', 'MMM y ccc']);

rule(
  "a field that CLDR has no append item for gets ICU's brackets",
  ['en', 'yD', "y ├'day of year': D┤"],
  ['en', 'HS', "HH ├'F14': S┤"],
);

rule(
  'of two equally near patterns, the one that lacks the smaller field is taken',
  ['en', 'yMMMw', "MMM y ('week': w)"],
  ['en', 'yQQQd', "QQQ y ('day': d)"],
);

// ICU4C stops after one piece. These are ICU4J's patterns.
rule(
  'pieces are appended until no field is left',
  ['en', 'GyQQQd', "y G ('day': d) ('quarter': QQQ)"],
  ['en', 'GQQQEd', "d EEE G ('quarter': QQQ)"],
  ['en', 'GyQQQEd', "y G ('day': d EEE) ('quarter': QQQ)"],
);

// ICU4C takes CLDR's "'week' w 'of' Y" for an empty pattern.
rule(
  'a pattern for a week takes other fields like any other',
  ['en', 'ywd', "'week' w 'of' Y ('day': d)"],
  ['de', 'ywd', "'Woche' w 'des' 'Jahres' Y ('Tag': d)"],
);

rule('an era that came with an appended piece is not appended again', [
  'en-NO-u-ca-buddhist',
  'GYQQQccccd',
  "QQQ Y G ('day': EEEE d)",
]);

test('a pattern has every field of its skeleton', (t) => {
  const { pick } = createRandom('fields');
  const choices = [
    '- G',
    '- y Y',
    '- QQQ',
    '- M MMM LLLL',
    '- w W',
    '- E',
    '- d D F',
    '- j H',
    '- m',
    '- s',
    '- S',
    '- z VVVV',
  ];
  const kinds = [/G/, /[yYrU]/, /Q/, /[ML]/, /w/, /W/, /[Ec]/, /d/, /D/, /F/, /[jhHkK]/, /m/, /s/, /S/, /[zV]/];
  for (let i = 0; i < 40; i++) {
    const locale = pick(CLDR_LOCALES);
    const generator = DateTimePatternGenerator.getInstance(locale).withCalendar('gregory');
    for (let j = 0; j < 25; j++) {
      const skeleton = choices.map(pick).join('');
      const letters = generator.getBestPattern(skeleton).replace(/'[^']*'/g, '');
      t.deepEqual(
        kinds.filter((kind) => kind.test(skeleton) && !kind.test(letters)),
        [],
        `${locale} ${skeleton}`,
      );
    }
  }
});

test('a generator that began empty never answers with a field that was not asked for', (t) => {
  const generator = DateTimePatternGenerator.getEmptyInstance().withAddedPattern('dd-MMM');
  // As in ICU4J.
  t.deepEqual(
    ['d', 'MMM', 'MMMd', 'yMMMd'].map((skeleton) => generator.getBestPattern(skeleton)),
    ['d', 'MMM', 'd-MMM', "d-MMM ├'F1': y┤"],
  );
  t.notRegex(generator.getBestPattern('yd'), /M/);
  t.notRegex(generator.withAddedPattern('HH:mm').getBestPattern('MMMdH'), /m/);
});

test("a time style has the region's clock in every calendar", (t) => {
  const time = (locale) =>
    DateFormat.getTimeInstance(DateFormat.SHORT, locale).withPlainSpaces().format('2024-07-14T15:00');
  for (const calendar of ['hebrew', 'buddhist', 'japanese', 'islamic-civil', 'chinese', 'dangi']) {
    // ICU's times in the Gregorian calendar.
    t.deepEqual(
      ['en-GB', 'en-150', 'fr-DJ', 'sv-FI', 'ak'].map((locale) => time(`${locale}-u-ca-${calendar}`)),
      ['15:00', '15:00', '3:00 PM', '15.00', '3:00 ANW'],
      calendar,
    );
  }
  t.is(time('en-u-ca-iso8601'), '15:00');
});

test("an hour cycle in the options holds where the locale's style does not have its region's", (t) => {
  for (const options of [{ hourCycle: 'h12' }, { hour12: true }]) {
    t.is(
      DateFormat.fromOptions({ timeStyle: 'short', ...options }, 'ku-Latn-IQ')
        .toPattern()
        .replace('\u202f', ' '),
      'hh:mm a',
    );
  }
});
