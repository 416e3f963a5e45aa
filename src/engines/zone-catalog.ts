import { catalogEngine } from '../zone/engines.js';
import * as catalog from '../zone/zone-catalog.js';

catalogEngine.engine = catalog;
