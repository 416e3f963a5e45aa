import { makeSymbols } from '../date/date-format-symbols.js';
import { symbolsSlot } from '../date/slots.js';

symbolsSlot.engine = makeSymbols;
