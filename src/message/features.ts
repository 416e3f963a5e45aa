// Code that messages reach only where a bundle has it.
import type { ParsePosition } from '../core/parse-position.js';
import type { DateSettings } from '../date/setup/date-settings.js';
import { Feature } from '../locale/feature.js';
import type { ResolvedLocale } from '../locale/negotiation/negotiation.js';
import type { RuleBasedNumberFormat } from '../number/rbnf/rule-based-number-format.js';
import type { RuleGroup } from '../number/rbnf/spellout-data.js';
import type { NumberWriter } from '../number/write/number-writer.js';
import type { TimeZone, TimeZoneInput } from '../zone/time-zone.js';
import type { ArgumentFormat, MessageSettings } from './message-settings.js';
import type { Argument, Branch, MessageNode, ParsedMessage, SimpleArgument, Syntax } from './syntax/tree.js';

export interface DateArgumentWriter extends ArgumentFormat {
  readonly settings: DateSettings;
}

export interface MessageDates {
  toTimeZone(zone: TimeZoneInput): TimeZone;
  /** For a plain argument, the short date and time. */
  writer(argument: SimpleArgument, settings: MessageSettings): DateArgumentWriter;
}

/** `style` may name a rule set. */
export type MessageSpellout = (locale: ResolvedLocale, group: RuleGroup, style: string) => RuleBasedNumberFormat;

/** What needs the public number and date classes and their parsers, which formatting does without. */
export interface MessageFormats {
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

/** Number patterns and skeletons as the styles of arguments. */
export interface NumberStyles {
  checkStyle(style: string): void;
  isCompact(style: string): boolean;
  styleWriter(locale: ResolvedLocale, style: string, currency: string | undefined): NumberWriter;
}

export interface JavaApostrophes {
  autoQuote(pattern: string): string;
  secondReading(
    source: string,
    branch: Branch,
    syntax: Syntax,
    depth: number,
  ): { source: string; nodes: MessageNode[] } | undefined;
}

export const MESSAGE_DATES = /* @__PURE__ */ new Feature<MessageDates>('locale/*/dates');
export const MESSAGE_SPELLOUT = /* @__PURE__ */ new Feature<MessageSpellout>('locale/*/spellout');
export const MESSAGE_FORMATS = /* @__PURE__ */ new Feature<MessageFormats>('feature/message-formats');
export const NUMBER_STYLES = /* @__PURE__ */ new Feature<NumberStyles>('feature/number-styles');
export const JAVA_APOSTROPHES = /* @__PURE__ */ new Feature<JavaApostrophes>('feature/java-apostrophes');
