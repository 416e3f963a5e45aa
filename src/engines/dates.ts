import { writeParts, writerOf, writeText } from '../date/date-writer.js';
import { patternSettings, skeletonSettings, styleSettings } from '../date/factories.js';
import { dateSlot } from '../message/slots.js';
import type { DateInput } from '../zone/date-input.js';
import { toTimeZone } from '../zone/time-zone.js';

dateSlot.engine = {
  styleSettings,
  skeletonSettings,
  patternSettings,
  toTimeZone,
  writer(settings) {
    const writer = writerOf(settings.layout);
    return {
      settings,
      format: (date: DateInput) => writeText(writer, settings.momentOf(date)),
      formatToParts: (date: DateInput) => writeParts(writer, settings.momentOf(date)),
    };
  },
};
