// Runs every check on a set of files.
import { basename, join, resolve, sep } from 'node:path';
import { caseFaults, hasPlural } from './cases.js';
import { readCatalogue, type Catalogue } from './catalogue.js';
import { sourceFaults } from './compare.js';
import { filesAt, isFolder } from './files.js';
import { FileError, SEVERITIES, type FindingCode, type KeyedFault, type Position } from './findings.js';
import { indexInFile } from './json.js';
import { examineMessage } from './syntax.js';

export interface CheckSettings {
  readonly locale: string | undefined;
  readonly source: string | undefined;
  readonly hasTags: boolean;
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
}

function checkMessages(
  catalogue: Catalogue,
  source: Catalogue | undefined,
  locale: string | undefined,
  hasTags: boolean,
): { faults: KeyedFault[]; hasPlurals: boolean } {
  const faults = [...catalogue.faults];
  let hasPlurals = false;
  for (const [key, node] of catalogue.messages) {
    const sourceText = source?.messages.get(key)?.value;
    const original = sourceText === undefined ? undefined : examineMessage(sourceText, hasTags).parsed;
    const { parsed, faults: own } = examineMessage(
      node.value,
      hasTags,
      new Set(original?.allArguments.map(({ name }) => name)),
    );
    const cases = parsed ? caseFaults(parsed, locale, catalogue.layout === 'arb') : [];
    const differences = parsed && original ? sourceFaults(parsed, original) : [];
    hasPlurals ||= !!parsed && hasPlural(parsed);
    for (const fault of [...own, ...cases, ...differences]) {
      faults.push({ ...fault, key, index: indexInFile(catalogue.text, node, fault.index) });
    }
  }
  return { faults: faults.sort((a, b) => a.index - b.index), hasPlurals };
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
  const report: Report = { files: [], findings: [], failures: [] };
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
    const locale = (isSource ? undefined : settings.locale) ?? catalogue.locale.id;
    const hasTags = settings.hasTags || catalogue.layout === 'formatjs' || source?.layout === 'formatjs';
    const { faults, hasPlurals } = checkMessages(catalogue, source, locale, hasTags);
    report.files.push({ file, locale: locale ?? null, messages: catalogue.messages.size });
    for (const { index, key, code, message } of faults.filter((fault) => !settings.ignored.has(fault.code))) {
      report.findings.push({ file, ...catalogue.positionOf(index), key, severity: SEVERITIES[code], code, message });
    }
    if (hasPlurals && !locale && !isSource) {
      report.failures.push({
        file,
        message: `${catalogue.locale.problem}, so plurals are not checked. Pass --locale.`,
      });
    }
    if (source && !sharesKeys(catalogue, source)) {
      report.failures.push({ file, message: 'It has no key of the source, so arguments are not compared.' });
    }
  };
  const expand = (path: string): string[] => attempt(path, () => filesAt(path)) ?? [];

  // A source is checked too, since a message of its own that is broken cannot be compared with anything.
  const sourceFiles = settings.source === undefined ? [] : expand(settings.source);
  const sources = new Map(sourceFiles.map((file) => [file, attempt(file, () => readCatalogue(file))]));
  for (const [file, catalogue] of sources) if (catalogue) check(file, catalogue, undefined, true);
  const sourceFolder = sources.size && isFolder(settings.source!) ? settings.source : undefined;

  const done = new Set(sourceFiles.map((file) => resolve(file)));
  for (const file of paths.flatMap(expand)) {
    if (done.has(resolve(file))) continue;
    done.add(resolve(file));
    const catalogue = attempt(file, () => readCatalogue(file));
    if (!catalogue) continue;
    const sourceFile = sourceFolder
      ? attempt(file, () => counterpart(file, sourceFolder, sourceFiles))
      : sourceFiles[0];
    check(file, catalogue, sourceFile === undefined ? undefined : sources.get(sourceFile), false);
  }
  return report;
}
