// `icu4ts/intl/polyfill`
import '../packs/polyfill.js';
import { installIntl } from './install.js';

installIntl(false);
