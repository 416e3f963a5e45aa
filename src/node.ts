// The entry point in Node: the same exports, with every engine installed and packs read from disk at first use.
import './staging/numbers-node.js';
import './staging/zones-node.js';
import './staging/calendars-node.js';
import './staging/names-node.js';
import './staging/parsing-node.js';
import './staging/messages-node.js';
import './staging/relative-node.js';
import { readPack } from './locale/node-loader.js';
import { setLoader } from './locale/registry.js';

setLoader(readPack);

export * from './index.js';
