import '../engines/currencies.js';
import '../engines/units.js';
