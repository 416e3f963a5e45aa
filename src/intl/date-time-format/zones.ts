// The option `timeZone`, which takes fewer spellings than a TimeZone does.
import { memoize } from '../../core/cache.js';
import type { ResolvedLocale } from '../../locale/negotiation/negotiation.js';
import { ZONE_CATALOG } from '../../zone/features.js';
import { UNKNOWN_ID, unknownZone } from '../../zone/ids/find-zone.js';
import { defaultZoneFor, findTimeZone, toTimeZone, type TimeZone } from '../../zone/time-zone.js';
import { inSpecTerms } from '../spec/errors.js';
import { rangeError, toText } from '../spec/options.js';

export interface ChosenZone {
  /** What `resolvedOptions` reports. */
  readonly id: string;
  readonly timeZone: TimeZone;
}

const OFFSET = /^[-+]([01]\d|2[0-3])(:?[0-5]\d)?$/;
/** ECMA-402 makes these other names of UTC. */
const GMT_ID = /^(Etc\/)?GMT([-+]?0)?$/;
/** What comes before the offset in the id of a TimeZone that has no name. */
const OFFSET_PREFIX = /^GMT(?=[-+]\d\d:)/;

const chosenZone = /* @__PURE__ */ memoize((zone: TimeZone): ChosenZone => {
  const id = zone.getID();
  return { id: id.replace(OFFSET_PREFIX, ''), timeZone: GMT_ID.test(id) ? toTimeZone('UTC') : zone };
});

/** The default zone has the id that `supportedValuesOf` lists, though a host may call it `Asia/Calcutta`. */
const chosenDefault = /* @__PURE__ */ memoize((zone: TimeZone): ChosenZone => {
  const { id, timeZone } = chosenZone(zone);
  const primary = ZONE_CATALOG.code?.ianaId(id) ?? id;
  return { id: /^Etc\/(GMT|UTC)$/.test(primary) ? 'UTC' : primary, timeZone };
});

/** A TimeZone is also found for `GMT+1`, `+1` and `Etc/Unknown`, which the tz database does not have. */
function isIanaId(text: string, zone: TimeZone): boolean {
  const id = zone.getID();
  return (id === text || id.toLowerCase() === text.toLowerCase()) && id !== UNKNOWN_ID && !OFFSET_PREFIX.test(id);
}

export function readZone(value: unknown, locale: ResolvedLocale): ChosenZone {
  if (value === undefined) return chosenDefault(defaultZoneFor(locale));
  const text = toText(value);
  const zone = findTimeZone(text);
  if (!zone) throw inSpecTerms(unknownZone(text));
  if (isIanaId(text, zone)) return chosenZone(zone);
  if (OFFSET.test(text)) return zone.getID() === 'GMT' ? { id: '+00:00', timeZone: zone } : chosenZone(zone);
  // Programs hand back the id that they were given for the default zone, even where the host has no name for it.
  const defaultZone = chosenDefault(defaultZoneFor(locale));
  if (text === defaultZone.id) return defaultZone;
  throw rangeError('time zone', text, 'an IANA id such as "Europe/Berlin", or an offset such as "+05:30"');
}
