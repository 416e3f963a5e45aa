import { missingImport } from '../core/errors.js';
import type { Lineage } from './negotiation/ancestors.js';
import { missingPart } from './negotiation/negotiation.js';

const ANY_LOCALE = 'locale/*/';

/**
 * Code that a bundle has only if the program imports it, or the data that it reads. A bundler cannot drop a method that
 * is never called, so such a method reaches its code through a Feature and does not import it.
 *
 * src/features.ts lists the function that installs each feature, and data/imports.ts says which imports call it.
 */
export class Feature<Code> {
  readonly #entry: string;
  #code: Code | undefined;

  /** `entry` is the path below `icu4ts/` that an error tells the user to import. A `*` in it stands for a locale. */
  constructor(entry: string) {
    this.#entry = entry;
  }

  install(code: Code): void {
    this.#code ??= code;
  }

  /** The code, if the bundle has it. */
  get code(): Code | undefined {
    return this.#code;
  }

  /** The code, or else a MissingResourceError. If a locale's data brings the code, the error names that locale. */
  require(locale?: Lineage): Code {
    if (this.#code) return this.#code;
    const entry = this.#entry;
    if (entry.startsWith(ANY_LOCALE)) throw missingPart(locale, entry.slice(ANY_LOCALE.length));
    const [kind, name] = entry.split('/');
    throw missingImport(`The ${kind} "${name}"`, entry);
  }
}
