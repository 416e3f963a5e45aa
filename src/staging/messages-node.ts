import '../engines/dates.js';
