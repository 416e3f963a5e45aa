// Importing `node:fs` would load all of it, promises and streams too, which takes as long as this whole library.
const { readFileSync } = process.getBuiltinModule('node:fs');

// Unset when a bundler has turned this module into CommonJS. Such a server imports its data, as a browser does.
const folder = import.meta.dirname as string | undefined;

/** Reads a pack out of its data module, where the compiler puts the JSON on the line after the key. */
export function readPack(key: string): unknown {
  if (!folder || !/^[\w+-]+(\/[\w+-]+)*$/.test(key)) return undefined;
  let source: string;
  try {
    source = readFileSync(`${folder}/../data/${key}.js`, 'utf8');
  } catch (error) {
    if (['ENOENT', 'ENOTDIR'].includes((error as NodeJS.ErrnoException).code!)) return undefined;
    throw error;
  }
  // Beside a bundled server, the file may be anyone's.
  const opening = `register("${key}",\n`;
  const start = source.indexOf(opening);
  return start < 0 ? undefined : JSON.parse(source.slice(start + opening.length, source.lastIndexOf('\n)')));
}
