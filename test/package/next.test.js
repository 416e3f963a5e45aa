// Builds docs/examples/next, moves the standalone output away from node_modules, and visits it.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import test from 'ava';
import { launchChromium, openPage } from '../support/browser.js';
import { ENVIRONMENT, Project } from './project.js';

/** The manual's recipe for the polyfill, in a server component and a client one. Each writes a date if `Intl` is ours. */
const POLYFILLED_TEXT = `{Intl.DateTimeFormat === DateTimeFormat && new Date(0).toLocaleString('de', { timeZone: 'Europe/Berlin' })}`;
const POLYFILLED_IMPORTS = `import './same-intl'; import { DateTimeFormat } from 'icu4ts/intl';`;
const POLYFILLED_PAGE = {
  'app/intl/same-intl.ts': `import 'icu4ts/intl/polyfill-force'; import 'icu4ts/locale/de'; import 'icu4ts/zones';`,
  'app/intl/client.tsx': `'use client'; ${POLYFILLED_IMPORTS} export const Client = () => <p>${POLYFILLED_TEXT}</p>;`,
  'app/intl/page.tsx': `${POLYFILLED_IMPORTS} import { Client } from './client';
    export default function Page() { return <><p>${POLYFILLED_TEXT}</p><Client /></>; }`,
};

const project = Project.ofExample('next');
project.write(POLYFILLED_PAGE);
const browser = await launchChromium();
test.after.always(() => browser.close().then(() => project.remove()));

/** A visitor's language, and the page's heading, price, label, start and guests after a click. */
const VISITS = {
  'de-AT': '14. Jänner 2024|€ 1.234,50|vor 3 Stunden|14.01.24, 20:30:00 MEZ|2 Gäste',
  'en-GB': '14 January 2024|€1,234.50|3 hours ago|14/01/2024, 20:30:00 CET|2 guests',
  'fr-FR': 'January 14, 2024|€1,234.50|3 hours ago|1/14/24, 8:30:00 PM GMT+1|2 guests',
};

async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return port;
}

async function startDeployment(t) {
  const deployment = new Project();
  cpSync(project.path('.next/standalone'), deployment.folder, { recursive: true, verbatimSymlinks: true });
  cpSync(project.path('.next/static'), deployment.path('.next/static'), { recursive: true });
  const port = await freePort();
  const env = { ...ENVIRONMENT, HOSTNAME: '127.0.0.1', PORT: port, TZ: 'America/Denver', LC_ALL: 'pt_BR.UTF-8' };
  const server = spawn(process.execPath, ['server.js'], {
    cwd: deployment.folder,
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  t.teardown(() => {
    server.kill();
    deployment.remove();
  });
  await new Promise((resolve, reject) => {
    server.stdout.on('data', (text) => /Ready/.test(text) && resolve());
    server.on('exit', () => reject(new Error('The server ended before it was ready')));
  });
  return `http://127.0.0.1:${port}`;
}

async function visit(origin, locale) {
  const { page, problems } = await openPage(browser, { locale, timezoneId: 'Asia/Tokyo' });
  await page.goto(origin, { waitUntil: 'networkidle' });
  await page.click('button');
  await page.locator('#guests', { hasText: '2' }).waitFor();
  const texts = await page.locator('h1, #price, time, #start, #guests').allTextContents();
  await page.close();
  return { text: texts.join('|').replace(/\s/g, ' '), problems };
}

function clientCode() {
  const folder = project.path('.next/static');
  const scripts = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith('.js'));
  return scripts.map((file) => readFileSync(join(folder, file), 'utf8')).join('\n');
}

for (const bundler of ['turbopack', 'webpack']) {
  test.serial(`Next.js with ${bundler}`, async (t) => {
    rmSync(project.path('.next'), { recursive: true, force: true });
    project.bin('next', 'build', `--${bundler}`);

    const code = clientCode();
    t.log(`${code.length} characters of code for the browser`);
    t.deepEqual([...new Set(code.match(/(?<="locale\/)[a-z]{2,3}(?=[/-])/g))].sort(), ['de', 'en', 'und']);
    t.is(code.match(/getBuiltinModule|archiveFiles|brotliDecompress/), null);

    const origin = await startDeployment(t);
    const cold = await fetch(`${origin}/api/date`);
    t.deepEqual([cold.status, await cold.text()], [200, '令和元年6月1日 12:00:00 JST']);
    for (const [locale, text] of Object.entries(VISITS)) {
      const html = await (await fetch(origin, { headers: { 'accept-language': locale } })).text();
      t.true(html.replace(/\s/g, ' ').includes(`<p id="start">${text.split('|')[3]}</p>`), 'the server renders it');
      t.deepEqual(await visit(origin, locale), { text, problems: [] });
    }

    const { page, problems } = await openPage(browser, { locale: 'fr-FR', timezoneId: 'Asia/Tokyo' });
    await page.goto(`${origin}/intl`, { waitUntil: 'networkidle' });
    t.deepEqual(await page.locator('body > p').allTextContents(), ['1.1.1970, 01:00:00', '1.1.1970, 01:00:00']);
    t.deepEqual(problems, []);
    await page.close();
  });
}
