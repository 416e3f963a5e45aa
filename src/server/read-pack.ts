import { own } from '../core/arguments.js';
import { BoundedCache } from '../core/cache.js';
import { archiveFiles } from '../packs/archives.cjs';
import { archiveNameOf, fileNameOf, lineStartOf } from './archive-format.js';

/** An archive is needed only until the packs in use have been read, and opens again in about a millisecond. */
const OPEN_ARCHIVES = 48;
/** Enough for a hundred locales. What a formatter or a cache still uses of an older pack stays with that. */
const KEPT_LOCALE_PACKS = 1024;

const opened = new BoundedCache<string, Buffer>(OPEN_ARCHIVES);
const localePacks = new BoundedCache<string, unknown>(KEPT_LOCALE_PACKS);
/** Tables and zones, which are few or small. */
const otherPacks = new Map<string, unknown>();

function openArchive(name: string): Buffer | undefined {
  const compressed = own(own(archiveFiles, fileNameOf(name))?.(), name);
  if (!compressed) return undefined;
  // This is compiled to CommonJS, where an import would become a `require`, which an ES module bundle cannot call.
  const { brotliDecompressSync } = process.getBuiltinModule('node:zlib');
  return opened.set(name, brotliDecompressSync(Buffer.from(compressed, 'base64')));
}

function parsePack(key: string): unknown {
  const name = archiveNameOf(key);
  const archive = opened.get(name) ?? openArchive(name);
  const lineStart = lineStartOf(key);
  const found = archive?.indexOf(lineStart) ?? -1;
  if (!archive || found < 0) return undefined;
  const start = found + lineStart.length;
  return JSON.parse(archive.toString('utf8', start, archive.indexOf('\n', start)));
}

export function readPack(key: string): unknown {
  let pack = otherPacks.get(key) ?? localePacks.get(key);
  if (pack === undefined && (pack = parsePack(key)) !== undefined) {
    (key.startsWith('locale/') ? localePacks : otherPacks).set(key, pack);
  }
  return pack;
}
