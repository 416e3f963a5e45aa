// What bundlers make of the package for a browser.
import { readdirSync, readFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import test from 'ava';
import { buildSync } from 'esbuild';
import { launchChromium, openPage, serve } from '../support/browser.js';
import { Project } from './project.js';
import { IMPORT_DATA, IMPORT_TOUR, REQUIRE_DATA, REQUIRE_TOUR, TOUR_RESULT } from './tour.js';

const project = Project.ofExample('vite');
const browser = await launchChromium();
test.after.always(() => browser.close().then(() => project.remove()));

function logOf(code) {
  let logged;
  runInNewContext(code, { console: { log: (text) => (logged = text) } }, { contextCodeGeneration: { strings: false } });
  return logged;
}

test('esbuild bundles it, by import and by require', (t) => {
  for (const contents of [IMPORT_DATA + IMPORT_TOUR, REQUIRE_DATA + REQUIRE_TOUR]) {
    const stdin = { contents, resolveDir: project.folder };
    const { outputFiles } = buildSync({ stdin, bundle: true, platform: 'browser', write: false });
    t.is(logOf(outputFiles[0].text), TOUR_RESULT);
  }
});

/** The files that Vite makes of a page, by their paths on a server. */
function viteBuild(root) {
  project.bin('vite', 'build', root);
  const assets = readdirSync(project.path(root, 'dist/assets')).map((file) => [`/assets/${file}`, `assets/${file}`]);
  const read = ([path, file]) => [path, readFileSync(project.path(root, 'dist', file), 'utf8')];
  return Object.fromEntries([['/', 'index.html'], ...assets].map(read));
}

const languagesIn = (texts) => [...new Set(texts.join().match(/(?<=["`]locale\/)[a-z]+(?=[/-])/g))].sort().join(' ');

/** The page's heading for a visitor, and the languages whose data the browser fetched. */
async function visit(t, files, locale) {
  const server = await serve(files);
  t.teardown(server.close);
  const { page, problems } = await openPage(browser, { locale });
  const fetched = [];
  page.on('request', (request) => fetched.push(files[new URL(request.url()).pathname]));
  await page.goto(server.origin);
  const heading = await page.locator('h1:not(:empty)').textContent();
  await page.close();
  t.deepEqual(problems, []);
  return [heading, languagesIn(fetched)];
}

test.serial('the Vite example emits only its three locales, and a browser fetches only its own', async (t) => {
  const files = viteBuild('.');
  t.log(`${Object.keys(files).length} files`);
  t.is(languagesIn(Object.values(files)), 'de en ja und');
  t.true(Object.keys(files).length < 12);
  t.deepEqual(await visit(t, files, 'de-AT'), ['14. Jänner 2024', 'de en und']);
  t.deepEqual(await visit(t, files, 'fr-FR'), ['January 14, 2024', 'en und']);
});

test.serial('with icu4ts/lazy, a browser fetches only the chosen language', async (t) => {
  project.write({
    'lazy/index.html': '<!doctype html><h1></h1><script type="module" src="./main.js"></script>',
    'lazy/main.js': `import { DateFormat } from 'icu4ts'; import { loadLocale } from 'icu4ts/lazy';
      loadLocale(['tlh', navigator.language]).then((tag) => {
        document.querySelector('h1').textContent = DateFormat.getDateInstance('long', tag).format('2024-01-14');
      });`,
  });
  const files = viteBuild('lazy');
  t.log(`${Object.keys(files).length} files`);
  t.deepEqual(await visit(t, files, 'de-AT'), ['14. Jänner 2024', 'de und']);
});
