import { illegal } from '../../core/arguments.js';
import { missingImport, show } from '../../core/errors.js';
import { findPack } from '../../locale/data/registry.js';
import { ZONE_CATALOG, ZONE_RULES } from '../features.js';
import { intlZone } from '../rules/host-rules.js';
import { offsetZoneId, parseOffset } from '../offset-text.js';
import type { ZoneIdList, ZonePack } from '../pack-types.js';
import { FixedRules, type ZoneRules } from '../rules/zone-rules.js';

export const UNKNOWN_ID = 'Etc/Unknown';

export interface FoundZone {
  /** In its usual spelling. */
  readonly id: string;
  readonly rules: ZoneRules;
}

const ID_SHAPE = /^[a-z][a-z\d_+-]{1,30}(\/[a-z][a-z\d_+-]{1,30}){0,2}$/i;
/** The ids of three letters in the tz database. */
const SHORT_IANA_ID = /^(cet|eet|met|wet|est|hst|mst|prc|roc|rok|gmt|uct|utc)$/;

/** Hosts also take Java's old ids, in which BST is Bangladesh and AST is Alaska. They would mislead, so they are refused. */
export function isJavaId(key: string): boolean {
  return key.length === 3 ? !SHORT_IANA_ID.test(key) : key.startsWith('systemv');
}

export function fixedZone(text: string): FoundZone | undefined {
  const fixed = (id: string, offset = 0): FoundZone => ({ id, rules: new FixedRules(offset) });
  if (/^(etc\/)?(utc|gmt([+-]?0)?)$/i.test(text)) return fixed(text.toUpperCase().replace('ETC', 'Etc'));
  if (/^etc\/unknown$/i.test(text)) return fixed(UNKNOWN_ID);
  const offset = parseOffset(text.replace(/^(gmt|utc)/i, ''));
  return offset === undefined ? undefined : fixed(offsetZoneId(offset), offset);
}

function compiledZone(key: string): FoundZone | undefined {
  const [id, rules] = findPack<ZonePack>(`zone-rules/${key}`) ?? [];
  if (!id || !rules) return undefined;
  return { id, rules: typeof rules === 'string' ? compiledZone(rules)!.rules : ZONE_RULES.require().rulesOf(rules) };
}

/** The zone with this id or offset, from the loaded rules or else from the host. */
export function findZone(text: string): FoundZone | undefined {
  const fixed = fixedZone(text);
  if (fixed || !ID_SHAPE.test(text)) return fixed;
  const key = text.toLowerCase();
  // With this list comes every zone, so the host is not asked.
  const everyId = findPack<ZoneIdList>('zone-ids');
  if (everyId) return everyId.includes(` ${key} `) ? compiledZone(key) : undefined;
  const compiled = compiledZone(key);
  if (compiled || isJavaId(key)) return compiled;
  const host = intlZone(text);
  // Some hosts answer with another id of the same zone, which tells nothing of this one's spelling.
  const spelled = host?.id.toLowerCase() === key ? host.id : ZONE_CATALOG.code?.spelledId(key);
  return host && { id: spelled ?? text, rules: host.rules };
}

export function unknownZone(value: unknown): Error {
  if (typeof Intl === 'undefined' && !findPack('zone-ids') && typeof value === 'string' && ID_SHAPE.test(value)) {
    // Nothing here can tell whether the id is a real one, and so has an import of its own.
    return missingImport(`The time zone ${show(value)}`, 'zones');
  }
  return illegal('time zone', value, 'an IANA id such as "Europe/Berlin", or an offset such as "+05:30"');
}

/** A zone's own import is named only where the host has confirmed the spelling of its id. */
export function missingHistory(id: string): Error {
  return missingImport(`The history of ${id}`, intlZone(id)?.id === id ? `zone/${id}` : 'zones');
}
