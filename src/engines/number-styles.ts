import { checkStyle, isCompact, styleWriter } from '../message/number-styles.js';
import { numberStylesSlot } from '../message/slots.js';

numberStylesSlot.engine = { checkStyle, isCompact, styleWriter };
