import { memoize } from '../../core/cache.js';
import { capitalize, needsCapital } from '../../core/capitalization.js';
import { pushLiteral, type FormatPart } from '../../core/parts.js';
import { DATES } from '../../pattern/packs/calendar-data.js';
import { isWritten, LETTERS, textWidth, type Letter } from '../../pattern/letters.js';
import { quote, splitPattern } from '../../pattern/tokens.js';
import { capitalizationUsage } from '../symbols/field-names.js';
import { fieldWriter } from './field-writers.js';
import type { Layout } from '../setup/layout.js';
import { isPositional } from '../setup/numbering.js';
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

export function withPlainSpaces(text: string, spaces: Layout['plainSpaces']): string {
  return spaces ? text.replace(spaces, ' ') : text;
}

export type TextChange = (text: string) => string;

/** What the layout's context and kind of spaces do to a field's text, if anything. */
export function shownAs(layout: Layout, letter: Letter, count: number, isFirstField: boolean): TextChange | undefined {
  const { locale, context, plainSpaces } = layout;
  if (!isFirstField || !needsCapital(context, DATES.data(locale).capitalization[capitalizationUsage(letter, count)])) {
    return plainSpaces ? (text) => withPlainSpaces(text, plainSpaces) : undefined;
  }
  return (text) => capitalize(withPlainSpaces(text, plainSpaces), locale.language);
}

/** Whether only the locale's digits decide how a field writes a value. A weekday's number depends on the region too. */
function isPlainNumber({ locale, numbering }: Layout, letter: Letter, count: number): boolean {
  const isNumber = !textWidth(letter, count) && LETTERS[letter].field !== 'weekday';
  return isNumber && !numbering[letter] && isPositional(locale, undefined);
}

function compile(layout: Layout): DateWriter {
  const fields: CompiledField[] = [];
  let before = '';
  for (const { letter, count, source, text } of splitPattern(layout.pattern)) {
    const last = fields.at(-1);
    const literal = withPlainSpaces(text, layout.plainSpaces);
    if (isWritten(letter)) {
      const write = fieldWriter(layout, letter, count);
      const shown = shownAs(layout, letter, count, !last);
      const isPlain = isPlainNumber(layout, letter, count);
      const table = textTable(
        layout,
        textKeyOf(layout, letter),
        shown ? (date) => shown(write(date)) : write,
        isPlain ? source : '',
      );
      fields.push({ letter, table, after: '' });
    } else if (last) last.after += literal;
    else before += literal;
  }
  const runs: TextTable[] = [];
  for (const { table, after } of fields) {
    const plainPattern = table.plainPattern && table.plainPattern + quote(after);
    const run = after ? textTable(layout, table.key, (date) => table.write(date) + after, plainPattern) : table;
    const joint = jointTable(layout, runs.at(-1), run);
    if (joint) runs.pop();
    runs.push(joint ?? run);
  }
  return { before, fields, runs };
}

export const writerOf = /* @__PURE__ */ memoize(compile);

export function writeText({ before, runs }: DateWriter, date: ZonedFields): string {
  let text = before;
  for (let i = 0; i < runs.length; i++) {
    const run = textAt(runs[i]!, date);
    // Joining costs a call even where one side is empty.
    text = text === '' ? run : text + run;
  }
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
