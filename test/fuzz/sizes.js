// Inputs on both sides of each limit. Run as a program, it tries them all and prints what became of each, so that a
// test can give it a small heap. --times adds the milliseconds; --quick leaves out most of the slow inputs.
import * as icu from 'icu4ts';

const { DateFormat, DateIntervalFormat, DecimalFormat, MessageFormat, NumberFormat, SimpleDateFormat } = icu;
const [ID, PATTERN, MESSAGE, DEPTH, DIGITS, RULES] = [256, 10_000, 1_000_000, 100, 10_000, 10_000];

const IS_QUICK = process.argv.includes('--quick');

/** As many copies of a unit as fit the size; a function makes the units from their numbers. */
function fill(unit, size) {
  if (typeof unit === 'string') return unit.repeat(Math.floor(size / unit.length));
  let text = '';
  for (let count = 0; text.length + unit(count).length <= size; count++) text += unit(count);
  return text;
}

const generator = icu.DateTimePatternGenerator.getInstance('en');
const info = new icu.DateIntervalInfo('en');
const english = NumberFormat.getInstance('en');
const spellout = new icu.RuleBasedNumberFormat('en', icu.RuleBasedNumberFormat.SPELLOUT);
const both = (format, ...values) => [format.formatToParts(...values), format.format(...values)][1];
const roundTrip = (format, value) => format.parse(both(format, value), new icu.ParsePosition(0));
const word = (count) => count.toString(26).replace(/\d/g, (digit) => 'qrstuvwxyz'[digit]);

const DATE_UNITS = ['y', 'S', 'yM', 'Hm', 'MMMM ', 'zzzz ', 'B ', "''", "'a'", ' ', "'", '-'];
const NUMBER_UNITS = ['0', '#', '@', '1', '0,', '¤', '¤ ', '%', '-', "''", ' ', "'"];
const VALUES = { 0: 1, n: 1, s: 'a', d: 0, b: (chunks) => chunks };
// prettier-ignore
const MESSAGE_UNITS = [
  'a', ' ', "'", "''", "'{'", '{', '}', '<', '<b', '<b/>', '<b>a</b>', '\n', '{0}', '{n,number}', '{d,date}', '{n,plural,other{#}}',
  '{n,choice,0#a}', '{n,spellout}', (i) => `{a${i}}`, (i) => `{n,number,0'${i}'}`, (i) => `{d,date,y'${i}'}`, (i) => `{n,number,::scale/${i}}`,
];
const useMessage = (text) => {
  const plain = new MessageFormat(text, 'en');
  const format = text.includes('<') ? plain.withTags() : plain;
  return [both(format, VALUES), format.getArgumentNames()];
};
const rules = (text) => both(new icu.RuleBasedNumberFormat(text, 'en'), 1234.5);

