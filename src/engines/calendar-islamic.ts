import { installSystem, installTableSystem } from '../calendar/systems.js';
import {
  astronomicalSystem,
  civilSystem,
  tabularSystem,
  umalquraSystem,
  type IslamicTables,
} from '../calendar/systems/islamic.js';

installSystem('islamic-civil', civilSystem);
installSystem('islamic-tbla', tabularSystem);
installTableSystem('islamic-umalqura', 'islamic', (tables: IslamicTables) => umalquraSystem(tables.umalqura));
for (const type of ['islamic', 'islamic-rgsa']) {
  installTableSystem(type, 'islamic', (tables: IslamicTables) => astronomicalSystem(type, tables.astronomical));
}
