import '../engines/time-ago-dates.js';
