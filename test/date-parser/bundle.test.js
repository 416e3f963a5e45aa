import test from 'ava';
import { bundle } from '../support/bundle.js';

const program = (imports, name, body) =>
  bundle(`${imports.map((entry) => `import 'icu4ts/${entry}';`).join('')}
    import { ${name} } from 'icu4ts';
    export let result;
    try { result = ${body}; } catch (error) { result = error.message; }`);
const read = (text) =>
  `DateParser.getInstance('en').withTimeZone('UTC').withReferenceDate('2024-07-10').parseToCalendar('${text}').getTime().toISOString()`;

test("a locale's import is all that DateParser needs", (t) => {
  t.is(program(['locale/en'], 'DateParser', read('jul 4th 3pm EDT')).run().result, '2024-07-04T19:00:00.000Z');
});

test('it also works with the parts "dates" and "relative", and names the one that is missing', (t) => {
  const run = (...imports) => program(imports, 'DateParser', read('tomorrow 3pm')).run().result;
  t.is(run('locale/en/dates', 'locale/en/relative'), '2024-07-11T15:00:00.000Z');
  t.regex(run('locale/en/dates'), /icu4ts\/locale\/en\/relative/);
});

test('a bundle that does not use it does not carry it', (t) => {
  t.true(program(['locale/en'], 'DateParser', read('now')).code.includes('two readings'));
  t.false(program(['locale/en'], 'DateFormat', `DateFormat.getInstance('en').parse('')`).code.includes('two readings'));
});
