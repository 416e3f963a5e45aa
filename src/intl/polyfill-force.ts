// `icu4ts/intl/polyfill-force`
import { installIntl } from './install.js';

installIntl(true);
