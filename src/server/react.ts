// `icu4ts/react` on a server.
import './index.js';

export * from '../react/index.js';
