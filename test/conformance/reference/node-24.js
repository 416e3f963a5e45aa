// Asks Node 24, whose Intl has DurationFormat. NODE_24 may name its binary. Otherwise it is installed from npm into the
// temporary folder on first use.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, renameSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** A release with ICU 78, as the other suites have. */
const VERSION = '24.24.0';

function findBinary() {
  if (process.env.NODE_24) return process.env.NODE_24;
  const name = `node-linux-${process.arch}`;
  const folder = join(tmpdir(), `icu4ts-${name}-${VERSION}`);
  if (!existsSync(folder)) {
    const draft = mkdtempSync(`${folder}-`);
    const flags = ['--prefix', draft, '--ignore-scripts', '--no-audit', '--no-fund', '--silent'];
    execFileSync('npm', ['install', ...flags, `${name}@${VERSION}`], { stdio: ['ignore', 'ignore', 'inherit'] });
    renameSync(draft, folder);
  }
  return join(folder, 'node_modules', name, 'bin/node');
}

/** What `answer` gives there for each input. Only its source is sent, so it can use nothing from outside itself. */
export function askNode24(answer, inputs) {
  const script = `console.log(JSON.stringify(JSON.parse(fs.readFileSync(0, 'utf8')).map(${answer})))`;
  const options = { input: JSON.stringify(inputs), maxBuffer: Infinity };
  return JSON.parse(execFileSync(findBinary(), ['--eval', script], options));
}
