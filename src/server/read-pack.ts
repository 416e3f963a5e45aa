import { own } from '../core/arguments.js';
import { archiveFiles } from '../packs/archives.cjs';
import { archiveNameOf, fileNameOf, lineStartOf } from './archive-format.js';

const opened = new Map<string, Buffer>();

function openArchive(name: string): Buffer | undefined {
  if (opened.has(name)) return opened.get(name);
  const compressed = own(own(archiveFiles, fileNameOf(name))?.(), name);
  if (!compressed) return undefined;
  // This is compiled to CommonJS, where an import would become a `require`, which an ES module bundle cannot call.
  const { brotliDecompressSync } = process.getBuiltinModule('node:zlib');
  const archive = brotliDecompressSync(Buffer.from(compressed, 'base64'));
  opened.set(name, archive);
  return archive;
}

export function readPack(key: string): unknown {
  const archive = openArchive(archiveNameOf(key));
  const lineStart = lineStartOf(key);
  const found = archive?.indexOf(lineStart) ?? -1;
  if (!archive || found < 0) return undefined;
  const start = found + lineStart.length;
  return JSON.parse(archive.toString('utf8', start, archive.indexOf('\n', start)));
}
