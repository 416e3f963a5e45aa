// Chromium replays the recorded conformance sample from a browser build.
import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import test from 'ava';
import { build } from 'esbuild';
import * as lib from '../conformance/library.js';
import { readRecording, recordedSuites } from '../conformance/recording.js';
import { differences } from '../conformance/replay.js';
import { SUITES } from '../conformance/suites.js';
import { launchChromium, openPage, serve } from '../support/browser.js';
import { CLDR_LOCALES } from '../support/locales.js';

const ROOT = join(import.meta.dirname, '../..');
// A host whose defaults would show: other digits, another calendar, right-to-left, and an offset of 12:45 or 13:45.
const HOST = { locale: 'fa-IR', timezoneId: 'Pacific/Chatham' };
const POLICY = "default-src 'none'; script-src 'self'; require-trusted-types-for 'script'";

const modulesIn = (folder) => readdirSync(join(ROOT, folder)).map((file) => basename(file, '.js'));
const DATA = [
  'zones',
  ...CLDR_LOCALES.flatMap((id) => [`locale/${id}`, `locale/${id}/names`, `locale/${id}/spellout`]),
  ...['calendar', 'numbering'].flatMap((kind) => modulesIn(`dist/data/${kind}`).map((name) => `${kind}/${name}`)),
];
const SUITE_FILES = modulesIn('test/conformance/suites');
const PROGRAM = `
  ${DATA.map((entry) => `import 'icu4ts/${entry}';`).join('')}
  ${SUITE_FILES.map((file, i) => `import * as suites${i} from './test/conformance/suites/${file}.js';`).join('')}
  import * as lib from './test/conformance/library.js';
  import { differences } from './test/conformance/replay.js';
  const suites = Object.assign({}, ${SUITE_FILES.map((_, i) => `suites${i}`)});
  globalThis.replay = (suite, json) => differences(lib, suites[suite], JSON.parse(json));
  globalThis.host = { locale: lib.ULocale.getDefault().toLanguageTag(), timezoneId: lib.TimeZone.getDefault().getID() };`;

/** The suites reach Node's modules only to ask ICU, which a replay never does. The library gets no such help. */
const withoutReference = {
  name: 'without-reference',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^node:/ }, ({ path, importer }) =>
      importer.startsWith(join(ROOT, 'test')) ? { path, namespace: 'absent' } : undefined,
    );
    onLoad({ filter: /^/, namespace: 'absent' }, () => ({ contents: 'module.exports = {};' }));
  },
};

let browser, server, page, problems;

test.before(async () => {
  const { outputFiles } = await build({
    stdin: { contents: PROGRAM, resolveDir: ROOT },
    bundle: true,
    minify: true,
    charset: 'utf8',
    platform: 'browser',
    format: 'esm',
    plugins: [withoutReference],
    write: false,
  });
  const files = {
    '/': '<!doctype html><link rel="icon" href="data:,"><script type="module" src="/replay.js"></script>',
    '/replay.js': outputFiles[0].contents,
    '/eval': '<!doctype html><script src="/eval.js"></script>',
    '/eval.js': 'new Function("")',
  };
  server = await serve(files, { 'content-security-policy': `${POLICY}; img-src data: 'self'` });
  browser = await launchChromium();
  ({ page, problems } = await openPage(browser, HOST));
  await page.goto(server.origin, { timeout: 120_000 });
});

test.after.always(() => Promise.all([browser?.close(), server?.close()]));

const replayInChromium = (suite, cases) =>
  page.evaluate((args) => globalThis.replay(...args), [suite, JSON.stringify(cases)]);

test.serial('the page is in another zone and language', async (t) => {
  t.deepEqual(problems, []);
  t.deepEqual(await page.evaluate(() => globalThis.host), HOST);
});

test.serial('the policy forbids generated code', async (t) => {
  const other = await openPage(browser, HOST);
  await other.page.goto(`${server.origin}/eval`);
  t.regex(other.problems.join(), /EvalError/);
  await other.page.close();
});

test.serial('a wrong answer would be noticed', async (t) => {
  const [{ input, expected }] = readRecording('dateStyles');
  const found = await replayInChromium('dateStyles', [{ input, expected: 'wrong' }]);
  t.deepEqual(found, [{ input, expected: 'wrong', actual: expected }]);
});

for (const suite of recordedSuites()) {
  test.serial(`${suite}: Chromium and Node both give ICU's answers`, async (t) => {
    const cases = readRecording(suite);
    const inChromium = replayInChromium(suite, cases);
    const node = differences(lib, SUITES[suite], cases).slice(0, 3);
    const chromium = (await inChromium).slice(0, 3);
    t.deepEqual({ chromium, node, problems: problems.splice(0) }, { chromium: [], node: [], problems: [] });
  });
}
