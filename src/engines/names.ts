import { displayNameEngine } from '../locale/table-slots.js';
import { displayNameOf } from '../names/name-writer.js';

displayNameEngine.engine = displayNameOf;
