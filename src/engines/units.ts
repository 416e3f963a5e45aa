import { unitSlot } from '../number/slots.js';
import { unitType, unitWrap } from '../number/units.js';

unitSlot.engine = { typeOf: unitType, wrap: unitWrap };