/** `[name, limit, units, use, before, after]`: the input is the units repeated, between two fixed ends. */
// prettier-ignore
const FAMILIES = [
  ['locale id', ID, ['-abcde', '-a-bc', '-u-ca', 'a', '_'], (id) => new icu.ULocale(id).toLanguageTag(), 'en'],
  ['locale id of a format', ID, ['-abcde'], (id) => DateFormat.getInstance(id).format(0), 'en'],
  ['language tag', ID, ['-abcde'], (id) => icu.ULocale.forLanguageTag(id), 'en'],
  ['date pattern', PATTERN, DATE_UNITS, (text) => roundTrip(new SimpleDateFormat(text, 'en'), 0)],
  ['date pattern that fails late', PATTERN, ['MMMMM ', 'G ', 'B ', 'MMM.', 'yMd'], (text) => { const format = new SimpleDateFormat(text, 'ja-u-ca-japanese'); return format.parse(`${format.format(0)}!`); }],
  ['date pattern with doubtful names', PATTERN, ['MMMMMEEEEE'], (text) => new SimpleDateFormat(text, 'en').parse(`${'JS'.repeat(1000)}!`)],
  ['pattern in numerals', PATTERN, ['A ', 'y d '], (text) => roundTrip(new SimpleDateFormat(text, 'roman', 'en'), 0)],
  ['checked date pattern', PATTERN, ['YD', 'hm', "'"], icu.checkDatePattern],
  ['date skeleton', PATTERN, ['y', 'j', 'S', 'yM'], (text) => DateFormat.getInstanceForSkeleton(text, 'en').format(0)],
  ['added pattern', PATTERN, DATE_UNITS, (text) => generator.withAddedPattern(text, true).replaceFieldTypes(text, 'yMd')],
  ['interval skeleton', PATTERN, ['y', 'j', 'yM'], (text) => both(DateIntervalFormat.getInstance(text, 'en'), 0, 1e11)],
  ['interval pattern', PATTERN, DATE_UNITS, (text) => both(DateIntervalFormat.getInstance('y', 'en', info.withIntervalPattern('y', 'year', text)), 0, 1e11)],
  ['number pattern', PATTERN, NUMBER_UNITS, (text) => roundTrip(new DecimalFormat(new DecimalFormat(text, 'en').toPattern(), 'en'), 1), '', '0'],
  ['number fraction', PATTERN, ['0', '#', '1'], (text) => roundTrip(new DecimalFormat(text, 'en'), 1 / 3), '0.'],
  ['number skeleton', PATTERN, [' ', '0', '1', '/*e'], (text) => both(icu.NumberFormatter.forSkeleton(text).locale('en'), 1), 'scale/1'],
  ['unit', PATTERN, ['-meter', '-per-meter', '-and-meter', '-square'], (text) => both(icu.NumberFormatter.forSkeleton(text).locale('en'), 1), 'unit/meter'],
  ['plural rules', PATTERN, [',1', ' or n=2', ' ', (i) => `;a${word(i)}:n=${i}`], (text) => icu.PluralRules.parseDescription(text).getSamples('other'), 'one:n=1'],
  ['message', MESSAGE, MESSAGE_UNITS, useMessage],
  ['message to quote', MESSAGE, ["'", "a'", '{0}'], MessageFormat.autoQuoteApostrophe],
  ['message to read', MESSAGE, ['{0} ', '{0}', '{0,number}a', (i) => `{0,number,0'${i}'}`], (text) => new MessageFormat(text, 'en').parse(fill('1a', MESSAGE))],
  ['plural cases', MESSAGE, [(i) => `=${i}{#}`, ' '], useMessage, '{n,plural,', 'other{#}}'],
  ['plural case', MESSAGE, ['#', '{n}'], useMessage, '{n,plural,other{', '}}'],
  ['select cases', MESSAGE, [(i) => `a${i}{}`], useMessage, '{s,select,', 'other{}}'],
  ['choices', MESSAGE, [(i) => `|${i + 1}#a`, ' ', "'"], (text) => roundTrip(new icu.ChoiceFormat(text), 1e9), '0#a'],
  ['spellout rules', MESSAGE, ['a', ' ', '[', '<<', '=0=', '$(', '$(cardinal,other{a})$'], rules, '0:a;'],
  ['spellout rule count', 2 * RULES, ['a;'], rules],
  ['spellout base', MESSAGE, ['0', '>', ','], rules, '0:a;1', ':<<;'],
  ['whole number', DIGITS, ['9'], (text) => [roundTrip(english, text), both(english, BigInt(text.slice(0, DIGITS + 1))), both(spellout, text)]],
  ['fraction', DIGITS, ['9'], (text) => [both(english, `.${text}`), both(spellout, `.${text}`), icu.PluralRules.forLocale('ru').select(`.${text}`)]],
];

const nested = (open, close, depth) => useMessage(`${open.repeat(depth)}a${close.repeat(depth)}`);
const NESTINGS = [
  ['{n,plural,other{', '}}'],
  ['{s,select,other{', '}}'],
  ['{n,choice,0#', '}'],
  ['<b>', '</b>'],
];

