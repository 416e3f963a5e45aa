import test from 'ava';
import { DateFormat, ParseError, ParsePosition } from 'icu4ts';
import { CLDR_LOCALES } from '../support/locales.js';
import { createRandom } from '../support/random.js';

const CALENDARS =
  `gregory iso8601 buddhist japanese roc persian hebrew indian coptic ethiopic ethioaa islamic islamic-civil
  islamic-tbla islamic-umalqura chinese dangi`.split(/\s+/);
const STYLES = ['full', 'long', 'medium', 'short'];
const ZONES = 'UTC America/New_York Europe/London Asia/Kolkata Australia/Lord_Howe';
const ROUNDS = Number(process.env.ROUNDS ?? 1);

function* samples(seed, calendarsFor) {
  for (const locale of CLDR_LOCALES) {
    const random = createRandom(`${seed} ${locale}`);
    for (let round = 0; round < ROUNDS; round++) {
      for (const calendar of calendarsFor(random)) {
        const tag = `${locale}-u-ca-${calendar}`;
        const [dateStyle, timeStyle] = [random.pick(STYLES), random.pick([...STYLES, 'none'])];
        const format = DateFormat.getDateTimeInstance(dateStyle, timeStyle, tag)
          .withTimeZone(random.pick(ZONES))
          .with2DigitYearStart('1950-01-01');
        yield { random, format, text: format.format(random.time(1992, 2040)), about: `${tag} ${format.toPattern()}` };
      }
    }
  }
}

test('parsing what was formatted, and formatting it again, gives the same text', (t) => {
  const failures = [];
  for (const { random, format, text, about } of samples('round trip', (random) => [
    'gregory',
    ...[1, 2, 3].map(() => random.pick(CALENDARS)),
  ])) {
    try {
      const again = format.format(format.withLenient(random.integer(0, 3) > 0).parse(text));
      if (again !== text) failures.push(`${about}: ${text} became ${again}`);
    } catch (error) {
      failures.push(`${about}: ${error.message}`);
    }
  }
  t.deepEqual(failures.slice(0, 40), []);
});

test('mutated text gives a Date or a ParseError', (t) => {
  const pieces = [
    '',
    '',
    ' ',
    '0',
    '9',
    '99999999999',
    '-',
    '.',
    '/',
    ':',
    'a',
    'I',
    '\u200f',
    '\ud800',
    '٣',
    '年',
    'GMT+',
  ];
  let refused = 0;
  for (const { random, format, text, about } of samples('mutation', (random) => ['gregory', random.pick(CALENDARS)])) {
    for (let i = 0; i < 6; i++) {
      const at = random.integer(0, text.length);
      const mutated = text.slice(0, at) + random.pick(pieces) + text.slice(at + random.integer(0, 3));
      const reader = format.withCalendarLenient(i % 2 === 1);
      let whole;
      try {
        whole = reader.parse(mutated);
        if (Number.isNaN(whole.getTime())) t.fail(`${about}: ${mutated} gave an invalid Date`);
      } catch (error) {
        if (!(error instanceof ParseError && error.index >= 0 && error.index <= mutated.length))
          t.fail(`${about}: ${mutated} threw ${error.stack}`);
        refused++;
      }
      // With a position, the fast path for plainly spelled dates is never taken, so the two ways must agree.
      const position = new ParsePosition(0);
      const partial = reader.parse(mutated, position);
      if (whole && position.getIndex() === mutated.length && +partial !== +whole)
        t.fail(`${about}: ${mutated} is read in two ways`);
      if (whole && !partial) t.fail(`${about}: ${mutated} is read only as a whole`);
    }
  }
  t.true(refused > CLDR_LOCALES.length);
});
