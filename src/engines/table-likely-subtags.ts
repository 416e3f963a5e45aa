import { tableCode } from '../locale/table-slots.js';
import * as likelySubtags from '../locale/tables/likely-subtags.js';

tableCode['likely-subtags'] = likelySubtags;
