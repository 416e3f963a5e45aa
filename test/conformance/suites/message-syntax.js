// Damaged messages: icu4ts must refuse those that ICU refuses, and give ICU's text for the others.
import * as icu from '../reference/index.js';

const SOUND = [
  "Don't {name} it''s '{'a'}' # | <b>",
  '{0} { 1 } {10,number}',
  "{n,number,integer} {n, number, #,##0.0 'x{'} {n,number,::.00 +!}",
  "{n,date,short} {n,time} {n,date,::yMd} {n,date,d 'of' M}",
  '{n,spellout,%spellout-ordinal} {n,ordinal} {n,duration}',
  "{n, plural, offset:1 =0 {none} =2.5 {'#'} one {# {name}} other {#''s}}",
  '{n,selectordinal,one{#st}two{#nd}other{{s,select,a{#}other{{n}}}}}',
  "{s, select, a {it's} b {'{'} other {{n, plural, other {# '|'}}}}",
  "{n,choice,-∞<low|0#'|'|1≤{name}|2e0<{n,number} #}",
];
const PIECES = [
  ..."{{{}}},,,'''##||<≤∞=:.-+ \n\u200e\u00a0019eé_😀",
  "''",
  '::',
  'other',
  'other{x}',
  'offset:1',
  '{n}',
  ',plural,',
  ',select,',
  ',choice,',
];
const ARGUMENTS = { n: 2, s: 'a', name: "'{n}' #", 0: 'zero', 1: 1234.5, 10: 7 };
const REFUSED = '(refused)';

function mutate({ pick, integer }, pattern) {
  const chars = [...pattern];
  for (let count = integer(1, 3); count > 0; count--) {
    const at = integer(0, chars.length);
    pick([
      () => chars.splice(at, integer(1, 2)),
      () => chars.splice(at, 0, pick(PIECES)),
      () => chars.splice(at, 1, pick(PIECES)),
      () => chars.splice(at, 0, ...chars.slice(integer(0, at)).slice(0, integer(1, 8))),
    ])();
  }
  return chars.join('');
}

function icuText(pattern, args) {
  try {
    return icu.messageFormat('en', pattern).format(args);
  } catch {
    return undefined;
  }
}

// Dates are left without a value, since what a damaged date pattern shows is not a matter of message syntax.
export const messageSyntax = {
  draw(random) {
    const pattern = mutate(random, random.pick(SOUND));
    return {
      locale: 'en',
      pattern,
      hasValues: !/date|time/.test(pattern) && icuText(pattern, ARGUMENTS) !== undefined,
    };
  },
  expected: ({ pattern, hasValues }) => icuText(pattern, hasValues ? ARGUMENTS : {}) ?? REFUSED,
  actual({ MessageFormat, PatternSyntaxError }, { locale, pattern, hasValues }) {
    let format;
    try {
      format = new MessageFormat(pattern, locale);
    } catch (error) {
      if (error instanceof PatternSyntaxError) return REFUSED;
      throw error;
    }
    return format.format(hasValues ? ARGUMENTS : {});
  },
};
