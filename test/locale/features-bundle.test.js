import { readdirSync } from 'node:fs';
import test from 'ava';
import { bundle } from '../support/bundle.js';

const PARTS = ['locale/de/dates', 'locale/de/numbers'];

/** Evaluates an expression in a browser bundle; an error gives the import that it names. */
function inBundle(entries, expression, classes = []) {
  return bundle(`${entries.map((entry) => `import 'icu4ts/${entry}';`).join('')}
    import { DateFormat, DateIntervalFormat, MessageFormat, ${classes} } from 'icu4ts';
    export const used = [${classes}];
    const medium = () => DateFormat.getDateInstance('medium', 'de').withTimeZone('UTC');
    export let result;
    try { result = ${expression}; } catch (error) { result = /'icu4ts\\/(.*)'/.exec(error.message)[1]; }`).run().result;
}

const FEATURES = {
  calendar: { use: `medium().getCalendar().getType()`, gives: 'gregorian', withClass: 'Calendar' },
  'date-format-symbols': {
    use: `medium().getDateFormatSymbols().getMonths()[2]`,
    gives: 'März',
    withClass: 'DateFormatSymbols',
  },
  'date-interval-info': {
    use: `DateIntervalFormat.getInstance('y', 'de').getDateIntervalInfo().getFallbackIntervalPattern()`,
    gives: '{0}\u2009–\u2009{1}',
    withClass: 'DateIntervalInfo',
  },
  'date-parsing': { use: `medium().parse('02.01.1970').getTime()`, gives: 864e5, isCommon: true },
  'exact-fields': {
    use: `DateIntervalFormat.getInstance('Hm', 'de').withExactFields().format('2024-07-14T19:00', '2024-07-15T02:00')`,
    gives: '19:00–02:00 Uhr',
    isCommon: true,
  },
  'input-time-zone': {
    use: `medium().withInputTimeZone().format('2024-07-14T00:30+09:00')`,
    gives: '14.07.2024',
    isCommon: true,
  },
  'java-apostrophes': { use: `MessageFormat.autoQuoteApostrophe("it's")`, gives: "it''s", isCommon: true },
  'message-formats': { use: `new MessageFormat('{0, number}', 'de').parse('1.200')[0]`, gives: 1200 },
  'number-format': { use: `medium().getNumberFormat().format(1200.5)`, gives: '1200,5', withClass: 'NumberFormat' },
  'number-styles': { use: `new MessageFormat('{0, number, ::+!}', 'de').format([2])`, gives: '+2', isCommon: true },
  'semantic-skeletons': {
    use: `DateFormat.getInstanceForSemanticSkeleton('YMD', { length: 'long' }, 'de').format('2024-07-14')`,
    gives: '14. Juli 2024',
    isCommon: true,
  },
  'time-zone-format': {
    use: `medium().getTimeZoneFormat().getGMTPattern()`,
    gives: 'GMT{0}',
    withClass: 'TimeZoneFormat',
  },
};

test('every feature is tried here', (t) => {
  const files = readdirSync(new URL('../../dist/data/feature', import.meta.url));
  t.deepEqual(files.map((file) => file.replace('.js', '')).sort(), [...Object.keys(FEATURES), 'all', 'ulocale'].sort());
});

for (const [name, { use, gives, withClass, isCommon }] of Object.entries(FEATURES)) {
  test(`feature/${name} is named when missing, and is enough`, (t) => {
    t.is(inBundle(PARTS, use), `feature/${name}`);
    t.is(inBundle([...PARTS, `feature/${name}`], use), gives);
    if (withClass) t.is(inBundle(PARTS, use, [withClass]), gives);
    if (isCommon) t.is(inBundle(['locale/de'], use), gives);
  });
}

test('the parser reads zone names once they are loaded', (t) => {
  const use = `medium().withPattern('H zzzz').parse('9 Japanische Normalzeit').getTime()`;
  t.is(inBundle([...PARTS, 'feature/date-parsing'], use), 'locale/de/zones');
  t.is(inBundle([...PARTS, 'feature/date-parsing', 'locale/de/zones'], use), 0);
});

test('comparing formats needs no feature', (t) => {
  const interval = `DateIntervalFormat.getInstance('y', 'de')`;
  t.true(inBundle(PARTS, `${interval}.equals(${interval}) && medium().getLocale().equals(medium().getLocale())`));
});

test('a table is enough for the locale of a format', (t) => {
  t.false(inBundle([...PARTS, 'table/orientation'], `medium().getLocale().isRightToLeft()`));
});
