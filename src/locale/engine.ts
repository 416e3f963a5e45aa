import { missingImport } from '../core/errors.js';

/**
 * A place for heavy code that travels with its data. A module in src/engines fills it, and the data modules that need
 * the code import that module, so a bundle without the data has none of the code.
 */
export class EngineSlot<Engine> {
  engine: Engine | undefined;

  /** `entry` is the path below `icu4ts/` that would bring the engine. */
  require(what: string, entry: string): Engine {
    if (!this.engine) throw missingImport(what, entry);
    return this.engine;
  }
}
