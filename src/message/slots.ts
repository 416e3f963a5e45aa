// Code that messages reach only where a bundle has it.
import type { ParsePosition } from '../core/parse-position.js';
import type { DateFormat } from '../date/date-format.js';
import { EngineSlot } from '../locale/engine.js';
import type { LocaleInput } from '../locale/locale-input.js';
import type { TimeZone, TimeZoneInput } from '../zone/time-zone.js';
import type { ArgumentFormat, MessageSettings } from './settings.js';
import type { Argument, ParsedMessage } from './tree.js';

export interface DateEngine {
  ofStyles(dateStyle: string, timeStyle: string, locale: LocaleInput | undefined): DateFormat;
  ofSkeleton(skeleton: string, locale: LocaleInput | undefined): DateFormat;
  ofPattern(pattern: string, locale: LocaleInput | undefined): DateFormat;
  toTimeZone(zone: TimeZoneInput): TimeZone;
}

/** What needs the public number classes and their parsers, which formatting does without. */
export interface FormatsEngine {
  formatOf(argument: Argument, settings: MessageSettings): ArgumentFormat | null;
  read(
    message: ParsedMessage,
    settings: MessageSettings,
    text: string,
    position: ParsePosition | undefined,
  ): Map<string, unknown> | null;
}

export const dateSlot = /* @__PURE__ */ new EngineSlot<DateEngine>();
export const formatsSlot = /* @__PURE__ */ new EngineSlot<FormatsEngine>();

export function formatsEngine(): FormatsEngine {
  return formatsSlot.require('The code that parses by messages and lists their formats', 'table/message-formats');
}
