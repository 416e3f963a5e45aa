// `icu4ts` on a server: the same exports, with every feature installed and every pack read at its first use.
import * as features from '../features.js';
import { setLoader } from '../locale/data/registry.js';
import { installInspection } from './inspection.js';
import { readPack } from './read-pack.js';

for (const install of Object.values(features)) install();
setLoader(readPack);
installInspection();

export * from '../index.js';
