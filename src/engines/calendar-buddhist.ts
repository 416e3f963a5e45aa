import { installSystem } from '../calendar/systems.js';
import { buddhistSystem } from '../calendar/systems/buddhist.js';

installSystem('buddhist', buddhistSystem);