/** Text to read has no limit, so it must take linear time. */
// prettier-ignore
const READERS = {
  'ISO date': (text) => DateFormat.getInstance('en').format(text),
  'typed date': (text) => icu.DateParser.getInstance('en').parse(text),
  'short typed date': (text) => icu.DateParser.getInstance('en').parse(text.slice(0, 400)),
  'zone id': icu.TimeZone.getTimeZone,
  'accepted languages': (text) => icu.ULocale.acceptLanguage(text),
  'decimal string': (text) => english.format(`${text}x`),
  'number text': (text) => english.parse(`${text}x`),
  'amount text': (text) => NumberFormat.getCurrencyInstance('en').parseCurrency(`${text}x`),
  ...Object.fromEntries(['y-M-d', 'yMdHms', 'MMMM d', 'zzzz', 'S', "d 'at' a"].map((pattern) => [`date text for ${pattern}`, (text) => new SimpleDateFormat(pattern, 'en').parse(`${text}x`)])),
};

/** A cache that counted only its entries would keep these until the heap is full. */
function parseUnderLongPatterns() {
  for (let count = 0; count < 500; count++)
    new SimpleDateFormat(`y ${count}`.padEnd(PATTERN, '-'), 'en').parse('2020 x', new icu.ParsePosition(0));
}

function* trials() {
  for (const [family, limit, units, use, before = '', after = ''] of FAMILIES) {
    const text = (unit, size) => before + fill(unit, size) + after;
    for (const unit of IS_QUICK && (limit === MESSAGE || family.startsWith('date pattern'))
      ? units.filter((each) => ['{0}', ' ', 'B '].includes(each))
      : units) {
      yield ['within', `${family} of ${unit}`, () => use(text(unit, limit - before.length - after.length))];
    }
    for (const size of [limit + 30, 3 * MESSAGE])
      yield ['over', `${family} of ${size}`, () => use(text(units[0], size))];
  }
  for (const [open, close] of NESTINGS) {
    yield ['accepted', `${DEPTH} levels of ${open}`, () => nested(open, close, DEPTH)];
    for (const depth of [DEPTH + 1, 50_000])
      yield ['over', `${depth} levels of ${open}`, () => nested(open, close, depth)];
  }
  for (const number of [
    '1e10000',
    '1e-10001',
    '1e999999999',
    `1e${'9'.repeat(400)}`,
    10n ** 10_000n,
    1n << 30_000_000n,
  ]) {
    const name = typeof number === 'string' ? number.slice(0, 20) : 'a bigint';
    for (const format of [english, spellout]) yield ['over', `the number ${name}`, () => format.format(number)];
  }
  const chain = fill((i) => `%a${i}:=%a${(i + 1) % RULES}=;`, MESSAGE).split(';', RULES);
  yield ['within', 'a ring of rule sets', () => rules(chain.join(';'))];
  yield ['accepted', 'many patterns with long literals', parseUnderLongPatterns];
  yield ['accepted', 'a long list', () => both(icu.ListFormatter.getInstance('es'), Array(100_000).fill('a'))];
  for (const [name, use] of Object.entries(READERS)) {
    for (const unit of ['1', '0', ' ', '\u200e', 'a', '1,', '-', '$', 'en,']) {
      yield ['within', `${name} of ${JSON.stringify(unit)}`, () => use(fill(unit, IS_QUICK ? PATTERN : MESSAGE))];
    }
  }
}

for (const [side, name, run] of trials()) {
  const start = performance.now();
  let outcome = 'accepted';
  try {
    run();
  } catch (error) {
    outcome = error.name;
  }
  const milliseconds = process.argv.includes('--times') ? Math.round(performance.now() - start) : undefined;
  console.log(JSON.stringify({ side, name, outcome, milliseconds }));
}
