// Finds the entries of a PO file and where their fields are. The parser gives no places, and passes over broken lines.
import type { Catalogue } from './catalogue.js';

export interface Field {
  readonly keyword: string;
  /** After the first quote, and at the last one. */
  readonly start: number;
  end: number;
}

export interface Entry {
  /** With the comments before it. */
  readonly start: number;
  readonly fields: Field[];
}

const KEYWORD = /^(?:msgctxt|msgid_plural|msgid|msgstr(?:\[\d{1,2}\])?)(?=[\s"]|$)/;
/** What each field may come after. */
const PREDECESSORS: readonly [RegExp, RegExp][] = [
  [/^msgctxt$/, /^$|^msgstr/],
  [/^msgid$/, /^$|^msgstr|^msgctxt$/],
  [/^(msgid_plural|msgstr)$/, /^msgid$/],
  [/^msgstr\[/, /^msgid_plural$|^msgstr\[/],
];

function stringProblem(quoted: string): string | undefined {
  if (!quoted.startsWith('"')) return 'Expected msgid, msgstr, a comment, or text in straight double quotes';
  const rest = quoted.slice(1).replace(/\\./gs, '');
  if (!rest.includes('"')) return 'A string is not closed on its line';
  return rest.indexOf('"') < rest.length - 1 ? 'Text follows the closing quote; write \\" for a quote' : undefined;
}

export function findEntries(catalogue: Catalogue): Entry[] {
  const entries: Entry[] = [];
  const invalid = (problem: string, index: number): Error => catalogue.error(`Invalid PO. ${problem}.`, index);
  let last: Field | undefined;
  let commentStart: number | undefined;
  for (const { 0: untrimmed, index } of catalogue.text.matchAll(/\S[^\n]*/g)) {
    const line = untrimmed.trimEnd();
    if (line.startsWith('#')) {
      commentStart ??= index;
      continue;
    }
    const keyword = KEYWORD.exec(line)?.[0] ?? '';
    const quoted = line.slice(keyword.length).trimStart();
    const end = index + line.length - 1;
    const quote = end + 1 - quoted.length;
    const problem = stringProblem(quoted);
    if (problem) throw invalid(problem, quote);
    const previous = last?.keyword ?? '';
    const startsEntry = keyword === 'msgctxt' || (keyword === 'msgid' && previous !== 'msgctxt');
    if (commentStart !== undefined && !startsEntry) throw invalid('A comment is inside an entry', commentStart);
    if (keyword) {
      if (!PREDECESSORS.find(([field]) => field.test(keyword))![1].test(previous)) {
        throw invalid(`${keyword} cannot ${last ? `follow ${previous}` : 'come first'}`, index);
      }
      if (startsEntry) entries.push({ start: commentStart ?? index, fields: [] });
      entries.at(-1)!.fields.push((last = { keyword, start: quote + 1, end }));
    } else if (last) last.end = end;
    else throw invalid('Expected msgid', index);
    commentStart = undefined;
  }
  if (last && !last.keyword.startsWith('msgstr')) throw invalid('The last entry has no msgstr', last.end);
  return entries;
}
