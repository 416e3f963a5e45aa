// Writes a report as text.
import { isolate, printable } from '../terminal.js';
import type { Finding, Report } from './check-files.js';
import type { Position } from './findings.js';
import { OMISSIONS, type Omission } from './left-out.js';

const MAX_EXAMPLES = 3;
const MAX_EXAMPLE_LENGTH = 60;

export function placeOf({ file, line, column }: { file: string } & Partial<Position>): string {
  return line ? `${file}:${line}:${column}` : file;
}

function findingLine(finding: Finding): string {
  const { severity, key, message, code } = finding;
  const [place, name, text] = [placeOf(finding), key, message].map(printable);
  return `${place}: ${severity}: ${isolate(name!)}: ${isolate(text!, 'ltr')} [${code}]`;
}

function counted(count: number, one: string, several = `${one}s`): string {
  return `${count} ${count === 1 ? one : several}`;
}

function totals({ files, findings, failures }: Report): string {
  const messages = files.reduce((sum, file) => sum + file.messages, 0);
  const errors = findings.filter(({ severity }) => severity === 'error').length;
  const found = findings.length
    ? `${counted(errors, 'error')} and ${counted(findings.length - errors, 'warning')}`
    : 'No findings';
  const failed = new Set(failures.map(({ file }) => file)).size;
  const rest = failed ? ` ${counted(failed, 'file')} could not be checked in full.` : '';
  return `${found} in ${counted(messages, 'message')} of ${counted(files.length, 'file')}.${rest}`;
}

/** In a PO file the key is the whole original. */
function shortened(key: string): string {
  return key.length > MAX_EXAMPLE_LENGTH ? `${[...key].slice(0, MAX_EXAMPLE_LENGTH).join('')}…` : key;
}

function omissionLines(leftOut: readonly Omission[]): string[] {
  return Object.entries(OMISSIONS).flatMap(([kind, [one, several]]) => {
    const names = leftOut
      .filter((each) => each.kind === kind)
      .flatMap(({ file, keys }) => keys?.map(shortened) ?? file);
    if (!names.length) return [];
    const distinct = [...new Set(names)];
    const examples = distinct.slice(0, MAX_EXAMPLES).map((name) => isolate(printable(name)));
    if (distinct.length > MAX_EXAMPLES) examples.push('…');
    return `Left out ${counted(names.length, one, several)}: ${examples.join(', ')}`;
  });
}

export function reportText(report: Report): string {
  return [...report.findings.map(findingLine), ...omissionLines(report.leftOut), totals(report)].join('\n');
}
