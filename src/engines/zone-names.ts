import { namesEngine } from '../zone/engines.js';
import { displayName, nameWriter } from '../zone/name-writer.js';

namesEngine.engine = { nameWriter, displayName };
