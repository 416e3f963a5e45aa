// Runs every check on a set of files.
import { basename, join, resolve, sep } from 'node:path';
import { filesAt, isFolder } from './files/find.js';
import { formatOfName, type FileFormat } from './files/formats.js';
import { FileError, SEVERITIES, type FindingCode, type Position } from './findings.js';
import type { Omission } from './left-out.js';
import type { Catalogue } from './readers/catalogue.js';
import { readCatalogue } from './readers/read.js';
import type { Dialect } from './rules/dialect.js';
import { checkMessages } from './rules/messages.js';

export interface CheckSettings {
  readonly locale: string | undefined;
  readonly source: string | undefined;
  /** For the files whose names do not tell it. */
  readonly format: FileFormat;
  readonly apostrophes: Dialect['apostrophes'] | undefined;
  readonly hasTags: boolean;
  readonly isNested: boolean;
  readonly ignored: ReadonlySet<FindingCode>;
}

export interface Finding extends Position {
  readonly file: string;
  readonly key: string;
  readonly severity: 'error' | 'warning';
  readonly code: FindingCode;
  readonly message: string;
}

export interface Report {
  readonly files: { file: string; locale: string | null; messages: number }[];
  readonly findings: Finding[];
  /** What kept a file from being checked in full. */
  readonly failures: ({ file: string; message: string } & Partial<Position>)[];
  readonly leftOut: Omission[];
}

function sharesKeys({ messages }: Catalogue, source: Catalogue): boolean {
  return !messages.size || [...messages.keys()].some((key) => source.messages.has(key));
}

/** Of the files in a source folder, the one whose path within it is the longest ending of the translation's. */
function counterpart(file: string, folder: string, sources: readonly string[]): string {
  const ending = (source: string): string => sep + resolve(source).slice(resolve(folder).length + 1);
  const matches = sources.filter((source) => resolve(file).endsWith(ending(source)));
  if (!matches.length) throw new FileError(`There is no ${join(folder, basename(file))} to compare it with.`);
  return matches.reduce((longest, source) => (source.length > longest.length ? source : longest));
}

export function checkFiles(paths: readonly string[], settings: CheckSettings): Report {
  const report: Report = { files: [], findings: [], failures: [], leftOut: [] };
  const attempt = <Result>(file: string, run: () => Result): Result | undefined => {
    try {
      return run();
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      report.failures.push({ file, ...error.position, message: error.message });
      return undefined;
    }
  };
  const check = (file: string, catalogue: Catalogue, source: Catalogue | undefined, isSource: boolean): void => {
    const isOriginal = isSource || catalogue.isTemplate;
    const locale = (isOriginal ? undefined : settings.locale) ?? catalogue.locale.id;
    const dialect = {
      ...catalogue.dialect,
      apostrophes: settings.apostrophes ?? catalogue.dialect.apostrophes,
      hasTags: settings.hasTags || catalogue.dialect.hasTags || !!source?.dialect.hasTags,
    };
    const { faults, hasPlurals } = checkMessages(catalogue, source, locale, dialect);
    if (!catalogue.text.trim()) report.leftOut.push({ file, kind: 'empty' });
    for (const [kind, keys] of catalogue.leftOut) report.leftOut.push({ file, kind, keys });
    report.files.push({ file, locale: locale ?? null, messages: catalogue.messages.size });
    for (const { index, key, code, message } of faults.filter((fault) => !settings.ignored.has(fault.code))) {
      report.findings.push({ file, ...catalogue.positionOf(index), key, severity: SEVERITIES[code], code, message });
    }
    if (hasPlurals && !locale && !isOriginal) {
      report.failures.push({
        file,
        message: `${catalogue.locale.problem}, so plurals are not checked. Pass --locale.`,
      });
    }
    if (source && !sharesKeys(catalogue, source)) {
      report.failures.push({ file, message: 'It has no key of the source, so arguments are not compared.' });
    }
  };
  const expand = (path: string): string[] => attempt(path, () => filesAt(path, report.leftOut)) ?? [];
  const read = (file: string, isSource: boolean): Catalogue | undefined =>
    attempt(file, () => readCatalogue(file, formatOfName(file) ?? settings.format, { ...settings, isSource }));

  // A source is checked too, since a message of its own that is broken cannot be compared with anything.
  const sourceFiles = settings.source === undefined ? [] : expand(settings.source);
  const sources = new Map(sourceFiles.map((file) => [file, read(file, true)]));
  for (const [file, catalogue] of sources) if (catalogue) check(file, catalogue, undefined, true);
  const sourceFolder = sources.size && isFolder(settings.source!) ? settings.source : undefined;

  const done = new Set(sourceFiles.map((file) => resolve(file)));
  for (const file of paths.flatMap(expand)) {
    if (done.has(resolve(file))) continue;
    done.add(resolve(file));
    const catalogue = read(file, false);
    if (!catalogue) continue;
    const sourceFile = sourceFolder
      ? attempt(file, () => counterpart(file, sourceFolder, sourceFiles))
      : sourceFiles[0];
    check(file, catalogue, sourceFile === undefined ? undefined : sources.get(sourceFile), false);
  }
  // A source folder may be inside a folder to check, and a file that a folder left out may be named on its own.
  const distinct = new Map(report.leftOut.map((each) => [`${each.kind} ${resolve(each.file)}`, each]));
  return {
    ...report,
    leftOut: [...distinct.values()].filter(
      ({ file, kind, keys }) => keys ?? (kind === 'empty' || !done.has(resolve(file))),
    ),
  };
}
