// Runs a command in each locale, and lays out what it gives.
import { ULocale } from '../server/index.js';
import type { Outcome } from './command.js';
import { checkLocale } from './inputs.js';
import type { Options } from './options.js';
import { printableLines, table, toJson } from './terminal.js';

export const LOCALE_OPTION = { locale: "A locale; repeat it for a table (default: the system's)" };
export const ZONE_OPTION = { zone: "An IANA id or an offset (default: the system's)" };
export const JSON_OPTION = { json: 'Write JSON' };

/** With an `error`, the locale has no result, and the others still show theirs. */
export type Result = Readonly<Record<string, unknown>> & { readonly error?: string };

/** One locale shows only the first of `columns`, so that a script can use the output as it is. */
export function inEachLocale(options: Options, columns: readonly string[], run: (locale: string) => Result): Outcome {
  const locales = options.locale?.map(checkLocale) ?? [ULocale.getDefault().toLanguageTag()];
  const results = locales.map((locale): Result & { locale: string } => ({ locale, ...run(locale) }));
  const exitCode = results.some(({ error }) => error) ? 1 : 0;
  if (options.json) return { output: toJson(results), exitCode };

  const cellsOf = (result: Result): string[] => columns.map((column) => String(result[column]));
  if (results.length === 1) {
    const result = results[0]!;
    return result.error ? { errors: [result.error], exitCode } : { output: printableLines(cellsOf(result)[0]!) };
  }
  const rows = results.map((result) => [result.locale, ...(result.error ? ['-'] : cellsOf(result))]);
  const errors = results.flatMap(({ locale, error }) => (error ? `${locale}: ${error}` : []));
  return { output: table(rows), errors, exitCode };
}
