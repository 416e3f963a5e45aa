import { tableCode } from '../locale/table-slots.js';
import { ULocaleBuilder } from '../locale/tables/builder.js';
import * as keywords from '../locale/tables/keywords.js';

tableCode.keywords = { ...keywords, Builder: ULocaleBuilder };
