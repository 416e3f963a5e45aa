import { installSystem } from '../calendar/systems.js';
import { copticSystem } from '../calendar/systems/coptic.js';

installSystem('coptic', copticSystem);
