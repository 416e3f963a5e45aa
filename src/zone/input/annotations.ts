// The annotations in brackets after a date: https://www.rfc-editor.org/rfc/rfc9557#section-3
import { illegal, own } from '../../core/arguments.js';
import { MINUTE_MILLIS } from '../../core/time.js';
import { CALENDAR_TYPES } from '../../locale/calendar-types.js';
import { LEGACY_TYPES } from '../../locale/ids/locale-id.js';
import { DATE_ANNOTATIONS, type AnnotatedDate } from '../features.js';
import { isoOffset, parseOffset } from '../offset-text.js';
import { toTimeZone } from '../time-zone.js';
import { wallTimeToInstant, type OffsetSource } from '../wall-time.js';

function checkTags(text: string, tags: string): void {
  const all = [...tags.toLowerCase().matchAll(/\[(!?)(.+?)=(.+?)\]/g)];
  for (const [, critical, key, value] of all) {
    if (!critical) continue;
    if (key !== 'u-ca' || !CALENDAR_TYPES.includes(own(LEGACY_TYPES, value!) ?? value!)) {
      throw illegal('date', text, 'no critical tag but a known calendar, as in "[!u-ca=hebrew]"');
    }
    if (all.some(([, , otherKey, other]) => otherKey === key && other !== value)) {
      throw illegal('date', text, 'one calendar');
    }
  }
}

function checkOffset(text: string, { wallMillis, offsetText }: AnnotatedDate, zone: OffsetSource): void {
  // Z and -00:00 give the instant and say nothing of the local offset, so they agree with any zone.
  if (/^(z|[-−][0:]+)?$/i.test(offsetText)) return;
  const given = parseOffset(offsetText)!;
  const actual = zone.getOffset(wallMillis - given);
  // An offset without seconds may be a local mean time, rounded.
  const tolerance = offsetText.replaceAll(':', '').length > '+hhmm'.length ? 0 : MINUTE_MILLIS / 2;
  if (Math.abs(actual - given) > tolerance) {
    throw illegal('date', text, `the offset that its zone has at that time, ${isoOffset(actual, ':', 2, 3)}`);
  }
}

export function installDateAnnotations(): void {
  const zoneOf = (annotation: string): OffsetSource => toTimeZone(annotation.replace(/[[!\]]/g, ''));
  DATE_ANNOTATIONS.install({
    // As in Temporal, which defines such texts, a time that occurs twice is the earlier one.
    instantIn: (zone, wallMillis) => wallTimeToInstant(zoneOf(zone), wallMillis, 'walltime-first'),
    checkCritical(text, date) {
      checkTags(text, date.tags);
      if (date.zone.startsWith('[!')) checkOffset(text, date, zoneOf(date.zone));
    },
  });
}
