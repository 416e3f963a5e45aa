import { checkOneOf } from '../../core/arguments.js';
import { grammarLocaleOf } from '../../locale/negotiation/ancestors.js';
import { ULocale } from '../../server/index.js';
import { UsageError, type Command } from '../command.js';
import { checkLocale } from '../inputs.js';
import { JSON_OPTION } from '../results.js';
import { toJson } from '../terminal.js';
import { checkFiles } from './check-files.js';
import { FORMATS } from './files/formats.js';
import { SEVERITIES, type FindingCode } from './findings.js';
import { APOSTROPHE_RULES } from './rules/dialect.js';
import { placeOf, reportText } from './summary.js';

const CODES = Object.keys(SEVERITIES) as FindingCode[];

/** Only a locale's plural rules are needed, so its script does not matter. */
function checkGrammarLocale(id: string): string {
  return grammarLocaleOf(id) ? new ULocale(id).toLanguageTag() : checkLocale(id);
}

export const checkCommand: Command = {
  name: 'check',
  summary: 'Check translation catalogues',
  operands: ['FILE...'],
  details: `A FILE is JSON, ARB, YAML, PO, Java properties or XLIFF; a folder of such files;
or - for standard input. Its locale comes from the file, its name or its folder.

It finds syntax errors, plural categories that the locale needs, plurals that
lost their number, apostrophes that swallow a placeholder, slips in date
patterns and duplicate keys. Given the source, it also compares arguments, tags
and the keys of selects. The summary says what was left out.

Exit codes: 0 clean, 1 findings, 2 wrong usage or an unreadable file.`,
  options: {
    source: 'The original file, or folder, to compare arguments with',
    locale: 'The locale of the files, in place of their own',
    tags: "Read <b>…</b> as tags (default for FormatJS's layout)",
    apostrophes: `Which apostrophes quote: ${APOSTROPHE_RULES.join(', ')}`,
    nested: 'Check every string, even one that looks like a note',
    format: `For standard input: ${FORMATS.join(', ')}`,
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
      locale: options.locale?.map(checkGrammarLocale)[0],
      source: options.source,
      format: checkOneOf(options.format ?? 'json', FORMATS, 'format'),
      apostrophes:
        options.apostrophes === undefined
          ? undefined
          : checkOneOf(options.apostrophes, APOSTROPHE_RULES, 'rule for apostrophes'),
      isNested: !!options.nested,
      hasTags: !!options.tags,
      ignored: new Set(options.ignore?.map((code) => checkOneOf(code, CODES, 'code to ignore'))),
    });
    const { files, findings, failures } = report;
    const exitCode = failures.length ? 2 : findings.length ? 1 : 0;
    const errors = failures.map((failure) => `${placeOf(failure)}: ${failure.message}`);
    if (options.json) return { output: toJson(report), errors, exitCode };
    return {
      output: files.length ? reportText(report) : undefined,
      errors,
      exitCode,
    };
  },
};
