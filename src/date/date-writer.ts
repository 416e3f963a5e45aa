import { memoize } from '../core/cache.js';
import { capitalize, needsCapital } from '../core/capitalization.js';
import { pushLiteral, type FormatPart } from '../core/parts.js';
import { DATES } from '../pattern/calendar-data.js';
import { partTypeOf } from '../pattern/part-types.js';
import { splitPattern } from '../pattern/tokens.js';
import { capitalizationUsage } from './field-names.js';
import { fieldWriter, type FieldWriter } from './field-writers.js';
import type { Layout } from './layout.js';
import type { Moment } from './moment.js';
import { emptyTexts, jointKey, textIndex, textKeyOf, type TextKey } from './text-keys.js';

interface Field {
  readonly letter: string;
  readonly write: FieldWriter;
  /** The literal text up to the next field. */
  after: string;
}

/** One field or two, each with the literal after it. */
interface Run {
  readonly write: FieldWriter;
  readonly key: TextKey;
  /** As far as they have been needed. */
  readonly texts: (string | undefined)[];
}

/** A compiled pattern. */
export interface DateWriter {
  /** The literal text before the first field. */
  readonly before: string;
  readonly fields: readonly Field[];
  /** The same fields, in the form for writing a plain text. */
  readonly runs: readonly Run[];
}

export function withPlainSpaces(text: string): string {
  return text.replace(/[\u202f\u2009]/g, ' ');
}

export type TextChange = (text: string) => string;

/** What the layout's context and kind of spaces do to a field's text, if anything. */
export function shownAs(layout: Layout, letter: string, count: number, isFirstField: boolean): TextChange | undefined {
  const { locale, context, plainSpaces } = layout;
  const spaces = plainSpaces ? withPlainSpaces : undefined;
  if (!isFirstField || !needsCapital(context, DATES.data(locale).capitalization[capitalizationUsage(letter, count)])) {
    return spaces;
  }
  return (text) => capitalize(spaces ? spaces(text) : text, locale.language);
}

/** Most of the time for a date goes to joining texts, so neighbours are joined beforehand where a table can hold them. */
function runsOf(layout: Layout, fields: readonly Field[]): Run[] {
  const runs: Run[] = [];
  for (const field of fields) {
    const own: FieldWriter = (moment) => field.write(moment) + field.after;
    const ownKey = textKeyOf(layout, field.letter);
    const joint = jointKey(runs.at(-1)?.key ?? 0, ownKey);
    const last = joint ? runs.pop() : undefined;
    const key = joint || ownKey;
    runs.push({ write: last ? (moment) => last.write(moment) + own(moment) : own, key, texts: emptyTexts(key) });
  }
  return runs;
}

function compile(layout: Layout): DateWriter {
  const fields: Field[] = [];
  let before = '';
  for (const { letter, count, text } of splitPattern(layout.pattern)) {
    const last = fields.at(-1);
    const literal = layout.plainSpaces ? withPlainSpaces(text) : text;
    if (letter && letter !== 'l') {
      const write = fieldWriter(layout, letter, count);
      const shown = shownAs(layout, letter, count, !last);
      fields.push({ letter, write: shown ? (moment) => shown(write(moment)) : write, after: '' });
    } else if (last) last.after += literal;
    else before += literal;
  }
  return { before, fields, runs: runsOf(layout, fields) };
}

export const writerOf = /* @__PURE__ */ memoize(compile);

export function writeText({ before, runs }: DateWriter, moment: Moment): string {
  let text = before;
  for (let i = 0; i < runs.length; i++) {
    const run = runs[i]!;
    const index = textIndex(run.key, moment);
    text += index < 0 ? run.write(moment) : (run.texts[index] ??= run.write(moment));
  }
  return text;
}

export function writeParts({ before, fields }: DateWriter, moment: Moment, parts: FormatPart[] = []): FormatPart[] {
  pushLiteral(parts, before);
  for (const { letter, write, after } of fields) {
    const value = write(moment);
    if (value) parts.push({ type: partTypeOf(letter), value });
    pushLiteral(parts, after);
  }
  return parts;
}
