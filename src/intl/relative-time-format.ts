// https://tc39.es/ecma402/#relativetimeformat-objects
import { memoize } from '../core/cache.js';
import { numberingSystemName } from '../locale/numbering-system.js';
import { intlRelativeWriter, readRelativeSettings, type RelativeSettings } from '../relative/intl-options.js';
import { relativePart } from '../relative/relative-data.js';
import { RelativeUnit } from '../relative/relative-enums.js';
import type { Choice, RelativeTimePart, RelativeWriter } from '../relative/relative-writer.js';
import { canonicalizeLocaleList } from './locales/locale-list.js';
import { NUMBERING_KEY, Service, type Negotiated } from './locales/service.js';
import { defineClass } from './spec/define-class.js';
import {
  coercedOptions,
  rangeError,
  readKeywordType,
  readLocaleMatcher,
  SPEC_READER,
  toNumber,
  toText,
} from './spec/options.js';

const service = /* @__PURE__ */ new Service('relative', [NUMBERING_KEY]);

const systemOf = /* @__PURE__ */ memoize(({ id }: Negotiated) => numberingSystemName(relativePart.resolve(id)));

/** The singular of each unit, by its singular and its plural. */
const UNITS = /* @__PURE__ */ (() => {
  const units = new Map<string, string>();
  for (const plural of Object.values(RelativeUnit)) {
    const singular = plural.slice(0, -1);
    units.set(singular, singular).set(plural, singular);
  }
  return units;
})();

interface Setup extends RelativeSettings {
  readonly writer: RelativeWriter;
}

function choose({ writer, numeric }: Setup, value: unknown, unit: unknown): Choice {
  const offset = toNumber(value);
  const text = toText(unit);
  if (!Number.isFinite(offset)) throw rangeError('relative time', offset, 'a finite number');
  const name = UNITS.get(text);
  if (!name) throw rangeError('unit', text, `one of ${[...UNITS.keys()].join(', ')}`);
  return numeric === 'auto' ? writer.choose(offset, name, undefined) : writer.numeric(offset, name);
}

class OurRelativeTimeFormat {
  readonly #negotiated: Negotiated;
  readonly #setup: Setup;

  constructor(locales: unknown, given: unknown) {
    const requested = canonicalizeLocaleList(locales);
    const options = coercedOptions(given);
    readLocaleMatcher(options);
    this.#negotiated = service.resolve(requested, readKeywordType(options.numberingSystem, 'numberingSystem'));
    const { style, numeric } = readRelativeSettings(SPEC_READER, options);
    this.#setup = { style, numeric, writer: intlRelativeWriter(relativePart.resolve(this.#negotiated.id), style) };
  }

  static supportedLocalesOf(locales: unknown, options: unknown = undefined): string[] {
    return service.supportedLocalesOf(locales, options);
  }

  format(value: unknown, unit: unknown): string {
    const setup = this.#setup;
    return setup.writer.text(choose(setup, value, unit))!;
  }

  formatToParts(value: unknown, unit: unknown): RelativeTimePart[] {
    const setup = this.#setup;
    return setup.writer.parts(choose(setup, value, unit))!;
  }

  resolvedOptions(): object {
    const { style, numeric } = this.#setup;
    return { locale: this.#negotiated.locale, style, numeric, numberingSystem: systemOf(this.#negotiated) };
  }
}

/**
 * `Intl.RelativeTimeFormat`.
 *
 * @example
 * ```ts
 * import { RelativeTimeFormat } from 'icu4ts/intl';
 *
 * new RelativeTimeFormat('de', { numeric: 'auto' }).format(-2, 'day'); // "vorgestern"
 * ```
 */
export const RelativeTimeFormat: typeof Intl.RelativeTimeFormat = /* @__PURE__ */ defineClass(
  'RelativeTimeFormat',
  OurRelativeTimeFormat,
);
export type RelativeTimeFormat = Intl.RelativeTimeFormat;
