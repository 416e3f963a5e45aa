// Code that messages reach only where a bundle has it.
import type { ParsePosition } from '../core/parse-position.js';
import type { patternSettings, skeletonSettings, styleSettings } from '../date/factories.js';
import type { DateSettings } from '../date/settings.js';
import { EngineSlot } from '../locale/engine.js';
import type { toTimeZone } from '../zone/time-zone.js';
import type { ArgumentFormat, MessageSettings } from './settings.js';
import type { Argument, ParsedMessage } from './tree.js';

export interface DateArgumentWriter extends ArgumentFormat {
  readonly settings: DateSettings;
}

/** It does without DateFormat, whose parser would otherwise come with every import of date data. */
export interface DateEngine {
  readonly styleSettings: typeof styleSettings;
  readonly skeletonSettings: typeof skeletonSettings;
  readonly patternSettings: typeof patternSettings;
  readonly toTimeZone: typeof toTimeZone;
  writer(settings: DateSettings): DateArgumentWriter;
}

/** What needs the public number and date classes and their parsers, which formatting does without. */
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
