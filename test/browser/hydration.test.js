import test from 'ava';
import { createElement as h } from 'react';
import { renderToString } from 'react-dom/server';
import { launchChromium, openPage, serve } from '../support/browser.js';
import { installClock } from '../support/clock.js';
import { bundleWithReact, REACT_MAJORS } from '../support/react-bundle.js';
import { App, POSTED, SERVER_TIME } from './app.js';

process.env.TZ = 'UTC';

const LOCALES = ['en', 'fr', 'ar', 'ja'];
const [MINUTE, DAY] = [60_000, 86_400_000];
const BROWSER = { timezoneId: 'Asia/Tokyo', locale: 'de-DE' };
const BROWSER_TIME = SERVER_TIME + 10 * MINUTE;

const CLIENT = `${LOCALES.map((locale) => `import 'icu4ts/locale/${locale}';`).join('')}
  import { createElement as h, useEffect } from 'react';
  import { hydrateRoot } from 'react-dom/client';
  import { App } from './test/browser/app.js';
  function Client() {
    useEffect(() => void (document.body.className = 'hydrated'), []);
    return h(App, { locale: document.documentElement.lang });
  }
  hydrateRoot(document.querySelector('main'), h(Client));`;

function serverPage(locale, major) {
  const clock = installClock(SERVER_TIME);
  try {
    const markup = renderToString(h(App, { locale }));
    return `<!doctype html><html lang="${locale}"><main>${markup}</main><script src="/${major}.js"></script>`;
  } finally {
    clock.restore();
  }
}

let browser, server;

test.before(async () => {
  const files = {};
  for (const major of REACT_MAJORS) {
    files[`/${major}.js`] = bundleWithReact(CLIENT, major);
    for (const locale of LOCALES) files[`/${major}/${locale}`] = serverPage(locale, major);
    files[`/${major}/tampered`] = files[`/${major}/en`].replace('50 seconds', '51 seconds');
  }
  [browser, server] = await Promise.all([
    launchChromium(),
    serve(files, { 'content-security-policy': "default-src 'self'" }),
  ]);
});

test.after.always(() => Promise.all([browser?.close(), server?.close()]));

async function visit(t, path) {
  const { page, problems } = await openPage(browser, BROWSER);
  t.teardown(() => page.close());
  await page.clock.install({ time: SERVER_TIME });
  await page.clock.pauseAt(BROWSER_TIME);
  await page.goto(server.origin + path);
  await page.locator('.hydrated').waitFor();
  return { page, problems };
}

for (const major of REACT_MAJORS) {
  for (const locale of LOCALES) {
    test.serial(`React ${major} hydrates ${locale} in another zone at a later time, and labels tick`, async (t) => {
      const { page, problems } = await visit(t, `/${major}/${locale}`);
      const words = new Intl.RelativeTimeFormat(locale, { numeric: 'auto' });
      const shows = async (id, value, unit) => {
        const text = words.format(value, unit);
        await page
          .locator(`#${id}`)
          .getByText(text, { exact: true })
          .waitFor({ timeout: 5000 })
          .catch(() => {});
        t.is(await page.textContent(`#${id}`), text, id);
      };

      await shows('label', -15, 'minute');
      await shows('custom', -15, 'minute');
      await shows('hook', -5, 'minute');
      await shows('seconds', -50, 'second');
      // It is the same day on the server, and the next in Tokyo.
      await shows('day', -1, 'day');
      t.regex(await page.getAttribute('#label', 'title'), /6:25:00/);
      t.regex(await page.textContent('#wrapper'), /6:25:00/);
      t.is(await page.getAttribute('#label', 'datetime'), new Date(POSTED).toISOString());

      await page.clock.runFor(5000);
      await shows('seconds', -55, 'second');
      await page.clock.runFor(MINUTE);
      await shows('label', -16, 'minute');
      await shows('custom', -16, 'minute');
      await shows('hook', -6, 'minute');
      await shows('seconds', -2, 'minute');
      await shows('frozen', -15, 'minute');
      await page.clock.fastForward(10 * DAY);
      await shows('weeks', 4, 'day');
      await shows('seconds', -10, 'day');
      t.deepEqual(problems, []);
    });
  }

  test.serial(`React ${major} would report a mismatch`, async (t) => {
    const { problems } = await visit(t, `/${major}/tampered`);
    t.regex(problems.join(), /match/);
  });
}

test.serial('a label catches up when its page is shown again', async (t) => {
  const { page } = await visit(t, '/19/en');
  await page.getByText('15 minutes ago').first().waitFor();
  await page.clock.setSystemTime(BROWSER_TIME + 20 * MINUTE);
  await page.evaluate(() => globalThis.document.dispatchEvent(new Event('visibilitychange')));
  await page.getByText('35 minutes ago').first().waitFor();
  t.is(await page.textContent('#label'), '35 minutes ago');
});

test.serial('a label follows a clock that is set back, and a stopwatch runs on', async (t) => {
  const { page } = await visit(t, '/19/en');
  await page.getByText('15 minutes ago').first().waitFor();
  await page.clock.setSystemTime(BROWSER_TIME - 2 * DAY);
  await page.clock.runFor(MINUTE);
  await page.getByText('in 2 days').first().waitFor();
  t.is(await page.textContent('#label'), 'in 2 days');
  t.is(await page.textContent('#hook'), '6 minutes ago');
  t.is(await page.textContent('#seconds'), '2 minutes ago');
});
