import test from 'ava';
import { bundle } from '../support/bundle.js';

test('a loaded language has its likely subtags without the table of all', (t) => {
  const languages = ['zh', 'sr', 'en', 'az', 'pa'];
  const imports = languages.map((language) => `import 'icu4ts/locale/${language}/relative';`).join('');
  const { Locale } = bundle(`${imports} export { Locale } from 'icu4ts/intl';`).run();
  const tails = [
    '',
    '-TW',
    '-ME',
    '-IR',
    '-PK',
    '-GB',
    '-Hant',
    '-Latn',
    '-Arab',
    '-Cyrl',
    '-Shaw',
    '-Bopo',
    '-Latn-US',
  ];
  for (const tag of languages.flatMap((language) => tails.map((tail) => language + tail))) {
    for (const method of ['maximize', 'minimize']) {
      t.is(new Locale(tag)[method]().toString(), new Intl.Locale(tag)[method]().toString(), `${method} ${tag}`);
    }
  }
  t.throws(() => new Locale('fr').maximize(), { any: true, message: /import 'icu4ts\/table\/likely-subtags'/ });
});

test('without the table of aliases, the codes that platforms send are still replaced', (t) => {
  const source = `export { getCanonicalLocales } from 'icu4ts/intl';`;
  t.is(bundle(source).run().getCanonicalLocales(['IW-il', 'in', 'deu']).join(), 'he-IL,id,deu');
  const withTable = bundle(`import 'icu4ts/table/aliases'; ${source}`).run();
  t.is(withTable.getCanonicalLocales(['deu-DD', 'hy-SU']).join(), 'de-DE,hy-SU');
});
