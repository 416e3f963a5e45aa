import type { CalendarSystem } from '../../calendar/calendar-system.js';
import { calendarSystem, calendarTypeFor } from '../../calendar/systems.js';
import { weekRulesFor, type WeekRules } from '../../calendar/week.js';
import { illegal } from '../../core/arguments.js';
import type { CapitalizationContext } from '../../core/display-context.js';
import type { ResolvedLocale } from '../../locale/negotiation/negotiation.js';
import { bestPattern } from '../../pattern/generator/best-pattern.js';
import { localeRules } from '../../pattern/generator/generator-rules.js';
import type { DateTimeFormatType } from '../../pattern/styles.js';
import { tokenize } from '../../pattern/tokens.js';
import type { ZoneFormat } from '../../zone/format/zone-format.js';
import type { ZonedFields } from '../zoned-fields.js';
import type { Numbering } from './numbering.js';
import { stylePattern, type Styles } from './style-patterns.js';
import { localeSymbols, type DateSymbols } from '../symbols/locale-symbols.js';

interface SkeletonRecipe {
  readonly skeleton: string;
  readonly matchOptions?: number | undefined;
  /** Set where the user named no fields, so that a time alone may take its own. */
  readonly hasDefaultFields?: boolean;
}

/** A semantic skeleton, which stands for one of a few skeletons according to the calendar and the date. */
export interface SemanticRecipe {
  /** The field set and the options, in a form that equal ones share. */
  readonly key: string;
  /** The pattern for ordinary dates. */
  patternFor(choices: LayoutChoices): string;
  /** The layout that suits both dates. Its recipe is a skeleton. */
  layoutAt(layout: Layout, from: ZonedFields, to: ZonedFields): Layout;
  /** Every layout that a date may have, from the one with the most fields. */
  layoutsOf(layout: Layout): readonly Layout[];
}

/** What a format was asked for, from which its pattern can be made again in another calendar. */
export type Recipe = ({ readonly pattern: string } | SkeletonRecipe | SemanticRecipe | Styles) & {
  /** Changes letters and widths in the pattern, and in those that narrow it or show an interval of it. */
  readonly finish?: ((pattern: string) => string) | undefined;
};

export const NARROW_SPACES = /[\u202f\u2009]/g;

/** What a user can set on a format, apart from its zone and how it parses. */
export interface LayoutChoices {
  readonly locale: ResolvedLocale;
  readonly recipe: Recipe;
  readonly system: CalendarSystem;
  readonly weekRules: WeekRules;
  readonly context: CapitalizationContext;
  /** The spaces that are written as ordinary ones, if any are. */
  readonly plainSpaces: RegExp | false;
  readonly ownNumbering: Numbering;
  readonly ownSymbols: DateSymbols | undefined;
  readonly zoneFormat?: ZoneFormat | undefined;
  /** Unset, each kind of format joins a date and a time as it does in ICU. */
  readonly dateTimeFormatType?: DateTimeFormatType;
  /** For intervals only. */
  readonly hasExactFields?: boolean;
}

/** All that a pattern is compiled from. Formats that differ only in their zone share a layout and its compiled form. */
export interface Layout extends LayoutChoices {
  readonly pattern: string;
  readonly numbering: Numbering;
  readonly symbols: DateSymbols;
  /** The word, such as "yesterday", that the pattern's `DAY_WORD` shows. */
  readonly dayWord?: string;
}

function patternFor(choices: LayoutChoices): { pattern: string; numbering?: Numbering } {
  const { locale, recipe, system, dateTimeFormatType } = choices;
  if ('layoutAt' in recipe) return { pattern: recipe.patternFor(choices) };
  if ('dateStyle' in recipe) return stylePattern(choices, recipe);
  if ('pattern' in recipe) {
    tokenize(recipe.pattern);
    return recipe;
  }
  const pattern = bestPattern(
    localeRules(locale, system.type, dateTimeFormatType),
    recipe.skeleton,
    recipe.matchOptions,
  );
  if (!pattern) throw illegal('skeleton', recipe.skeleton, 'at least one field, as in "yMMMd"');
  return { pattern };
}

export function makeLayout(choices: LayoutChoices): Layout {
  const { locale, system, ownNumbering, ownSymbols } = choices;
  const { pattern, numbering } = patternFor(choices);
  // Japanese writes the first year of an era as 元年, but not where the year stands as a bare number.
  const namesFirstYear = system.type === 'japanese' && locale.language === 'ja' && pattern.includes('年');
  // With a spread, V8 would give each layout a shape of its own, and reading it would be slow.
  return Object.assign({}, choices, {
    pattern: choices.recipe.finish?.(pattern) ?? pattern,
    numbering: { ...(namesFirstYear && { y: 'jpanyear' }), ...numbering, ...ownNumbering },
    symbols: ownSymbols ?? localeSymbols(locale, system.type),
  });
}

export function localeChoices(locale: ResolvedLocale, recipe: Recipe, type = calendarTypeFor(locale)): LayoutChoices {
  return {
    locale,
    recipe,
    system: calendarSystem(type),
    weekRules: weekRulesFor(locale, type),
    context: 'capitalization-none',
    plainSpaces: false,
    ownNumbering: {},
    ownSymbols: undefined,
  };
}
