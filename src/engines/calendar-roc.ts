import { installSystem } from '../calendar/systems.js';
import { rocSystem } from '../calendar/systems/roc.js';

installSystem('roc', rocSystem);
