import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import test from 'ava';
import { launchChromium, openPage } from '../support/browser.js';
import { bundle } from '../support/bundle.js';

const ROOT = join(import.meta.dirname, '../..');
const HOST = { locale: 'tr-TR', timezoneId: 'Pacific/Chatham', permissions: ['clipboard-read', 'clipboard-write'] };

let browser, server, address;

test.before(async () => {
  server = spawn(process.execPath, ['docs/playground/serve.js', '--port', '0'], {
    cwd: ROOT,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  [address] = /http:\S+/.exec(await once(server.stdout, 'data'));
  browser = await launchChromium();
});

test.after.always(() => {
  server?.kill();
  return browser?.close();
});

/** Opens the playground in a state. The test fails if the page logs a problem, such as a breach of its policy. */
async function open(t, state, options) {
  const { page, problems } = await openPage(browser, { ...HOST, ...options });
  const requests = [];
  page.on('request', (request) => requests.push(request.url()));
  t.teardown(() => page.close());
  const settled = () => page.locator('main[aria-busy=false]').waitFor();
  const texts = async (selector) => {
    await settled();
    t.deepEqual(problems, []);
    return page.locator(selector).allTextContents();
  };
  const response = await page.goto(`${address}#${new URLSearchParams(state)}`);
  await settled();
  return { page, requests, response, texts, results: () => texts('#output:not(.stale) .result') };
}

test.serial('the first sight is a skeleton in many locales, with its parts marked', async (t) => {
  const { page, results, texts, response, requests } = await open(t, {});
  const shown = await results();
  t.is(shown.length, 12);
  t.is(shown[0], 'Friday, March 14, 2025 at 3:09\u202fPM');
  t.is(shown[2], 'Freitag, 14. März 2025 um 15:09');
  t.is((await texts('td.pattern'))[2], "EEEE, d. MMMM y 'um' HH:mm");
  t.deepEqual(await texts('#rows tr:first-child [title=month]'), ['March']);
  t.deepEqual(await texts('#parts small'), ['weekday', 'month', 'day', 'year', 'hour', 'minute', 'dayPeriod']);

  t.regex(response.headers()['content-security-policy'], /^default-src 'none'; script-src 'self';(?!.*unsafe)/);
  t.true(requests.every((url) => url.startsWith(address)));
  const fetchedPolish = () => requests.some((url) => url.includes('/pl.js'));
  t.false(fetchedPolish());
  await page.getByLabel('Locales', { exact: true }).fill('pl');
  t.deepEqual(await results(), ['piątek, 14 marca 2025 15:09']);
  t.true(fetchedPolish());
});

for (const [mode, source, expected] of [
  ['Skeleton', 'yMMMd', ['Mar 14, 2025', '14. März 2025']],
  ['Pattern', 'EEEE, QQQ', ['Friday, Q1', 'Freitag, Q1']],
  ['Interval', 'MMMMd', ['March 14\u2009–\u200918', '14.–18. März']],
  ['Relative', 'next_2 day', ['The locale has no phrase for this, so format gives null.', 'übermorgen']],
  ['Duration', '90000', ['1 minute, 30 seconds', '1 Minute, 30 Sekunden']],
  ['Parse', '4/7', ['Monday, April 7, 2025 at 12:00\u202fAM', 'Freitag, 4. Juli 2025 um 00:00']],
  ['Message', '{name}: {total, number}, {count, spellout}', ['Ana: 1,234.5, three', 'Ana: 1.234,5, drei']],
]) {
  test.serial(`${mode}: what is typed is formatted, and every example works`, async (t) => {
    const { page, results, texts } = await open(t, { locales: 'en de' });
    await page.getByRole('radio', { name: mode }).check();
    await page.fill('#source', source);
    t.deepEqual(await results(), expected);
    for (const button of await page.locator('#examples button').all()) {
      await button.click();
      t.deepEqual(await texts('.error'), []);
      t.notDeepEqual(await results(), expected);
    }
  });
}

test.serial('relative times start with the count, direction and unit of ICU4J, in each style', async (t) => {
  const { page, results, texts } = await open(t, { mode: 'relative', locales: 'en de' });
  t.deepEqual(await results(), ['in 3 days', 'in 3 Tagen']);
  t.regex((await texts('#code'))[0], /^import \{ RelativeDateTimeFormatter, NEXT, DAYS \}.*format\(3, NEXT, DAYS\);/s);
  await page.selectOption('#relativeStyle', 'narrow');
  t.is((await results())[0], 'in 3d');
  await page.fill('#source', '3, NEXT, DAZE');
  t.regex((await texts('#source-problems'))[0], /"DAZE"/);
});

test.serial('every set of locales and every calendar works', async (t) => {
  const { page, results, texts } = await open(t, { locales: 'en' });
  const calendars = await page.locator('#calendar option').evaluateAll((all) => all.map(({ value }) => value));
  for (const calendar of calendars) {
    await page.selectOption('#calendar', calendar);
    t.deepEqual(await texts('.error'), [], calendar);
  }
  await page.selectOption('#calendar', '');
  for (const button of await page.locator('#locale-sets button').all()) {
    await button.click();
    t.is((await results()).length, (await page.inputValue('#locales')).split(' ').length);
    t.deepEqual(await texts('.error'), []);
  }
});

test.serial('an error is pointed at in place, until it is mended', async (t) => {
  const { page, results, texts } = await open(t, { mode: 'pattern', locales: 'en' });
  await page.fill('#source', 'd MMM ii y');
  t.deepEqual(await texts('mark.error'), ['ii']);
  t.regex((await texts('#source-problems'))[0], /^Character 7: .*not a date pattern letter/);
  t.is(await page.getAttribute('#source', 'aria-invalid'), 'true');
  t.deepEqual(await results(), []);
  t.true(await page.isDisabled('#copy'));

  // A click at the mark's left edge must put the caret before the faulty letter.
  const { x, y, height } = await page.locator('mark').boundingBox();
  await page.mouse.click(x + 1, y + height / 2);
  t.is(await page.locator('#source').evaluate((field) => field.selectionStart), 6);

  await page.fill('#source', 'YYYY-MM-dd');
  t.deepEqual(await texts('mark.warning'), ['YYYY']);
  t.deepEqual(await results(), ['2025-03-14']);
  t.is(await page.getAttribute('#source', 'aria-invalid'), 'false');
});

test.serial('each field reports its own faults', async (t) => {
  const { page, results, texts } = await open(t, {
    mode: 'message',
    message: '{n}',
    values: '{ "n": 1 }',
    locales: 'en xx de_ fr',
  });
  t.deepEqual(await texts('mark'), ['xx', 'de_']);
  t.deepEqual(await results(), ['1', '1']);
  await page.fill('#locales', 'en');
  await page.fill('#values', '{ n: 1 }');
  t.deepEqual(await texts('[data-field=values] mark'), ['n']);
  await page.getByRole('radio', { name: 'Interval' }).check();
  await page.fill('#to', 'tomorrow');
  t.regex((await texts('#to-problems'))[0], /"tomorrow".*ISO 8601/);
  t.is((await texts('.error')).length, 1);
});

test.serial('right-to-left results run from the right, and their patterns stay in order', async (t) => {
  const { page, results } = await open(t, { skeleton: 'yMMMMd', locales: 'ar-EG he en' });
  t.deepEqual(await results(), ['١٤ مارس ٢٠٢٥', '14 במרץ 2025', 'March 14, 2025']);
  const lefts = (selector) => page.locator(selector).evaluateAll((all) => all.map((each) => each.offsetLeft));
  for (const [row, lang, sign] of [
    [1, 'ar-EG', -1],
    [2, 'he', -1],
    [3, 'en', 1],
  ]) {
    const at = `#rows tr:nth-child(${row})`;
    t.is(await page.getAttribute(`${at} .result`, 'lang'), lang);
    const [parts, letters] = [await lefts(`${at} .part`), await lefts(`${at} .pattern > *`)];
    t.deepEqual(
      parts,
      parts.toSorted((a, b) => sign * (a - b)),
      lang,
    );
    t.deepEqual(
      letters,
      letters.toSorted((a, b) => a - b),
      lang,
    );
  }
});

test.serial('the zone and the calendar can be chosen', async (t) => {
  const { page, results } = await open(t, { mode: 'pattern', pattern: 'G y-MM-dd HH:mm zzzz', locales: 'en' });
  t.deepEqual(await results(), ['AD 2025-03-14 15:09 Coordinated Universal Time']);
  await page.getByLabel('Time zone').selectOption('Asia/Tokyo');
  t.deepEqual(await results(), ['AD 2025-03-15 00:09 Japan Standard Time']);
  await page.getByLabel('Calendar').selectOption('Japanese');
  t.deepEqual(await results(), ['Reiwa 7-03-15 00:09 Japan Standard Time']);
});

const AWKWARD = 'it\'\'s "{0}" \\ `${__proto__}`\n\u2028*/ {n, spellout}';
for (const [name, state] of Object.entries({
  "an alias with its region's calendar": { locales: 'deu-TH' },
  skeleton: { locales: 'en zh-TW', selected: 'zh-TW', zone: 'Asia/Kolkata', calendar: 'chinese' },
  pattern: { mode: 'pattern', pattern: "d MMMM y 'o''clock' vvvv", locales: 'he-u-ca-hebrew-nu-hebr' },
  interval: { mode: 'interval', locales: 'ar_EG', zone: 'Europe/Kyiv', calendar: 'islamic-umalqura' },
  relative: { mode: 'relative', relative: 'last tuesday', relativeStyle: 'short', locales: 'pl' },
  duration: {
    mode: 'duration',
    duration: '2024-03-09T12:00/2024-05-11T13:00[Europe/Paris]',
    units: '2',
    zone: 'America/New_York',
    locales: 'fi',
  },
  message: { mode: 'message', message: AWKWARD, values: '{"0":1,"a-b":[null],"__proto__":"\'","n":21}', locales: 'fr' },
})) {
  test.serial(`the copied code (${name}) gives the result shown, in Node and in a bundle`, async (t) => {
    const { page, texts } = await open(t, state);
    const [shown] = await texts('tr:has(:checked) .result:not(.error)');
    await page.getByRole('button', { name: 'Copy' }).click();
    await page.getByText('Copied').waitFor();
    const code = await page.evaluate(() => navigator.clipboard.readText());
    t.deepEqual(await texts('#code'), [code]);
    t.is(JSON.parse(code.split('\n').at(-1).slice('// '.length)), shown);

    const source = code.replace(/^format\.format/m, 'export const result = $&');
    t.is(bundle(source).run().result, shown);
    const input = `${source}\nprocess.stdout.write(result);`;
    t.is(execFileSync(process.execPath, ['--input-type=module'], { cwd: ROOT, input, encoding: 'utf8' }), shown);
  });
}

test.serial('the URL holds the state', async (t) => {
  const { page, results, texts } = await open(t, { locales: 'en fr' });
  await page.getByRole('radio', { name: 'Message' }).check();
  await page.fill('#source', '100% & #1 + {day, date, long}');
  await page.selectOption('#zone', 'Asia/Tokyo');
  await page.selectOption('#calendar', 'buddhist');
  await results();
  await page.getByRole('radio', { name: 'French' }).check();
  await page.waitForURL(/selected=fr/);

  const shared = await open(t, new URL(page.url()).hash.slice(1));
  t.is((await shared.results())[0], '100% & #1 + March 14, 2568 BE');
  t.deepEqual(await shared.texts('#code'), await texts('#code'));

  await page.goto(`${address}#skeleton=y&locales=ja`);
  await page.getByText('Japanese').last().waitFor();
  t.deepEqual(await results(), ['2025年']);
});

test.serial('hostile text in the URL stays text', async (t) => {
  const markup = '"\'></textarea><img src=x onerror=alert(1)><script>alert(1)</script>';
  const values = JSON.stringify({ x: markup });
  const state = { mode: 'message', message: '<img src=x>{x}', values, locales: `en ../../x ${markup}` };
  const { page, results, texts, requests } = await open(t, {
    ...state,
    zone: '../../x',
    calendar: markup,
    selected: markup,
  });
  t.deepEqual(await results(), [`<img src=x>${markup}`]);
  t.regex((await texts('#locales-problems'))[0], /<img/);
  t.is(await page.locator('body :is(img, script)').count(), 0);
  t.is(await page.inputValue('#zone'), 'UTC');
  t.false(requests.some((url) => /\/x(\.js)?$/.test(url)));

  const other = await open(
    t,
    `mode=__proto__&__proto__=x&constructor=x&skeleton=%E0%A4%A&locales=en&calendar=toString`,
  );
  t.true(await other.page.getByRole('radio', { name: 'Skeleton' }).isChecked());
  t.is(await other.page.inputValue('#calendar'), '');
});

test.serial('the server gives out only the page and the data', async (t) => {
  const statusOf = async (path) => (await fetch(address + path)).status;
  t.is(await statusOf('data/locale/de.js'), 200);
  for (const path of ['serve.js', 'node.js', 'data/..%2f..%2fpackage.json', 'data/locale/none.js']) {
    t.is(await statusOf(path), 404, path);
  }
});

test.serial('it works by keyboard alone', async (t) => {
  const { page, results } = await open(t, { locales: 'en de' });
  const { keyboard } = page;
  async function tabTo(selector) {
    for (let presses = 0; !(await page.locator(`${selector}:focus-visible`).count()); presses++) {
      if (presses > 20) throw new Error(`Tab does not reach ${selector}`);
      await keyboard.press('Tab');
    }
  }
  await tabTo('[name=mode]');
  await keyboard.press('ArrowRight');
  await tabTo('#source');
  await keyboard.press('ControlOrMeta+a');
  await keyboard.type('MMMM y HH:mm\n');
  await tabTo('#zone');
  await keyboard.type('Asia/Tok');
  await tabTo('#calendar');
  await keyboard.type('Bud');
  t.deepEqual(await results(), ['March 2568 00:09', 'März 2568 00:09']);
  await tabTo('[name=selected]');
  await keyboard.press('ArrowDown');
  await tabTo('#copy');
  await keyboard.press('Enter');
  await page.getByText('Copied').waitFor();
  t.regex(await page.evaluate(() => navigator.clipboard.readText()), /'de-u-ca-buddhist'/);
});

test.serial('nothing sticks out at the width of a phone', async (t) => {
  const state = { locales: 'en ar-EG th sr-Latn-BA-u-ca-gregory-nu-latn-hc-h23', pattern: `'${'x'.repeat(200)}'` };
  const { page, results } = await open(t, state, { viewport: { width: 320, height: 640 } });
  for (const mode of ['Skeleton', 'Pattern', 'Interval', 'Relative', 'Duration', 'Message', 'Parse']) {
    await page.getByRole('radio', { name: mode }).check();
    t.is((await results()).length, 4);
    const widest = await page
      .locator('html, .card, .modes, table, pre, textarea')
      .evaluateAll((all) => Math.max(...all.map((each) => each.getBoundingClientRect().left + each.scrollWidth)));
    t.is(widest, 320, mode);
  }
});
