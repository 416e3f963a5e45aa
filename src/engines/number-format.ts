import { localeNumberFormat } from '../number/number-format.js';
import { numberFormatSlot } from '../number/slots.js';

numberFormatSlot.engine = localeNumberFormat;
