import { installSystem } from '../calendar/systems.js';
import { persianSystem } from '../calendar/systems/persian.js';

installSystem('persian', persianSystem);
