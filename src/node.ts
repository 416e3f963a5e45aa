// The entry point in Node: the same exports, with every engine installed and packs read from disk at first use.
import './engines/calendar-buddhist.js';
import './engines/calendar-chinese.js';
import './engines/calendar-coptic.js';
import './engines/calendar-ethiopic.js';
import './engines/calendar-hebrew.js';
import './engines/calendar-indian.js';
import './engines/calendar-islamic.js';
import './engines/calendar-japanese.js';
import './engines/calendar-persian.js';
import './engines/calendar-roc.js';
import './engines/currencies.js';
import './engines/date-parsing.js';
import './engines/dates.js';
import './engines/java-apostrophes.js';
import './engines/message-formats.js';
import './engines/names.js';
import './engines/number-styles.js';
import './engines/numbering.js';
import './engines/other-calendars.js';
import './engines/spellout.js';
import './engines/table-aliases.js';
import './engines/table-keywords.js';
import './engines/table-likely-subtags.js';
import './engines/table-locales.js';
import './engines/table-orientation.js';
import './engines/time-ago-dates.js';
import './engines/units.js';
import './engines/zone-catalog.js';
import './engines/zone-names.js';
import './engines/zone-rules.js';
import { readPack } from './locale/node-loader.js';
import { setLoader } from './locale/registry.js';

setLoader(readPack);

export * from './index.js';
