import { installSystem } from '../calendar/systems.js';
import { hebrewSystem } from '../calendar/systems/hebrew.js';

installSystem('hebrew', hebrewSystem);
