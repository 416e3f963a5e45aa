// Code that messages reach only where a bundle has it.
import type { ParsePosition } from '../core/parse-position.js';
import type { patternSettings, skeletonSettings, styleSettings } from '../date/factories.js';
import type { DateSettings } from '../date/settings.js';
import { EngineSlot } from '../locale/engine.js';
import type { ResolvedLocale } from '../locale/negotiation.js';
import type { RuleBasedNumberFormat } from '../number/rbnf/rule-based-number-format.js';
import type { RuleGroup } from '../number/rbnf/spellout-data.js';
import type { toTimeZone } from '../zone/time-zone.js';
import type * as apostrophes from './apostrophes.js';
import type * as styles from './number-styles.js';
import type { ArgumentFormat, MessageSettings } from './settings.js';
import type { Argument, ParsedMessage } from './tree.js';

export interface DateArgumentWriter extends ArgumentFormat {
  readonly settings: DateSettings;
}

/** It does without DateFormat, which would otherwise come with every import of date data. */
export interface DateEngine {
  readonly styleSettings: typeof styleSettings;
  readonly skeletonSettings: typeof skeletonSettings;
  readonly patternSettings: typeof patternSettings;
  readonly toTimeZone: typeof toTimeZone;
  writer(settings: DateSettings): DateArgumentWriter;
}

/** What needs the public number and date classes and their parsers, which formatting does without. */
export interface FormatsEngine {
  /** An item for each argument number, up to the largest in the list. */
  byNumber<Item>(list: readonly Argument[], itemOf: (argument: Argument) => Item, absent: Item): Item[];
  formatOf(argument: Argument, settings: MessageSettings): ArgumentFormat | null;
  read(
    message: ParsedMessage,
    settings: MessageSettings,
    text: string,
    position: ParsePosition | undefined,
  ): Map<string, unknown> | null;
}

export type NumberStylesEngine = Pick<typeof styles, 'checkStyle' | 'isCompact' | 'styleWriter'>;

export type ApostropheEngine = Pick<typeof apostrophes, 'autoQuote' | 'secondReading'>;

export const apostropheSlot = /* @__PURE__ */ new EngineSlot<ApostropheEngine>();
export const dateSlot = /* @__PURE__ */ new EngineSlot<DateEngine>();
export const numberStylesSlot = /* @__PURE__ */ new EngineSlot<NumberStylesEngine>();
/** `style` may name a rule set. */
export const spelloutSlot = /* @__PURE__ */ new EngineSlot<
  (locale: ResolvedLocale, group: RuleGroup, style: string) => RuleBasedNumberFormat
>();
export const formatsSlot = /* @__PURE__ */ new EngineSlot<FormatsEngine>();

export function formatsEngine(): FormatsEngine {
  return formatsSlot.feature('message-formats');
}

export function numberStyles(): NumberStylesEngine {
  return numberStylesSlot.feature('number-styles');
}

export function javaApostrophes(): ApostropheEngine {
  return apostropheSlot.feature('java-apostrophes');
}
