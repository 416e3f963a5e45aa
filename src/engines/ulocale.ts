import { ulocaleSlot } from '../locale/plain-locale.js';
import { makeULocale } from '../locale/ulocale.js';

ulocaleSlot.engine = makeULocale;
