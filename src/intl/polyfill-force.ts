// `icu4ts/intl/polyfill-force`
import '../packs/polyfill.js';
import { installIntl } from './install.js';

installIntl(true);
