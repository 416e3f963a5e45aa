import test from 'ava';
import { IllegalArgumentError, PatternSyntaxError, RuleBasedNumberFormat } from 'icu4ts';
import { createRandom } from '../../support/random.js';

const DIGITS = '%%d: zero; one; two; three; four; five; six; seven; eight; nine; =0=;';
const LONG = 'x'.repeat(101);

// The results are ICU's.
for (const [topic, rules, values, expected, locale = 'en'] of [
  [
    'implicit numbers and optional text',
    'z; a; b; 10: ten[->>]; 20: << tens[ >>];',
    [1, 10, 12, 20, 21],
    'a|ten|ten-b|b tens|b tens a',
  ],
  ['an alternative to optional text', '0: =0=; 100: [hundred >>|hundredth];', [100, 101], 'hundredth|hundred 1'],
  ['rolling back to a round number', '0: =0=; 100: <<h; 101: <<h>>;', [200, 201], '2h|2h1'],
  ['a radix and a lowered exponent', '0: =0=; 12/12: <<dz>>; 1,000>: <0<c>0>;', [25, 1234], '2dz1|12c34'],
  ['place values', '0: =0=; 10: <<.>>>; 100: <<.>>>;', [101, 110], '1.0.1|1.1.0'],
  ['leading spaces', "0: ' a; 1:  b;", [0, 1], ' a|b'],
  ['digits of fractions', '0.x: .>>>; x.x: << and >>; 0: =0=;', [0.25, 3.05], '.25|3 and 0 5'],
  ['optional text in a fraction', 'x.x: [<< ]point >>; 0: =0=;', [0.5, 1.5], 'point 5|1 point 5'],
  ['the decimal separator', 'x.x: << point >>; x,x: << comma >>; 0: =0=;', [1.5], '1 comma 5', 'de'],
  [
    'denominators',
    `%a: x.x: <%%d< and >%%f>; 0: =%%d=; %%f: 2: a half; 3: a third; 3: <%%d< thirds; 4: <%%d< quarters; ${DIGITS}`,
    [1.5, 1.3333, 2.67, 0.75],
    'one and a half|one and a third|two and two thirds|zero and three quarters',
  ],
  [
    'zeros before a numerator',
    `%a: x.x: >%%f>; 0: =0=; %%f: 10: <%%d<<; 100: <%%d<<; 1000: <%%d<<; ${DIGITS}`,
    [0.5, 0.005],
    'five|zero zero five',
  ],
  [
    'plural forms',
    '0: =0=; 1000: << $(cardinal,=7{lucky}one{a}few{b}other{c})$;',
    [1000, 2000, 5000, 7000],
    '1 a|2 b|5 c|7 lucky',
    'ru',
  ],
  [
    'rules that change within a hundred',
    '0: =0=; 100: <<h[ >>]; 250: <<H>>!; 300: <<h[ >>]; 1000: <<k[ >>];',
    [99, 100, 101, 249, 250, 299, 301, 1000, 1249, 1251, 9999, 10001],
    '99|1h|1h 1|2h 49|2H50!|2H99!|3h 1|1k|1k 2h 49|1k 2H51!|9k 9h 99|10k 1',
  ],
  [
    'ranges that go to another set',
    '%%b: 0: b=0=; 150: <<B[>>]; %a: 0: a=0=; 50: =%%b=; 400: =%%b=;',
    [49, 50, 149, 150, 200, 201, 400, 401],
    'a49|b50|b149|b1Bb50|b200|b2Bb1|b400|b4Bb1',
  ],
  [
    'minutes and hours',
    '0: =00=; 60/60: <0<:>>; 3600/60: <0<h>>>;',
    [59, 60, 99, 101, 120, 3599, 3600, 3661, 5999, 6001],
    '59|1:00|1:39|1:41|2:00|59:59|1h0:00|1h1:01|1h39:59|1h40:01',
  ],
  ['a sign that goes to another set', '%%b: -x: less >>; 0: =0=; %a: 0: =%%b=;', [-7, -1234], 'less 7|less 1234'],
  [
    'a plural form between the quotient and the remainder',
    '0: =0=; 1000: << $(cardinal,one{a}few{b}other{c})$[ >>];',
    [1001, 2000, 21001, 122345, 111111],
    '1 a 1|2 b|21 a 1|122 b 345|111 c 111',
    'ru',
  ],
  [
    'texts too long for a table',
    `0: =0=; 10: ${LONG}[>>]; 100: <<${LONG}>>; 1000: <<${LONG}>>;`,
    [9, 11, 203, 4005],
    `9|${LONG}1|2${LONG}3|4${LONG}5`,
  ],
  ['a quotient with its fraction', '0: =0=; 1000: <0.0<K;', [1540], '1.5K'],
  ['special numbers', '-x: (>>); Inf: lots; NaN: what; 0: =0=;', [-2, -Infinity, NaN], '(2)|(lots)|what'],
]) {
  test(topic, (t) => {
    const format = new RuleBasedNumberFormat(rules, locale);
    // Rules in steady use are expanded into tables.
    const texts = new Set(Array.from({ length: 300 }, () => values.map((value) => format.format(value)).join('|')));
    t.deepEqual([...texts], [expected]);
  });
}

test('a sign is written once, and rounding carries', (t) => {
  const duration = new RuleBasedNumberFormat('en', 'duration');
  t.deepEqual(
    [-3730, -5, 59.7, 119.7, 3659.7].map((value) => duration.format(value)),
    ['-1:02:10', '-5 sec.', '1:00', '2:00', '1:01:00'],
  );
  t.is(new RuleBasedNumberFormat('zero; one;', 'en').format(-1), '-one');
  t.is(new RuleBasedNumberFormat('ko', 'spellout').format(-0.25), '마이너스 영점이오');
});

