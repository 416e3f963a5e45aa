// The data for servers: every pack, compressed, behind `require` calls that bundlers and file tracers can follow.
import { brotliCompressSync, constants } from 'node:zlib';
import { archiveNameOf, fileNameOf, lineStartOf } from '../../src/server/archive-format.js';
import type { Table } from '../lib/cldr.js';
import type { Pack } from '../lib/pack.js';
import { writeOutput } from './files.js';

/** The two levels above this one save a tenth of the bytes, and take ten times as long. */
const QUALITY = 9;

function compress(text: string): string {
  return brotliCompressSync(text, { params: { [constants.BROTLI_PARAM_QUALITY]: QUALITY } }).toString('base64');
}

export function writeArchives(packs: Iterable<Pack>): void {
  const archives: Table = {};
  for (const { key, data } of packs) {
    const name = archiveNameOf(key);
    archives[name] = (archives[name] ?? '') + lineStartOf(key) + JSON.stringify(data);
  }
  const files: Table<Table> = {};
  for (const [name, text] of Object.entries(archives)) (files[fileNameOf(name)] ??= {})[name] = compress(`${text}\n`);

  for (const [name, file] of Object.entries(files)) {
    writeOutput(`packs/archives/${name}.cjs`, `module.exports = ${JSON.stringify(file, null, 2)};\n`);
  }
  const rows = Object.keys(files)
    .sort()
    .map((name) => `  "${name}": () => require("./archives/${name}.cjs"),\n`);
  writeOutput('packs/archives.cjs', `exports.archiveFiles = {\n${rows.join('')}};\n`);
}
