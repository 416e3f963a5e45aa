import { tableCode } from '../locale/table-slots.js';
import * as aliases from '../locale/tables/aliases.js';

tableCode.aliases = aliases;
