// `icu4ts/intl/polyfill`
import { installIntl } from './install.js';

installIntl(false);
