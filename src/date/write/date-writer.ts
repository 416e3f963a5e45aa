import { memoize } from '../../core/cache.js';
import { capitalize, needsCapital } from '../../core/capitalization.js';
import { pushLiteral, type FormatPart } from '../../core/parts.js';
import { DATES } from '../../pattern/packs/calendar-data.js';
import { isWritten, LETTERS, type Letter } from '../../pattern/letters.js';
import { splitPattern } from '../../pattern/tokens.js';
import { capitalizationUsage } from '../symbols/field-names.js';
import { fieldWriter } from './field-writers.js';
import { NARROW_SPACES, type Layout } from '../setup/layout.js';
import type { ZonedFields } from '../zoned-fields.js';
import { jointTable, textAt, textKeyOf, textTable, type TextTable } from './text-tables.js';

interface CompiledField {
  readonly letter: Letter;
  readonly table: TextTable;
  /** The literal text up to the next field. */
  after: string;
}

/** A compiled pattern. */
export interface DateWriter {
  /** The literal text before the first field. */
  readonly before: string;
  readonly fields: readonly CompiledField[];
  /** Each field together with the literal after it, since joining strings is the slowest part of writing a date. */
  readonly runs: readonly TextTable[];
}

export function withPlainSpaces(text: string, spaces = NARROW_SPACES): string {
  return text.replace(spaces, ' ');
}

export type TextChange = (text: string) => string;

/** What the layout's context and kind of spaces do to a field's text, if anything. */
export function shownAs(layout: Layout, letter: Letter, count: number, isFirstField: boolean): TextChange | undefined {
  const { locale, context, plainSpaces } = layout;
  const spaces = plainSpaces ? (text: string) => withPlainSpaces(text, plainSpaces) : undefined;
  if (!isFirstField || !needsCapital(context, DATES.data(locale).capitalization[capitalizationUsage(letter, count)])) {
    return spaces;
  }
  return (text) => capitalize(spaces ? spaces(text) : text, locale.language);
}

function compile(layout: Layout): DateWriter {
  const fields: CompiledField[] = [];
  let before = '';
  for (const { letter, count, text } of splitPattern(layout.pattern)) {
    const last = fields.at(-1);
    const literal = layout.plainSpaces ? withPlainSpaces(text, layout.plainSpaces) : text;
    if (isWritten(letter)) {
      const write = fieldWriter(layout, letter, count);
      const shown = shownAs(layout, letter, count, !last);
      const table = textTable(layout, textKeyOf(layout, letter), shown ? (date) => shown(write(date)) : write);
      fields.push({ letter, table, after: '' });
    } else if (last) last.after += literal;
    else before += literal;
  }
  const runs: TextTable[] = [];
  for (const { table, after } of fields) {
    const run = after ? textTable(layout, table.key, (date) => table.write(date) + after) : table;
    const joint = jointTable(layout, runs.at(-1), run);
    if (joint) runs.pop();
    runs.push(joint ?? run);
  }
  return { before, fields, runs };
}

export const writerOf = /* @__PURE__ */ memoize(compile);

export function writeText({ before, runs }: DateWriter, date: ZonedFields): string {
  let text = before;
  for (let i = 0; i < runs.length; i++) text += textAt(runs[i]!, date);
  return text;
}

export function writeParts({ before, fields }: DateWriter, date: ZonedFields, parts: FormatPart[] = []): FormatPart[] {
  pushLiteral(parts, before);
  for (const { letter, table, after } of fields) {
    const value = textAt(table, date);
    if (value) parts.push({ type: LETTERS[letter].part, value });
    pushLiteral(parts, after);
  }
  return parts;
}
