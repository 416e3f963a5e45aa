import { execFileSync } from 'node:child_process';
import test from 'ava';
import { bundle } from '../support/bundle.js';

/** Evaluates an expression in a browser bundle with those imports; an error gives the import that it names. */
function inBundle(entries, expression, prelude) {
  const imports = entries.map((entry) => `import 'icu4ts/${entry}';`).join('');
  return bundle(`${imports}
    import { ListFormatter, MissingResourceError, ULocale } from 'icu4ts';
    const served = (locale) => ListFormatter.getInstance(locale).getLocale().toLanguageTag();
    const attempt = (call) => {
      try { return call(); } catch (error) {
        if (error instanceof MissingResourceError) return /'icu4ts\\/(.*)'/.exec(error.message)[1];
        throw error;
      }
    };
    const each = (...locales) => locales.map((locale) => attempt(() => served(locale))).join(' ');
    export const result = attempt(() => ${expression});`).run(prelude).result;
}

test('a loaded ancestor serves its descendants', (t) => {
  t.is(inBundle(['locale/en-GB/lists'], `each('en-GB', 'en-AU', 'en-US')`), 'en-GB en-001 en');
});

test('a missing language names an import in the right script', (t) => {
  t.is(
    inBundle(['locale/de/lists'], `each('fr', 'iw', 'zh-TW', 'zh-CN', 'sr-Latn-BA', 'en-Latn', 'uz-AF')`),
    ['fr', 'he', 'zh-Hant', 'zh', 'sr-Latn', 'en', 'uz-Arab'].map((id) => `locale/${id}/lists`).join(' '),
  );
  t.is(inBundle([], `each('de')`), 'locale/de/lists');
});

test('one script never serves another', (t) => {
  t.is(inBundle(['locale/zh/lists'], `each('zh-TW', 'zh-HK')`), 'locale/zh-Hant/lists locale/zh-Hant-HK/lists');
  t.is(inBundle(['locale/zh-Hant/lists'], `each('zh', 'zh-HK')`), 'locale/zh/lists zh-Hant-HK');
});

test('a list takes the first locale that is loaded, then the default', (t) => {
  const expression = `each(['fr', 'de-CH'], ['fr', 'it'], 'tlh')`;
  t.is(inBundle(['locale/de/lists', 'locale/en/lists'], expression, 'delete globalThis.Intl'), 'de-CH en en');
  t.is(inBundle(['locale/de/lists'], expression, 'delete globalThis.Intl'), 'de-CH de de');
});

test('the order and repetition of imports do not matter', (t) => {
  const entries = ['locale/en-AU/lists', 'locale/en/lists', 'locale/hi-Latn/lists', 'locale/en-AU/lists'];
  for (const order of [entries, entries.toReversed()])
    t.is(inBundle(order, `each('en-AU', 'hi-Latn', 'hi')`), 'en-AU hi-Latn locale/hi/lists');
});

test('familiar tags without data of their own can be imported', (t) => {
  t.is(
    inBundle(['locale/en-US', 'locale/zh-TW/lists', 'locale/zh-HK'], `each('en-US', 'zh-TW', 'zh-HK', 'zh')`),
    'en zh-Hant zh-Hant-HK locale/zh/lists',
  );
});

test('ULocale needs no table for the keywords that formatters read', (t) => {
  t.is(inBundle([], `new ULocale('th-u-ca-gregory-nu-thai').getName()`), 'th@calendar=gregorian;numbers=thai');
  t.is(inBundle([], `new ULocale('de-u-co-phonebk-tz-deber').toLanguageTag()`), 'de-u-co-phonebk-tz-deber');
  t.is(inBundle([], `String(new ULocale('de-u-co-phonebk'))`), 'de@co=phonebk');
});

for (const [entry, expression, expected] of [
  ['table/likely-subtags', `ULocale.addLikelySubtags('zh-TW').getName()`, 'zh_Hant_TW'],
  ['table/aliases', `ULocale.canonicalize('sh')`, 'sr_Latn'],
  ['table/keywords', `new ULocale('de-u-co-phonebk').getName()`, 'de@collation=phonebook'],
  ['table/orientation', `new ULocale('ar').isRightToLeft()`, true],
  ['table/locales', `ULocale.acceptLanguage('es-MX', ['es', 'es-419']).getName()`, 'es_419'],
  ['locale/fr/names', `ULocale.GERMANY.getDisplayName('fr')`, 'allemand (Allemagne)'],
]) {
  test(`${entry} is named when missing, and is enough`, (t) => {
    t.is(inBundle([], expression), entry);
    t.is(inBundle([entry], expression), expected);
  });
}

test('a bundle without tables has none of their code', (t) => {
  const { files } = bundle(`export { ULocale } from 'icu4ts';`);
  t.deepEqual(
    Object.keys(files).filter((file) => /tables|names|^dist\/(data|packs)/.test(file)),
    [],
  );
});

test('loadLocale loads what negotiation would choose, and renews earlier choices', (t) => {
  // These are the entry points for browsers: they read nothing from the disk by themselves.
  const program = `
    import { ListFormatter } from './dist/index.js';
    import { loadLocale } from './dist/lazy.js';
    const served = (locale) => { try { return String(ListFormatter.getInstance(locale).getLocale()); } catch (error) { return error.code; } };
    const log = [served('de-CH'), await loadLocale('de'), served('de-CH'), await loadLocale('de_CH'), served('de-CH')];
    log.push(...(await Promise.all(['zh-TW', 'zh-TW', 'iw', 'fra', ['tlh', 'ru-Latn', 'es-MX']].map(loadLocale))), served('zh'), served('fra'));
    log.push(await loadLocale('../x').catch((error) => error.code));
    console.log(log.join(' '));`;
  const output = execFileSync(process.execPath, ['--input-type=module', '-e', program], {
    cwd: new URL('../..', import.meta.url),
  });
  t.is(
    String(output).trim(),
    'MISSING_RESOURCE de de_CH de-CH de_CH zh-Hant zh-Hant he fr es-MX MISSING_RESOURCE fr ILLEGAL_ARGUMENT',
  );
});
