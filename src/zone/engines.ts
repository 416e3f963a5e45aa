// The heavy code of this folder, which comes with its data.
import { EngineSlot } from '../locale/engine.js';
import type { ResolvedLocale } from '../locale/negotiation.js';
import type { CompiledZone } from './pack-types.js';
import type { TimeZone } from './time-zone.js';
import type { ZoneRules } from './zone-rules.js';

export const rulesEngine = /* @__PURE__ */ new EngineSlot<(zone: CompiledZone) => ZoneRules>();

export interface NamesEngine {
  /** For `z`, `v` and `V`. The writer gives `undefined` where the zone has no such name. */
  writer(
    letter: string,
    count: number,
    locale: ResolvedLocale,
  ): (zone: TimeZone, time: number, offset: number) => string;
}

export const namesEngine = /* @__PURE__ */ new EngineSlot<NamesEngine>();
