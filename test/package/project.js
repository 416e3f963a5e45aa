// An empty project outside the checkout, into which the package is installed as a user would install it.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

export const ROOT = join(import.meta.dirname, '../..');

/** The package's main job, as an expression, and what it gives. */
export const JOB = `[
  lib.RelativeDateTimeFormatter.getInstance('de').format(3, lib.NEXT, lib.DAYS),
  lib.DateTimePatternGenerator.getInstance('de').getBestPattern('yMMMd'),
  lib.DateIntervalFormat.getInstance('yMMMd', 'de').format(new lib.DateInterval('2007-01-10', '2007-01-20')),
].join('|')`;
export const RESULT = 'in 3 Tagen|d. MMM y|10.–20. Jan. 2007';

export class Project {
  folder = mkdtempSync(join(tmpdir(), 'icu4ts-user-'));

  constructor() {
    this.write({ 'package.json': '{ "name": "user", "private": true }' });
  }

  write(files) {
    for (const [name, text] of Object.entries(files)) {
      mkdirSync(dirname(join(this.folder, name)), { recursive: true });
      writeFileSync(join(this.folder, name), text);
    }
  }

  /** Gives the standard output, and throws with all the output if the command fails. */
  run(command, ...args) {
    // What `npm run` sets would make npm act on the checkout.
    const env = Object.fromEntries(
      Object.entries(process.env).filter(([name]) => !/^(npm_(?!config_(registry|cache))|NODE_ENV)/.test(name)),
    );
    try {
      return execFileSync(command, args, {
        cwd: this.folder,
        env,
        encoding: 'utf8',
        stdio: 'pipe',
        maxBuffer: 1e8,
      }).trim();
    } catch (error) {
      throw new Error(`${command} ${args.join(' ')}\n${error.stdout}${error.stderr}`, { cause: error });
    }
  }

  /** Runs one of the checkout's development tools in the project. */
  tool(name, ...args) {
    return this.run(join(ROOT, 'node_modules/.bin', name), ...args);
  }

  install(specifier) {
    this.run('npm', 'install', '--no-audit', '--no-fund', specifier);
  }

  importAndRequire() {
    this.write({
      'job.mjs': `import * as lib from 'icu4ts'; console.log(${JOB});`,
      'job.cjs': `const lib = require('icu4ts'); console.log(${JOB});`,
    });
    return ['job.mjs', 'job.cjs'].map((file) => this.run(process.execPath, file));
  }

  remove() {
    rmSync(this.folder, { recursive: true, force: true });
  }
}
