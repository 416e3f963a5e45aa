import { join } from 'node:path';
import { buildSync } from 'esbuild';

export const REACT_MAJORS = [18, 19];

/** Bundles a program for a browser with the development build of one major version of React, which gives warnings. */
export function bundleWithReact(source, major) {
  const { outputFiles } = buildSync({
    stdin: { contents: source, resolveDir: join(import.meta.dirname, '../..') },
    bundle: true,
    charset: 'utf8',
    platform: 'browser',
    format: 'iife',
    globalName: 'program',
    alias: major === 18 ? { react: 'react-18', 'react-dom': 'react-dom-18' } : {},
    write: false,
  });
  return outputFiles[0].text;
}
