// An empty project outside the checkout, into which the package is installed as a user would install it.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

export const ROOT = join(import.meta.dirname, '../..');

/** Where pack.js leaves the tarball, and npm's report on it. */
export const PACKED = join(ROOT, 'node_modules/.cache/package');
export const packReport = () => JSON.parse(readFileSync(join(PACKED, 'report.json'), 'utf8'));
export const tarball = () => join(PACKED, packReport().filename);

/** What `npm run` sets would make npm act on the checkout. The rest keeps the tools from calling home. */
export const ENVIRONMENT = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(npm_(?!config_(registry|cache))|NODE_ENV)/.test(name)),
  ),
  DENO_NO_UPDATE_CHECK: '1',
  DO_NOT_TRACK: '1',
  NEXT_TELEMETRY_DISABLED: '1',
  YARN_ENABLE_TELEMETRY: '0',
};

export class Project {
  folder = mkdtempSync(join(tmpdir(), 'icu4ts-user-'));

  constructor(manifest = {}) {
    this.write({ 'package.json': JSON.stringify({ name: 'user', private: true, ...manifest }) });
  }

  /** One of docs/examples, with its dependencies and the tarball installed. */
  static ofExample(name) {
    const project = new Project();
    const filter = (path) => !/[\\/](node_modules|\.next|dist)$/.test(path);
    cpSync(join(ROOT, 'docs/examples', name), project.folder, { recursive: true, filter });
    project.install(`icu4ts@${tarball()}`);
    return project;
  }

  path(...names) {
    return join(this.folder, ...names);
  }

  write(files) {
    for (const [name, text] of Object.entries(files)) {
      mkdirSync(dirname(this.path(name)), { recursive: true });
      writeFileSync(this.path(name), text);
    }
  }

  /** Gives the standard output, and throws with all the output if the command fails. */
  run(command, ...args) {
    try {
      const options = { cwd: this.folder, env: ENVIRONMENT, encoding: 'utf8', stdio: 'pipe', maxBuffer: 1e8 };
      return execFileSync(command, args, options).trim();
    } catch (error) {
      throw new Error(`${command} ${args.join(' ')}\n${error.stdout}${error.stderr}`, { cause: error });
    }
  }

  node(...args) {
    return this.run(process.execPath, ...args);
  }

  /** Runs a tool that is installed in the project. */
  bin(name, ...args) {
    return this.run(this.path('node_modules/.bin', name), ...args);
  }

  /** Runs one of the checkout's development tools in the project. */
  tool(name, ...args) {
    return this.run(join(ROOT, 'node_modules/.bin', name), ...args);
  }

  install(...specifiers) {
    this.run('npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...specifiers);
  }

  remove() {
    rmSync(this.folder, { recursive: true, force: true });
  }
}
