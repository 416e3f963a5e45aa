import type { FormatPart } from '../core/parts.js';
import { withPlainSpaces, writeParts, writerOf, writeText, type DateWriter } from '../date/write/date-writer.js';
import { makeLayout, type Layout } from '../date/setup/layout.js';
import type { ZonedFields } from '../date/zoned-fields.js';
import { bestPattern } from '../pattern/generator/best-pattern.js';
import { DATES } from '../pattern/packs/calendar-data.js';
import { localeRules } from '../pattern/generator/generator-rules.js';
import { splitPattern } from '../pattern/tokens.js';
import { largestDifference } from './differences.js';
import { markSources, type IntervalPart } from './interval-parts.js';
import { presentations, type Presentation } from './patterns/presentations.js';
import { isLaterFirst, type IntervalTable } from './patterns/interval-table.js';

/** A pattern with the end that it shows, or else literal text. */
type Section = { readonly pattern: string; readonly isEnd: boolean } | string;

interface CompiledSection {
  readonly writer: DateWriter;
  readonly isEnd: boolean;
}

const MEDIUM = 2;

/** Puts sections into the places `{0}` and `{1}` of a template. `literal` gives the text of what lies between. */
function fill(template: string, places: readonly Section[][], literal: (text: string) => string): Section[] {
  return template
    .split(/\{([01])\}/)
    .flatMap((section, index) => (index % 2 ? places[Number(section)]! : [literal(section)]));
}

/** The compiled form of an interval format. Each kind of difference is compiled when it is first met. */
export class IntervalWriter {
  readonly #layout: Layout;
  readonly #table: IntervalTable;
  readonly #dateTimeFormat: string;
  readonly #presentations: readonly Presentation[];
  readonly #compiled: (readonly CompiledSection[] | undefined)[] = [];

  constructor(layout: Layout, skeleton: string, table: IntervalTable) {
    const rules = localeRules(layout.locale, layout.system.type);
    const dateTimeFormat = DATES.data(layout.locale).gregorian.dateTimeFormats[MEDIUM]!;
    this.#layout = layout;
    this.#table = table;
    this.#dateTimeFormat = dateTimeFormat;
    this.#presentations = presentations({
      skeleton,
      table,
      dateTimeFormat,
      bestPattern: (of) => bestPattern(rules, of),
    });
  }

  text(from: ZonedFields, to: ZonedFields): string {
    let text = '';
    for (const { writer, isEnd } of this.#compiledFor(from, to)) text += writeText(writer, isEnd ? to : from);
    return text;
  }

  parts(from: ZonedFields, to: ZonedFields): IntervalPart[] {
    const sections = this.#compiledFor(from, to);
    const parts: FormatPart[] = [];
    for (const { writer, isEnd } of sections) writeParts(writer, isEnd ? to : from, parts);
    if (!sections.some(({ isEnd }) => isEnd)) return parts.map((part) => ({ ...part, source: 'shared' }));
    const presentation = this.#presentations[largestDifference(from, to)]!;
    return markSources(parts, presentation.kind === 'split' ? presentation.laterFirst : isLaterFirst(this.#table));
  }

  #compiledFor(from: ZonedFields, to: ZonedFields): readonly CompiledSection[] {
    const difference = largestDifference(from, to);
    return (this.#compiled[difference] ??= this.#compile(this.#sections(this.#presentations[difference])));
  }

  #sections(presentation: Presentation | undefined): Section[] {
    const both = (pattern: string): Section[] =>
      fill(this.#table.intervalFallback, [[{ pattern, isEnd: false }], [{ pattern, isEnd: true }]], (text) => text);
    switch (presentation?.kind) {
      case 'split': {
        const { first, second, laterFirst } = presentation;
        return [
          { pattern: first, isEnd: laterFirst },
          { pattern: second, isEnd: !laterFirst },
        ];
      }
      case 'whole':
        return both(presentation.pattern);
      case 'times': {
        const unquote = (text: string): string =>
          splitPattern(text)
            .map((token) => token.text)
            .join('');
        return fill(
          this.#dateTimeFormat,
          [both(presentation.time), [{ pattern: presentation.date, isEnd: false }]],
          unquote,
        );
      }
      default:
        return [{ pattern: this.#layout.pattern, isEnd: false }];
    }
  }

  #compile(sections: readonly Section[]): CompiledSection[] {
    const layout = this.#layout;
    const firstPattern = sections.find((section) => typeof section !== 'string');
    return sections.filter(Boolean).map((section) => {
      if (typeof section === 'string') {
        return {
          writer: { before: layout.plainSpaces ? withPlainSpaces(section) : section, fields: [], runs: [] },
          isEnd: false,
        };
      }
      const context = section === firstPattern ? layout.context : 'capitalization-none';
      return {
        writer: writerOf(makeLayout({ ...layout, recipe: { pattern: section.pattern }, context })),
        isEnd: section.isEnd,
      };
    });
  }
}
