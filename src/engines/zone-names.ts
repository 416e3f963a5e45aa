import { namesEngine } from '../zone/engines.js';
import { nameReader } from '../zone/name-reader.js';
import { displayName, nameWriter } from '../zone/name-writer.js';

namesEngine.engine = { nameWriter, nameReader, displayName };
