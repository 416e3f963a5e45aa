import { infoOf } from '../interval/date-interval-info.js';
import { infoSlot } from '../interval/info-tables.js';

infoSlot.engine = infoOf;
