// A provider with a LocaleSet, whose imports the test lets succeed or fail.
import test from 'ava';
import { launchChromium, openPage, serve } from '../support/browser.js';
import { bundleWithReact, REACT_MAJORS } from '../support/react-bundle.js';

const CLIENT = `
  import { LocaleSet } from 'icu4ts';
  import { FormattedDate, IntlProvider, TimeAgo } from 'icu4ts/react';
  import { createElement as h, StrictMode, Suspense } from 'react';
  import { createRoot } from 'react-dom/client';
  const waiting = [];
  const gate = () => new Promise((resolve, reject) => waiting.push({ resolve, reject }));
  globalThis.settle = (how) => waiting.shift()[how](new Error('offline'));
  globalThis.isWaiting = () => waiting.length > 0;
  globalThis.errors = [];
  const loaders = { en: () => import('icu4ts/locale/en'), de: () => gate().then(() => import('icu4ts/locale/de')) };
  const locales = (globalThis.locales = new LocaleSet(loaders, 'en'));
  const onError = (error) => errors.push(error.cause?.message ?? error.code);
  createRoot(document.querySelector('main')).render(
    h(StrictMode, null, h(Suspense, { fallback: 'Loading' },
      h(IntlProvider, { locales, locale: navigator.languages, onError },
        h(FormattedDate, { value: '2024-01-14', dateStyle: 'long' }), ', ', h(TimeAgo, { date: 0, now: 300_000 })))));`;

const WITHOUT_PROVIDER = `import 'icu4ts/locale/de'; import 'icu4ts/locale/en';
  import { TimeAgo } from 'icu4ts/react';
  import { createElement as h } from 'react';
  import { createRoot } from 'react-dom/client';
  createRoot(document.querySelector('main')).render(h(TimeAgo, { date: 0, now: 300_000 }));`;

const [ENGLISH, AUSTRIAN] = ['January 14, 2024, 5 minutes ago', '14. Jänner 2024, vor 5 Minuten'];

let browser, server;

test.before(async () => {
  const files = {};
  const add = (path, code) => {
    files[path] = `<!doctype html><main></main><script src="${path}.js"></script>`;
    files[`${path}.js`] = code;
  };
  for (const major of REACT_MAJORS) add(`/${major}`, bundleWithReact(CLIENT, major));
  add('/alone', bundleWithReact(WITHOUT_PROVIDER, 19));
  [browser, server] = await Promise.all([launchChromium(), serve(files)]);
});

test.after.always(() => Promise.all([browser?.close(), server?.close()]));

async function visit(t, path, locale) {
  const { page, problems } = await openPage(browser, { locale });
  t.teardown(() => page.close());
  await page.goto(server.origin + path);
  return {
    page,
    problems,
    shows: (text) => page.getByText(text, { exact: true }).first().waitFor(),
    errors: () => page.evaluate(() => [...new Set(globalThis.errors)]),
    async settle(how) {
      await page.waitForFunction(() => globalThis.isWaiting());
      await page.evaluate((name) => globalThis.settle(name), how);
    },
  };
}

for (const major of REACT_MAJORS) {
  test.serial(`React ${major}: the provider suspends until its data is there`, async (t) => {
    const { shows, settle, errors, problems } = await visit(t, `/${major}`, 'de-AT');
    await shows('Loading');
    await settle('resolve');
    await shows(AUSTRIAN);
    t.deepEqual([await errors(), problems], [[], []]);
  });

  test.serial(`React ${major}: a visitor in another language gets the fallback`, async (t) => {
    const { shows, errors, problems } = await visit(t, `/${major}`, 'fr-FR');
    await shows(ENGLISH);
    t.deepEqual([await errors(), problems], [[], []]);
  });

  test.serial(`React ${major}: a failed load shows the fallback, until another succeeds`, async (t) => {
    const { page, shows, settle, errors, problems } = await visit(t, `/${major}`, 'de-AT');
    await settle('reject');
    await shows(ENGLISH);
    await settle('reject');
    await page.waitForFunction(() => globalThis.errors.includes('offline'));
    await page.evaluate(() => void globalThis.locales.load('de'));
    await settle('resolve');
    await shows(AUSTRIAN);
    t.deepEqual([await errors(), problems], [['MISSING_DATA', 'offline'], []]);
  });
}

test.serial('<TimeAgo> without a provider is in English for a French visitor', async (t) => {
  const { shows, problems } = await visit(t, '/alone', 'fr-FR');
  await shows('5 minutes ago');
  t.deepEqual(problems, []);
});
