// The import that brings MessageFormat's `parse` and `getFormats` to a bundle. It has code, and no data.
import type { Pack } from '../lib/pack.js';

export default function compile(): Pack[] {
  return [{ key: 'table/message-formats', engines: ['message-formats'] }];
}
