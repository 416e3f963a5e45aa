import { installSystem } from '../calendar/systems.js';
import { ameteAlemSystem, ethiopicSystem } from '../calendar/systems/ethiopic.js';

installSystem('ethiopic', ethiopicSystem);
installSystem('ethioaa', ameteAlemSystem);
