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
import { emptyTexts, textIndex, textKeyOf, type TextKey } from './text-keys.js';

interface Step {
  readonly letter: string;
  readonly write: FieldWriter;
  /** The literal text up to the next field. */
  after: string;
  readonly key: TextKey;
  /** The field's texts, each with the literal after it, as far as they have been needed. */
  readonly texts: (string | undefined)[];
}

/** A compiled pattern. */
export interface DateWriter {
  /** The literal text before the first field. */
  readonly before: string;
  readonly steps: readonly Step[];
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

function compile(layout: Layout): DateWriter {
  const steps: Step[] = [];
  let before = '';
  for (const { letter, count, text } of splitPattern(layout.pattern)) {
    const last = steps.at(-1);
    const literal = layout.plainSpaces ? withPlainSpaces(text) : text;
    if (letter && letter !== 'l') {
      const write = fieldWriter(layout, letter, count);
      const shown = shownAs(layout, letter, count, !last);
      const key = textKeyOf(layout, letter);
      steps.push({
        letter,
        write: shown ? (moment) => shown(write(moment)) : write,
        after: '',
        key,
        texts: emptyTexts(key),
      });
    } else if (last) last.after += literal;
    else before += literal;
  }
  return { before, steps };
}

export const writerOf = /* @__PURE__ */ memoize(compile);

export function writeText({ before, steps }: DateWriter, moment: Moment): string {
  let text = before;
  for (let i = 0; i < steps.length; i++) {
    const step = steps[i]!;
    const index = textIndex(step.key, moment);
    text += index < 0 ? step.write(moment) + step.after : (step.texts[index] ??= step.write(moment) + step.after);
  }
  return text;
}

export function writeParts({ before, steps }: DateWriter, moment: Moment, parts: FormatPart[] = []): FormatPart[] {
  pushLiteral(parts, before);
  for (const { letter, write, after } of steps) {
    const value = write(moment);
    if (value) parts.push({ type: partTypeOf(letter), value });
    pushLiteral(parts, after);
  }
  return parts;
}
