// The heavy code of this folder, which comes with its data.
import { EngineSlot } from '../locale/engine.js';
import { LocalePart } from '../locale/part.js';
import type { displayName, nameWriter } from './name-writer.js';
import type { CompiledZone, ZoneNameData } from './pack-types.js';
import type * as catalog from './zone-catalog.js';
import type { ZoneRules } from './zone-rules.js';

export interface NamesEngine {
  readonly nameWriter: typeof nameWriter;
  readonly displayName: typeof displayName;
}

export type CatalogEngine = typeof catalog;

export const rulesEngine = /* @__PURE__ */ new EngineSlot<(zone: CompiledZone) => ZoneRules>();
export const catalogEngine = /* @__PURE__ */ new EngineSlot<CatalogEngine>();
export const namesEngine = /* @__PURE__ */ new EngineSlot<NamesEngine>();

/** Wherever this resolves a locale, `namesEngine` is filled. */
export const zonesPart = /* @__PURE__ */ new LocalePart<ZoneNameData>('zones');
