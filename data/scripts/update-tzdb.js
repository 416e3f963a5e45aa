// Takes in a release of the tz database, rebuilds the data and compares it with zdump.
// Usage, after a build: npm run tzdb [-- path/to/tzdata.zi]. The default is the system's file.
import { execFileSync } from 'node:child_process';
import { copyFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { readTzdb, TZDATA_FILE } from '../lib/tzdb-source.js';

const [file = '/usr/share/zoneinfo/tzdata.zi'] = process.argv.slice(2);
const [present, offered] = [readTzdb().version, readTzdb(file).version];
if (offered < present) throw new Error(`${file} is release ${offered}, which is older than ${present}`);
copyFileSync(file, TZDATA_FILE);
console.log(`The tz database was ${present} and is now ${offered}.`);

// Each step needs a process of its own, since this one would keep the modules of the former release.
function run(script) {
  const path = fileURLToPath(new URL(script, import.meta.url));
  execFileSync(process.execPath, ['--import', 'tsx', path], { stdio: 'inherit' });
}

run('../build.ts');
run('compare-with-zdump.js');
