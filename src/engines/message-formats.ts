import { byNumber, formatOf, readMessage } from '../message/read-message.js';
import { formatsSlot } from '../message/slots.js';

formatsSlot.engine = { byNumber, formatOf, read: readMessage };
