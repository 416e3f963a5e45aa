import '../engines/numbering.js';
