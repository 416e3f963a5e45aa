// The entry point in Node, where data is read from disk at first use.
import '../node.js';

export * from './index.js';
