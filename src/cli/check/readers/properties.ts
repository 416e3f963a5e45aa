// Reads Java's .properties files.
import type { Pair } from 'dot-properties';
import type { Catalogue } from './catalogue.js';
import { propertiesParser } from './parsers.js';
import { placed, readBackslash, type Spelling } from './places.js';

const SPELLING: Spelling = { escape: /\\(?:u.{4}|[^])/y, read: readBackslash };

export function readProperties(catalogue: Catalogue): void {
  const { text } = catalogue;
  for (const line of propertiesParser().parseLines(text, true)) {
    if (line.type !== 'PAIR') continue;
    const { key, value, range } = line as Required<Pair>;
    const [start, , valueStart, end] = range;
    // The parser lets this pass, but Java refuses the whole file.
    const malformed = [...text.slice(start, end).matchAll(/\\(?:u[\da-fA-F]{4}|[^])/g)].find(
      ([each]) => each === '\\u',
    );
    if (malformed) {
      const problem = 'Invalid properties. \\u needs four hexadecimal digits; write \\\\ for a backslash.';
      throw catalogue.error(problem, start + malformed.index);
    }
    catalogue.add(key, { ...placed(text, valueStart, Math.min(end, text.length), value, SPELLING), start });
  }
}
