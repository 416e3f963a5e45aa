// Finds the zone that a date brings with it, for `withInputTimeZone`.
import { MINUTE_MILLIS, SECOND_MILLIS } from '../core/time.js';
import { zoneTextsOf } from '../zone/input/iso-text.js';
import { offsetZoneId, parseOffset } from '../zone/offset-text.js';
import { toTimeZone, type TimeZone } from '../zone/time-zone.js';
import { INPUT_ZONE } from './features.js';

function zoneOfText(text: string, time: number): TimeZone {
  const [offsetText = 'Z', annotation] = zoneTextsOf(text);
  const named = annotation ? toTimeZone(annotation.replace(/[[!\]]/g, '')) : undefined;
  // Z and -00:00 give the instant and say nothing of the local offset.
  if (/^(z|[-−][0:]+)$/i.test(offsetText)) return named ?? toTimeZone('UTC');
  // A zone that contradicts the offset would show another time than the text has. An offset may be rounded to a minute.
  const agrees = named && Math.abs(named.getOffset(time) - parseOffset(offsetText)!) < MINUTE_MILLIS;
  return agrees ? named : toTimeZone(offsetText);
}

function zoneOfObject(date: Record<string, unknown>): TimeZone | undefined {
  // The names of Temporal, of @internationalized/date and date-fns, and of Luxon.
  const id = date.timeZoneId ?? date.timeZone ?? date.zoneName;
  if (typeof id === 'string') return toTimeZone(id);
  // Day.js and moment tell only their offset, in minutes.
  if (typeof date.utcOffset !== 'function') return undefined;
  return toTimeZone(offsetZoneId(Math.round(date.utcOffset() * 60) * SECOND_MILLIS));
}

export function installInputTimeZone(): void {
  INPUT_ZONE.install((date, time) => {
    if (typeof date === 'string') return zoneOfText(date, time);
    return typeof date === 'object' ? zoneOfObject(date as Record<string, unknown>) : undefined;
  });
}
