import { installTableSystem } from '../calendar/systems.js';
import { japaneseSystem } from '../calendar/systems/japanese.js';

installTableSystem('japanese', 'japanese', japaneseSystem);
