// Runs the built command line, as a user would.
import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

export const MAIN = join(import.meta.dirname, '../../dist/server/cli.cjs');
export const FIXTURES = join(import.meta.dirname, 'fixtures');
const env = { TZ: 'UTC', LC_ALL: 'en_US.UTF-8' };

/** Splits a command at its spaces, except inside single quotes. */
const words = (line) => Array.from(line.matchAll(/'([^']*)'|\S+/g), ([word, quoted]) => quoted ?? word);

export function run(args, { cwd = FIXTURES, input = '' } = {}) {
  return new Promise((resolve) => {
    const argv = [MAIN, ...(typeof args === 'string' ? words(args) : args)];
    const child = execFile(process.execPath, argv, { cwd, env }, (error, stdout, stderr) =>
      resolve({ code: error?.code ?? 0, stdout, stderr }),
    );
    child.stdin.on('error', () => {}).end(input);
  });
}

/** Makes a folder of files, from bytes, text, or values to write as JSON. */
export function folderOf(t, files) {
  const root = mkdtempSync(join(tmpdir(), 'icu4ts-'));
  t.teardown(() => rmSync(root, { recursive: true }));
  const folder = join(root, 'my project', 'catalogues');
  for (const [name, content] of Object.entries(files)) {
    const isRaw = typeof content === 'string' || Buffer.isBuffer(content);
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), isRaw ? content : JSON.stringify(content, null, 2));
  }
  return folder;
}

export async function check(t, files, args = '.') {
  const { code, stdout } = await run(`check ${args} --json`, { cwd: folderOf(t, files) });
  return { code, ...JSON.parse(stdout) };
}
