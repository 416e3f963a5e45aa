import { tableCode } from '../locale/table-slots.js';
import * as locales from '../locale/tables/locales.js';

tableCode.locales = locales;
