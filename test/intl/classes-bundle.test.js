import test from 'ava';
import { bundle } from '../support/bundle.js';

/** Each class with the one import that it needs, a call, its result, and files that it must do without. */
const PROGRAMS = [
  ['NumberFormat', 'numbers', `('de').formatRange(1.5, 2000)`, '1,5–2.000', /skeleton\/skeleton\.js|number-formatter/],
  ['PluralRules', 'relative', `('de').select(1)`, 'one', /plan-writer|number-pattern|plural-syntax/],
  ['RelativeTimeFormat', 'relative', `('de').format(3, 'day')`, 'in 3 Tagen', /plan-writer|date-time-formatter/],
  ['ListFormat', 'lists', `('de').format(['a', 'b'])`, 'a und b', /number\/|list-formatter/],
  ['DisplayNames', 'names', `('de', { type: 'region' }).of('FR')`, 'Frankreich', /number\/write|generator\//],
  ['DisplayNames', 'currencies', `('de', { type: 'currency' }).of('USD')`, 'US-Dollar', /generator\//],
  ['DisplayNames', 'dates', `('de', { type: 'dateTimeField' }).of('year')`, 'Jahr', /locale-display-names/],
];

for (const [name, part, call, expected, unwanted] of PROGRAMS) {
  test(`${name} works with the part ${part} alone, and without the host's Intl`, (t) => {
    const { run, files } = bundle(
      `import 'icu4ts/locale/de/${part}'; import { ${name} } from 'icu4ts/intl'; export const text = new ${name}${call};`,
    );
    t.is(run('delete globalThis.Intl').text, expected);
    const paths = Object.keys(files);
    t.deepEqual(
      paths.filter((path) => unwanted.test(path)),
      [],
    );
    t.is(paths.filter((path) => /^dist\/intl\/[^/]*$|intl\/date-time/.test(path)).length, 1);
  });
}
