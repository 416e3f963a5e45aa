import { tableCode } from '../locale/table-slots.js';
import * as orientation from '../locale/tables/orientation.js';

tableCode.orientation = orientation;
