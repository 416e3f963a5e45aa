import { memoize } from '../../core/cache.js';
import { capitalize, needsCapital } from '../../core/capitalization.js';
import { pushLiteral, type FormatPart } from '../../core/parts.js';
import { DATES } from '../../pattern/packs/calendar-data.js';
import { isWritten, LETTERS, type Letter } from '../../pattern/letters.js';
import { splitPattern } from '../../pattern/tokens.js';
import { capitalizationUsage } from '../symbols/field-names.js';
import { fieldWriter, type FieldWriter } from './field-writers.js';
import type { Layout } from '../setup/layout.js';
import type { ZonedFields } from '../zoned-fields.js';
import { emptyTexts, jointKey, textIndex, textKeyOf, type TextKey } from './text-keys.js';

interface CompiledField {
  readonly letter: Letter;
  readonly write: FieldWriter;
  /** The literal text up to the next field. */
  after: string;
}

/** One field or two, each with the literal after it. */
interface TextRun {
  readonly write: FieldWriter;
  readonly key: TextKey;
  /** The texts that have been written so far, by the value of the key. */
  readonly texts: (string | undefined)[];
}

/** A compiled pattern. */
export interface DateWriter {
  /** The literal text before the first field. */
  readonly before: string;
  readonly fields: readonly CompiledField[];
  /** The same fields, in the form for writing a plain text. */
  readonly runs: readonly TextRun[];
}

export function withPlainSpaces(text: string): string {
  return text.replace(/[\u202f\u2009]/g, ' ');
}

export type TextChange = (text: string) => string;

/** What the layout's context and kind of spaces do to a field's text, if anything. */
export function shownAs(layout: Layout, letter: Letter, count: number, isFirstField: boolean): TextChange | undefined {
  const { locale, context, plainSpaces } = layout;
  const spaces = plainSpaces ? withPlainSpaces : undefined;
  if (!isFirstField || !needsCapital(context, DATES.data(locale).capitalization[capitalizationUsage(letter, count)])) {
    return spaces;
  }
  return (text) => capitalize(spaces ? spaces(text) : text, locale.language);
}

/** Joining strings is the slowest part of writing a date, so a month and a day that are neighbours share one run. */
function runsOf(layout: Layout, fields: readonly CompiledField[]): TextRun[] {
  const runs: TextRun[] = [];
  for (const field of fields) {
    const own: FieldWriter = (date) => field.write(date) + field.after;
    const ownKey = textKeyOf(layout, field.letter);
    const joint = jointKey(runs.at(-1)?.key ?? 0, ownKey);
    const last = joint ? runs.pop() : undefined;
    const key = joint || ownKey;
    runs.push({ write: last ? (date) => last.write(date) + own(date) : own, key, texts: emptyTexts(key) });
  }
  return runs;
}

function compile(layout: Layout): DateWriter {
  const fields: CompiledField[] = [];
  let before = '';
  for (const { letter, count, text } of splitPattern(layout.pattern)) {
    const last = fields.at(-1);
    const literal = layout.plainSpaces ? withPlainSpaces(text) : text;
    if (isWritten(letter)) {
      const write = fieldWriter(layout, letter, count);
      const shown = shownAs(layout, letter, count, !last);
      fields.push({ letter, write: shown ? (date) => shown(write(date)) : write, after: '' });
    } else if (last) last.after += literal;
    else before += literal;
  }
  return { before, fields, runs: runsOf(layout, fields) };
}

export const writerOf = /* @__PURE__ */ memoize(compile);

export function writeText({ before, runs }: DateWriter, date: ZonedFields): string {
  let text = before;
  for (let i = 0; i < runs.length; i++) {
    const run = runs[i]!;
    const index = textIndex(run.key, date);
    text += index < 0 ? run.write(date) : (run.texts[index] ??= run.write(date));
  }
  return text;
}

export function writeParts({ before, fields }: DateWriter, date: ZonedFields, parts: FormatPart[] = []): FormatPart[] {
  pushLiteral(parts, before);
  for (const { letter, write, after } of fields) {
    const value = write(date);
    if (value) parts.push({ type: LETTERS[letter].part, value });
    pushLiteral(parts, after);
  }
  return parts;
}
