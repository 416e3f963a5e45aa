import { checkOneOf } from '../../core/arguments.js';
import { UsageError, type Command } from '../command.js';
import { checkLocale } from '../inputs.js';
import { JSON_OPTION } from '../results.js';
import { isolate, printable, toJson } from '../terminal.js';
import { checkFiles, type Finding, type Report } from './check-files.js';
import { SEVERITIES, type FindingCode, type Position } from './findings.js';

const CODES = Object.keys(SEVERITIES) as FindingCode[];

function placeOf({ file, line, column }: { file: string } & Partial<Position>): string {
  return line ? `${file}:${line}:${column}` : file;
}

function findingLine(finding: Finding): string {
  const { severity, key, message, code } = finding;
  const [place, name, text] = [placeOf(finding), key, message].map(printable);
  return `${place}: ${severity}: ${isolate(name!)}: ${isolate(text!, 'ltr')} [${code}]`;
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

function summary({ files, findings, failures }: Report): string {
  const messages = files.reduce((sum, file) => sum + file.messages, 0);
  const errors = findings.filter(({ severity }) => severity === 'error').length;
  const found = findings.length
    ? `${counted(errors, 'error')} and ${counted(findings.length - errors, 'warning')}`
    : 'No findings';
  const failed = new Set(failures.map(({ file }) => file)).size;
  const rest = failed ? ` ${counted(failed, 'file')} could not be checked in full.` : '';
  return `${found} in ${counted(messages, 'message')} of ${counted(files.length, 'file')}.${rest}`;
}

export const checkCommand: Command = {
  name: 'check',
  summary: 'Check translation catalogues',
  operands: ['FILE...'],
  details: `A FILE is flat or nested JSON, FormatJS or ARB; a folder of such files; or - for
standard input. Its locale comes from the file, its name or its folder.

It finds syntax errors, plural categories that the locale needs, apostrophes
that swallow a placeholder, slips in date patterns and duplicate keys.

Exit codes: 0 clean, 1 findings, 2 wrong usage or an unreadable file.`,
  options: {
    source: 'The original file, or folder, to compare arguments with',
    locale: 'The locale of the files, in place of their own',
    tags: "Read <b>…</b> as tags (default for FormatJS's layout)",
    ignore: 'Leave out a kind of finding; may be repeated',
    ...JSON_OPTION,
  },
  examples: [
    'locales --source locales/en.json',
    'lib/l10n/*.arb --ignore missing-rare-plural',
    'messages.json --locale pl --json',
  ],
  run(paths, options) {
    if ((options.locale?.length ?? 0) > 1) throw new UsageError('check takes one --locale, for all of its files.');
    const report = checkFiles(paths, {
      locale: options.locale?.map(checkLocale)[0],
      source: options.source,
      hasTags: !!options.tags,
      ignored: new Set(options.ignore?.map((code) => checkOneOf(code, CODES, 'code to ignore'))),
    });
    const { files, findings, failures } = report;
    const exitCode = failures.length ? 2 : findings.length ? 1 : 0;
    const errors = failures.map((failure) => `${placeOf(failure)}: ${failure.message}`);
    if (options.json) return { output: toJson(report), errors, exitCode };
    return {
      output: files.length ? [...findings.map(findingLine), summary(report)].join('\n') : undefined,
      errors,
      exitCode,
    };
  },
};
