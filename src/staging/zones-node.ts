import '../engines/zone-catalog.js';
import '../engines/zone-names.js';
import '../engines/zone-rules.js';
