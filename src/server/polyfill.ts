// `icu4ts/intl/polyfill` on a server.
import './index.js';
import { installIntl } from '../intl/install.js';

installIntl(false);
