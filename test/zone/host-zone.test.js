import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import test from 'ava';

const SCRIPT = `
  import { TimeZone } from 'icu4ts';
  const zone = TimeZone.getDefault();
  const dates = [new Date(2024, 0, 15), new Date(2024, 6, 15)];
  const gaps = dates.map((date) => zone.getOffset(date) / 60_000 + date.getTimezoneOffset());
  console.log(JSON.stringify({ id: zone.getID(), gaps }));`;

async function hostUnder(TZ) {
  const args = ['--import=./test/support/source.js', '--input-type=module', '--eval', SCRIPT];
  const { stdout } = await promisify(execFile)(process.execPath, args, { env: { ...process.env, TZ } });
  return JSON.parse(stdout);
}

for (const variable of ['GMT-8', 'GMT+3', 'JST-9', 'IST']) {
  test(`under TZ=${variable}, the host's zone has the offsets of Date`, async (t) => {
    t.deepEqual((await hostUnder(variable)).gaps, [0, 0]);
  });
}

test('a host zone with an IANA id keeps it', async (t) => {
  t.deepEqual(await hostUnder('Europe/Paris'), { id: 'Europe/Paris', gaps: [0, 0] });
});
