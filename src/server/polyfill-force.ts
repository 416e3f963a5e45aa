// `icu4ts/intl/polyfill-force` on a server.
import './index.js';
import '../intl/polyfill-force.js';
