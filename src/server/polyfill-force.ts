// `icu4ts/intl/polyfill-force` on a server.
import './index.js';
import { installIntl } from '../intl/install.js';

installIntl(true);
