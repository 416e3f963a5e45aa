// The zone that the host's own Date uses.
import { hostIntl } from '../../core/host-intl.js';
import { MINUTE_MILLIS } from '../../core/time.js';
import { offsetZoneId } from '../offset-text.js';
import { isJavaId } from './find-zone.js';

export function localOffset(time: number): number {
  return 0 - Math.round(new Date(time).getTimezoneOffset() * MINUTE_MILLIS);
}

/** Empty where there is no `process`, or where Deno has no permission to read the environment. */
function zoneVariable(): string {
  try {
    return process.env.TZ ?? '';
  } catch {
    return '';
  }
}

/** The id of the host's zone. It is empty, or one that no zone has, where only `localOffset` tells the truth. */
export function hostZoneId(): string {
  const { DateTimeFormat } = hostIntl();
  const id = DateTimeFormat ? (new DateTimeFormat().resolvedOptions().timeZone ?? '') : zoneVariable();
  // By POSIX's rule for the sign, TZ=GMT-8 is eight hours ahead, yet Node reports it as GMT-08:00.
  if (/^(gmt|utc)?[-+][\d:]+$/i.test(id)) return offsetZoneId(localOffset(0));
  // Under TZ=IST, Node's Intl names India's zone while its Date stays on UTC.
  return id.includes('/') && localOffset(0) === 0 && isJavaId(zoneVariable().toLowerCase()) ? '' : id;
}
