// `icu4ts/intl/polyfill` on a server.
import './index.js';
import '../intl/polyfill.js';
