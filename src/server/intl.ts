// `icu4ts/intl` on a server.
import './index.js';

export * from '../intl/index.js';