test('rule sets can have names to display', (t) => {
  const labels = [
    ['%b', '%a'],
    ['en', 'Bee', 'Ay'],
    ['de_CH', 'Be', 'Ah'],
  ];
  const format = new RuleBasedNumberFormat('%a: 0: a; %b: 0: b; %c: 0: c;', labels, 'en');
  t.deepEqual([format.format(0), ...format.getRuleSetNames()], ['b', '%b', '%a']);
  t.deepEqual(format.getRuleSetDisplayNameLocales().map(String), ['de_CH', 'en']);
  t.deepEqual(format.getRuleSetDisplayNames('de_CH_1996'), ['Be', 'Ah']);
  for (const bad of [[['%x']], [['%a'], ['en']], [['%a'], 'en'], [[]]]) {
    t.throws(() => new RuleBasedNumberFormat('%a: 0: a;', bad, 'en'), { instanceOf: IllegalArgumentError });
  }
});

test('a fault in the rules is reported at its place', (t) => {
  // The caret marks the expected index.
  for (const marked of [
    '0: a; ^1x: b;',
    '5: a; ^3: b;',
    '^10/1: a;',
    '^5>: a;',
    '^99999999999999999999: a;',
    '0: =^%absent=;',
    '0: a ^<%open;',
    '-x: ^<<; 0: a;',
    '0: ^>>>;',
    '0: ^$(cardinal,one{a})$;',
    '0: ^$(plural,other{a})$;',
    '0: $(cardinal,other{a}^b)$;',
    '%a: 0: a; ^%a: 0: b;',
    '^%%private: 0: a;',
    '%a: ^%b: 0: b;',
    '^;',
  ]) {
    const build = () => new RuleBasedNumberFormat(marked.replace('^', ''), 'en');
    t.is(t.throws(build, { instanceOf: PatternSyntaxError }, marked).index, marked.indexOf('^'), marked);
  }
  t.like(
    t.throws(() => new RuleBasedNumberFormat('0: a;\n1: =0.0.0=;', 'en'), { instanceOf: PatternSyntaxError }),
    { line: 2 },
  );
});

test('rules that never end, or that explode, are stopped', (t) => {
  const doubling = Array.from({ length: 60 }, (_, i) => `%%s${i}: 0: =%%s${i + 1}==%%s${i + 1}=;`).join('');
  for (const rules of [
    '0: <<;',
    '%a: 0: =%a=;',
    '%a: 0: =%b=; %b: 0: =%a=;',
    `%a: 0: =%%s0=; ${doubling} %%s60: 0: x;`,
  ]) {
    t.throws(() => new RuleBasedNumberFormat(rules, 'en').format(1), { instanceOf: PatternSyntaxError });
  }
  // Work counts even where it writes nothing. For a small number, tables would save it.
  const silent = new RuleBasedNumberFormat(`%a: 0: =%%s0=; ${doubling} %%s60: 0: ';`, 'en');
  t.throws(() => silent.format(1e6), { instanceOf: PatternSyntaxError });
  t.throws(() => new RuleBasedNumberFormat('10: ten;', 'en').format(1), { instanceOf: IllegalArgumentError });
  t.throws(() => new RuleBasedNumberFormat('a;'.repeat(500_001), 'en'), { message: /at most 1000000/ });
});

test('a rule that fails for some numbers leaves the others alone', (t) => {
  const format = new RuleBasedNumberFormat('%a: 0: =0=; 7: =%a=; 8: =0=; 100: <<h>>; 200: =%a=; 300: <<h>>;', 'en');
  for (let turn = 0; turn < 50; turn++) {
    t.is([6, 8, 99, 106, 308].map((value) => format.format(value)).join(), '6,8,99,1h6,3h8');
    for (const value of [7, 107, 201]) t.throws(() => format.format(value), { instanceOf: PatternSyntaxError });
  }
});

test('a rule may have more substitutions than ICU reads', (t) => {
  const format = new RuleBasedNumberFormat('0: =0=; 10: <0<->0>->>>-<00<;', 'en');
  t.deepEqual([...new Set(Array.from({ length: 300 }, () => format.format(27)))], ['2-7-7-02']);
});

test('mutated rules give text or one of the exported errors', (t) => {
  const { pick, integer } = createRandom('mutated rules');
  const source = `%a: -x: m >>; x.x: [<< ]>%%f>; 0: =%%d=; 20: <<t[->>|th]; 60/60: <0<:>>>; 1000>: $(cardinal,one{#}other{k})$; %%f: 2: h; 10: <%%d<<; ${DIGITS}`;
  for (let i = 0; i < 3000; i++) {
    let rules = source;
    for (let edits = integer(1, 3); edits; edits--) {
      const at = integer(0, rules.length);
      rules =
        rules.slice(0, at) +
        pick("- - < > >> << = [ ] | ; : % 0 9 / x.0: Inf: NaN: $( )$ ' # =%a=") +
        rules.slice(at + integer(0, 3));
    }
    try {
      const format = new RuleBasedNumberFormat(rules, 'en');
      t.false(
        format.format(pick([0, -21, 0.5, 59.9, 3601, 1e18, NaN, Infinity, 2n ** 62n])).includes('undefined'),
        rules,
      );
    } catch (error) {
      t.true(error instanceof IllegalArgumentError, `${rules} ${error.stack}`);
    }
  }
});
