// Makes a test process run the source in place of the built code: `node --import ./test/support/source.js`.
import { register } from 'node:module';

register('./source-hooks.js', import.meta.url);
