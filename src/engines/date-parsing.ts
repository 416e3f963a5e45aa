import { parseDate } from '../date/parse/parse-date.js';
import { plainReaderOf } from '../date/parse/plain-reader.js';
import { twoDigitYearStart } from '../date/parse/years.js';
import { parsingSlot } from '../date/slots.js';

parsingSlot.engine = { parseDate, plainReaderOf, twoDigitYearStart };
