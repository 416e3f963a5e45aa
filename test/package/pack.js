// Packs the built checkout once, for all the tests in this folder.
import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ENVIRONMENT, PACKED, ROOT } from './project.js';

rmSync(PACKED, { recursive: true, force: true });
mkdirSync(PACKED, { recursive: true });
const options = { cwd: PACKED, env: ENVIRONMENT, maxBuffer: 1e8, stdio: ['ignore', 'pipe', 'inherit'] };
const [report] = JSON.parse(execFileSync('npm', ['pack', ROOT, '--json', '--ignore-scripts'], options));
writeFileSync(join(PACKED, 'report.json'), JSON.stringify(report));
