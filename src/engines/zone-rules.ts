import { memoize } from '../core/cache.js';
import { CompiledRules } from '../zone/compiled-rules.js';
import { rulesEngine } from '../zone/engines.js';

rulesEngine.engine = memoize((zone) => new CompiledRules(zone));
