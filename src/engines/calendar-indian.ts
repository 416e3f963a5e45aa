import { installSystem } from '../calendar/systems.js';
import { indianSystem } from '../calendar/systems/indian.js';

installSystem('indian', indianSystem);
