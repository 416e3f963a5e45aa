import { runInNewContext } from 'node:vm';
import { gzipSync } from 'node:zlib';
import { join } from 'node:path';
import { buildSync } from 'esbuild';

/** Bundles a program for a browser, as a user's build would. */
export function bundle(source) {
  const { outputFiles, metafile } = buildSync({
    stdin: { contents: source, resolveDir: join(import.meta.dirname, '../..') },
    bundle: true,
    minify: true,
    charset: 'utf8',
    platform: 'browser',
    format: 'iife',
    globalName: 'program',
    metafile: true,
    write: false,
  });
  const code = outputFiles[0].text;
  const { inputs } = Object.values(metafile.outputs)[0];
  return {
    code,
    gzippedBytes: gzipSync(code, { level: 9 }).length,
    /** The bytes that each file adds to the bundle, in their order there. */
    files: Object.fromEntries(
      Object.entries(inputs)
        .map(([file, { bytesInOutput }]) => [file, bytesInOutput])
        .filter(([, bytes]) => bytes),
    ),
    /** Runs the program in a fresh realm that forbids generated code, and returns its exports. */
    run: (prelude = '') =>
      runInNewContext(`${prelude};${code};program`, {}, { contextCodeGeneration: { strings: false } }),
  };
}
