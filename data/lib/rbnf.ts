// Reads the rule files of cldr-rbnf.
import { existsSync, readFileSync } from 'node:fs';
import { packagePath, ROOT } from './cldr.js';

/** Each rule set's text by its name, in the order of the file, without line breaks and ICU's parsing rules. */
export function splitRuleSets(rules: string): Map<string, string> {
  const sets = rules
    .trim()
    .split(/\s*^\s*(?=%)/m)
    .map((text): [string, string] => [text.slice(0, text.indexOf(':')), text.replace(/\n\s*/g, '')]);
  return new Map(sets.filter(([name]) => name !== '%%lenient-parse'));
}

/** The locale's own rules of a group such as `SpelloutRules`, without inheritance. */
export function ownRules(locale: string, group: string): string | undefined {
  const file = packagePath(
    'cldr-rbnf',
    'rbnf',
    `${locale === ROOT ? 'root' : locale.replaceAll('-', '_')}-${group}.txt`,
  );
  return existsSync(file) ? readFileSync(file, 'utf8') : undefined;
}
