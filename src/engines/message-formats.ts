import { formatOf, readMessage } from '../message/read-message.js';
import { formatsSlot } from '../message/slots.js';

formatsSlot.engine = { formatOf, read: readMessage };
