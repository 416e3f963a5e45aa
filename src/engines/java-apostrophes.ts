import { autoQuote, secondReading } from '../message/apostrophes.js';
import { apostropheSlot } from '../message/slots.js';

apostropheSlot.engine = { autoQuote, secondReading };
