import type { FormatPart } from '../core/parts.js';
import { makeLayout, type Layout } from '../date/setup/layout.js';
import { withPlainSpaces, writeParts, writerOf, writeText, type DateWriter } from '../date/write/date-writer.js';
import { textAt, type TextTable } from '../date/write/text-tables.js';
import type { ZonedFields } from '../date/zoned-fields.js';
import { isZoneLetter, LETTERS } from '../pattern/letters.js';
import { splitPattern } from '../pattern/tokens.js';
import { markSources, type IntervalPart } from './interval-parts.js';
import { isLaterFirst } from './patterns/interval-table.js';
import type { IntervalRequest, Presentation } from './patterns/presentations.js';

/** A pattern with the end that it shows, or else literal text. */
type Section = { readonly pattern: string; readonly isEnd: boolean } | string;

interface CompiledSection {
  readonly writer: DateWriter;
  readonly isEnd: boolean;
}

/** Puts sections into the places `{0}` and `{1}` of a template. `literal` gives the text of what lies between. */
function fill(template: string, places: readonly Section[][], literal: (text: string) => string): Section[] {
  return template.split(/\{([01])\}/).flatMap((text, index) => (index % 2 ? places[Number(text)]! : [literal(text)]));
}

function unquote(pattern: string): string {
  return splitPattern(pattern)
    .map(({ text }) => text)
    .join('');
}

function sectionsOf(presentation: Presentation, layout: Layout, { table, dateTimeFormat }: IntervalRequest): Section[] {
  const start = (pattern: string): Section[] => [{ pattern, isEnd: false }];
  const both = (pattern: string): Section[] =>
    fill(table.intervalFallback, [start(pattern), [{ pattern, isEnd: true }]], String);
  switch (presentation.kind) {
    case 'single':
      return start(layout.pattern);
    case 'split':
      return [
        { pattern: presentation.first, isEnd: presentation.laterFirst },
        { pattern: presentation.second, isEnd: !presentation.laterFirst },
      ];
    case 'whole':
      return both(presentation.pattern);
    case 'times':
      return fill(dateTimeFormat, [both(presentation.time), start(presentation.date)], unquote);
  }
}

function compile(sections: readonly Section[], layout: Layout): CompiledSection[] {
  const firstPattern = sections.find((section) => typeof section !== 'string');
  return sections.filter(Boolean).map((section) => {
    if (typeof section === 'string') {
      const before = withPlainSpaces(section, layout.plainSpaces);
      return { writer: { before, fields: [], runs: [] }, isEnd: false };
    }
    const { pattern, isEnd } = section;
    const context = section === firstPattern ? layout.context : 'capitalization-none';
    return {
      writer: writerOf(makeLayout({ ...layout, recipe: { pattern, finish: layout.recipe.finish }, context })),
      isEnd,
    };
  });
}

function differIn(tables: readonly TextTable[], from: ZonedFields, to: ZonedFields): boolean {
  for (const table of tables) if (textAt(table, from) !== textAt(table, to)) return true;
  return false;
}

/** One way to show an interval, ready to write. */
export class CompiledPresentation {
  readonly isSingle: boolean;
  /** Whether each end has its own zone. */
  readonly repeatsZone: boolean;
  readonly #sections: readonly CompiledSection[];
  readonly #laterFirst: boolean;
  /** The fields that are written for both ends. */
  readonly #repeated: readonly TextTable[];
  readonly #zones: readonly TextTable[];

  constructor(presentation: Presentation, layout: Layout, request: IntervalRequest) {
    const sections = compile(sectionsOf(presentation, layout, request), layout);
    const fieldsOf = (end: boolean): DateWriter['fields'] =>
      sections.flatMap(({ writer, isEnd }) => (isEnd === end ? writer.fields : []));
    const [ofStart, ofEnd] = [fieldsOf(false), fieldsOf(true)];
    const partsOfEnd = new Set(ofEnd.map(({ letter }) => LETTERS[letter].part));
    const repeated = ofStart.filter(({ letter }) => partsOfEnd.has(LETTERS[letter].part));

    this.isSingle = presentation.kind === 'single';
    this.repeatsZone = repeated.some(({ letter }) => isZoneLetter(letter));
    this.#sections = sections;
    this.#laterFirst = presentation.kind === 'split' ? presentation.laterFirst : isLaterFirst(request.table);
    this.#repeated = repeated.map(({ table }) => table);
    this.#zones = [...ofStart, ...ofEnd].filter(({ letter }) => isZoneLetter(letter)).map(({ table }) => table);
  }

  /** Whether it would write the same text for both ends. */
  repeatsItself(from: ZonedFields, to: ZonedFields): boolean {
    return this.#repeated.length > 0 && !differIn(this.#repeated, from, to);
  }

  /** Whether its zone has another text at each end. */
  zonesDiffer(from: ZonedFields, to: ZonedFields): boolean {
    return differIn(this.#zones, from, to);
  }

  text(from: ZonedFields, to: ZonedFields): string {
    let text = '';
    for (const { writer, isEnd } of this.#sections) text += writeText(writer, isEnd ? to : from);
    return text;
  }

  parts(from: ZonedFields, to: ZonedFields): IntervalPart[] {
    const parts: FormatPart[] = [];
    for (const { writer, isEnd } of this.#sections) writeParts(writer, isEnd ? to : from, parts);
    return markSources(parts, this.isSingle, this.#laterFirst);
  }
}
