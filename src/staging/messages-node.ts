import '../engines/dates.js';
import '../engines/message-formats.js';
