import { dateFormatOf } from '../date/date-format.js';
import { patternSettings, skeletonSettings, styleSettings } from '../date/factories.js';
import { dateSlot } from '../message/slots.js';
import { toTimeZone } from '../zone/time-zone.js';

dateSlot.engine = {
  ofStyles: (dateStyle, timeStyle, locale) => dateFormatOf(styleSettings(undefined, dateStyle, timeStyle, locale)),
  ofSkeleton: (skeleton, locale) => dateFormatOf(skeletonSettings(undefined, skeleton, locale)),
  ofPattern: (pattern, locale) => dateFormatOf(patternSettings(pattern, locale)),
  toTimeZone,
};
