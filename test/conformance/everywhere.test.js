// replay.test.js holds this process to ICU's recorded answers. Here, processes on unlike hosts are held to the same.
import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import test from 'ava';
import { readRecording, recordedSuites } from './recording.js';

const replayed = recordedSuites().flatMap(readRecording).length;

async function replay({ TZ, LANG }, ...flags) {
  const script = join(import.meta.dirname, 'replay-process.js');
  const env = { ...process.env, TZ, LANG, LC_ALL: LANG };
  const { stdout } = await promisify(execFile)(process.execPath, [script, ...flags], { env });
  return JSON.parse(stdout);
}

// Turkish has its own rules of letter case, and Chatham is 12:45 or 13:45 ahead of UTC.
test('Node gives the same answers in another zone and language', async (t) => {
  const report = await replay({ TZ: 'Pacific/Chatham', LANG: 'tr_TR.UTF-8' });
  t.deepEqual(report, { hasIntl: true, locale: 'tr-TR', zone: 'Pacific/Chatham', replayed, differences: [] });
});

test('Node gives the same answers without Intl', async (t) => {
  const report = await replay({ TZ: 'America/St_Johns', LANG: 'C' }, '--without-intl');
  t.deepEqual(report, { hasIntl: false, locale: 'en-US', zone: 'America/St_Johns', replayed, differences: [] });
});
