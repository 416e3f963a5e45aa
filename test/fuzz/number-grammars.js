// Mostly well-formed numbers, number patterns and skeletons, rules and messages.
import { datePattern, dateSkeleton } from './date-grammars.js';
import { noise, several } from './mutate.js';

const EDGES = [0, -0, 1, -1, 0.5, 999.9995, 1e21, 1e-7, 2 ** 53, 2 ** 63, 5e-324, 1.7e308, NaN, Infinity, -Infinity];
const STEMS = `compact-short compact-long K KK scientific engineering/*ee/sign-always E0 EE+!00 percent permille %x100
  currency/EUR currency/JPY currency/xyz unit/meter unit/meter-per-second unit/foot-and-inch unit/square-kilometer
  measure-unit/length-mile per-measure-unit/duration-hour precision-integer precision-unlimited precision-currency-cash
  precision-increment/0.05 precision-increment/250 .00 .0# .0* .##/@@@* .00/@@#r .0/@@s .00/w @@ @## @@* 000
  rounding-mode-floor rounding-mode-up rounding-mode-half-odd rounding-mode-unnecessary group-off ,? ,! group-thousands
  integer-width/##0 integer-width/*00 integer-width-trunc latin numbering-system/arab numbering-system/mathbold
  unit-width-narrow unit-width-full-name unit-width-iso-code unit-width-hidden +! +_ +? () ()! sign-negative
  decimal-always scale/0.5 scale/-1E3 scale/0 scale/1e999 scale/1e-999`.split(/\s+/);

export function number({ pick, integer }) {
  const decimal = `${pick('- - +')}${integer(-1e6, 1e6)}.${integer(0, 999)}e${pick([0, 3, -9, 30, -30, 400])}`;
  const scaled = integer(-1e6, 1e6) / 10 ** integer(0, 8);
  return pick([integer(0, 30), integer(0, 1e9), scaled, pick(EDGES), decimal, BigInt(integer(-99, 99)) ** 13n]);
}

export function numberPattern(random) {
  const { pick } = random;
  const affix = () => pick(['', '', '', '', ...`¤ ¤¤ ¤¤¤ ¤¤¤¤¤ % ‰ - + ( '#' '' *x`.split(' '), noise(random)]);
  const digits = () =>
    pick([pick('- # 0 00 ##0 #,##0 #,##,##0 0,0 #,#50') + pick('- - . .0 .## .00# .05'), pick('@ @@# #,#@@ @@@@')]);
  return several(random, 1, 2, () => affix() + digits() + pick('- - - - E0 E+00') + affix(), ';');
}

export const numberSkeleton = (random) => several(random, 1, 4, () => random.pick(STEMS), ' ');

export function pluralRules(random) {
  const { pick, integer } = random;
  const range = () => pick([`${integer(0, 9)}`, `${integer(0, 4)}..${pick('5 9 9 999999999999999')}`]);
  const relation = () =>
    `${pick([...'nivwftce'])}${pick(['', ' % 10', ' mod 1000000'])} ` +
    `${pick(['=', '!=', 'is', 'is not', 'in', 'not in', 'within'])} ${several(random, 1, 2, range, ',')}`;
  const samples = () =>
    pick(['', '', ' @integer 0, 2~16, …', ' @integer 1c6~9e99 @decimal 0.0~1.5', ' @integer 9~1, 1e999']);
  const rule = (keyword) => `${keyword}: ${several(random, 1, 3, relation, pick([' and ', ' or ']))}${samples()}`;
  return ['one', 'few', 'constructor'].slice(integer(0, 2)).map(rule).join('; ') + pick(['', `; other:${samples()}`]);
}

export function spelloutRules(random) {
  const { pick, integer } = random;
  const target = () => pick('- - - - %a %%b #,##0 0.0');
  const plural = `$(${pick('cardinal ordinal')},one{st}other{th})$`;
  const body = (isPlain) =>
    pick([
      'word',
      `=${pick('%a %%b #,##0 0.0')}=`,
      `'  word >${target()}>`,
      `<${target()}< word >${target()}>`,
      ...(isPlain ? [`<${target()}< word[ >${target()}>]`, '<<[ and >>|th]', '<<>>>', '<%a<< x', `<< ${plural}`] : []),
    ]);
  const set = (name) => {
    const special = ['-x', 'x.x', '0.x', 'x.0', 'x,x', 'Inf', 'NaN'].filter(() => !integer(0, 7));
    const bases = '2 10 20 60/60 100 1,000 2000> 1000000/1000 1000000000000000000'.split(' ');
    const rules = [
      ...special.map((label) => `${label}: ${body(false)}`),
      pick(['0: zero; one', '0: =0=', `0: ${body(true)}`, '1: one']),
      ...bases.filter(() => !integer(0, 2)).map((label) => `${label}: ${body(true)}`),
    ];
    return `${name}:\n${rules.join(';\n')};\n`;
  };
  return set('%%b') + set('%a');
}

export function pluralCases(random, depth = 1) {
  const { pick } = random;
  const keys = [pick('=0 =1 =1.5 =-1 zero'), pick('one two few many'), 'other'].slice(random.integer(0, 2));
  return pick(['', '', 'offset:1 ', 'offset:0.5 ']) + cases(random, keys, depth);
}

export function selectCases(random, depth = 1) {
  return cases(random, [random.pick('a __proto__ constructor'), 'other'], depth);
}

function cases(random, keys, depth) {
  return keys.map((key) => `${key}{${message(random, depth + 1)}}`).join(' ');
}

export function choiceCases(random, depth = 1) {
  const limits = ['-∞#', '0#', '1<', '2.5≤', '1e9#', '∞#'].filter((_, i) => i === 1 || !random.integer(0, 2));
  return limits.map((limit) => limit + message(random, depth + 1)).join('|');
}

/** `0` and `n` are meant for numbers, `1` and `d` for dates, `2` and `s` for text. */
export function message(random, depth = 0) {
  const { pick, integer } = random;
  const name = (fitting) => pick(integer(0, 11) ? fitting : '0 1 2 n d s absent __proto__ toString 32767');
  const style = (...makers) => pick(['', ...makers.map((make) => `, ${make()}`)]);
  const simple = [
    () => pick(['word ', ' ', '#', "''", "'{'", "l'", "'#'", '1', '<br/>', noise(random)]),
    () => `{${name('0 1 2 n d s')}}`,
    () =>
      `{${name('0 n')}, number${style(
        () => pick('integer percent currency'),
        () => numberPattern(random),
        () => `::${numberSkeleton(random)}`,
      )}}`,
    () =>
      `{${name('1 d')}, ${pick('date time')}${style(
        () => pick('short full'),
        () => datePattern(random),
        () => `::${dateSkeleton(random)}`,
      )}}`,
    () => `{${name('0 n')}, ${pick(['spellout', 'ordinal', 'duration', 'spellout, %spellout-ordinal'])}}`,
  ];
  const nested = [
    () => `{${name('0 n')}, ${pick('plural selectordinal')}, ${pluralCases(random, depth)}}`,
    () => `{${name('2 s')}, select, ${selectCases(random, depth)}}`,
    () => `{${name('0 n')}, choice, ${choiceCases(random, depth)}}`,
    () => `<b>${message(random, depth + 1)}</b>`,
  ];
  return several(random, depth ? 0 : 1, depth ? 2 : 3, () =>
    pick(depth > 2 || integer(0, depth) ? [simple[0], ...simple] : [...simple, ...nested])(),
  );
}
