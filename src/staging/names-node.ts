import '../engines/numbering.js';
import '../engines/table-aliases.js';
import '../engines/table-keywords.js';
import '../engines/table-likely-subtags.js';
import '../engines/table-locales.js';
import '../engines/table-orientation.js';
import '../engines/names.js';
import '../engines/spellout.js';
