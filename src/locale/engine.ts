import { missingImport } from '../core/errors.js';

/**
 * A place for heavy code that a bundle should have only on demand. A module in src/engines fills it, and is imported
 * by the data modules that need the code or by an `icu4ts/feature/<name>`.
 *
 * A class that only a getter hands out also fills its own slot, so a program that uses the class needs no import.
 */
export class EngineSlot<Engine> {
  engine: Engine | undefined;

  /** `entry` is the path below `icu4ts/` that would bring the engine. */
  require(what: string, entry: string): Engine {
    if (!this.engine) throw missingImport(what, entry);
    return this.engine;
  }

  feature(name: string): Engine {
    return this.engine ?? this.require(`The feature "${name}"`, `feature/${name}`);
  }
}
