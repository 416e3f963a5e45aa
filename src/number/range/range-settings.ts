import { checkOneOf, illegal } from '../../core/arguments.js';
import { INTERNALS } from '../../core/sharing.js';
import { UnlocalizedNumberFormatter } from '../number-formatter.js';
import {
  RANGE_COLLAPSE,
  RANGE_IDENTITY_FALLBACK,
  type RangeCollapse,
  type RangeIdentityFallback,
} from './range-types.js';

export interface RangeSettings {
  readonly first: UnlocalizedNumberFormatter;
  /** Absent where `first` serves both ends. */
  readonly second?: UnlocalizedNumberFormatter;
  readonly collapse: RangeCollapse;
  readonly identityFallback: RangeIdentityFallback;
}

function checkFormatter(formatter: unknown): UnlocalizedNumberFormatter {
  if (formatter instanceof UnlocalizedNumberFormatter) return formatter;
  throw illegal('number formatter', formatter, 'one without a locale, such as NumberFormatter.forSkeleton(".00")');
}

export function sameSettings(a: RangeSettings, b: RangeSettings): boolean {
  return (
    a.first.equals(b.first) &&
    (a.second ? a.second.equals(b.second) : !b.second) &&
    a.collapse === b.collapse &&
    a.identityFallback === b.identityFallback
  );
}

/**
 * The settings of a range formatter, with or without a locale. Each method returns another formatter.
 *
 * @example
 * ```ts
 * NumberRangeFormatter.forSkeleton('unit/meter').collapse('none').locale('en').formatRange(3, 5).text; // "3 m – 5 m"
 * ```
 */
export abstract class NumberRangeFormatterSettings<Formatter> {
  readonly #settings: RangeSettings;
  readonly #make: (settings: RangeSettings) => Formatter;

  /** @internal */
  constructor(settings: RangeSettings, make: (settings: RangeSettings) => Formatter) {
    this.#settings = settings;
    this.#make = make;
  }

  /** @internal */
  get [INTERNALS](): RangeSettings {
    return this.#settings;
  }

  /** With one number formatter for both ends. */
  numberFormatterBoth(formatter: UnlocalizedNumberFormatter): Formatter {
    const { collapse, identityFallback } = this.#settings;
    return this.#make({ first: checkFormatter(formatter), collapse, identityFallback });
  }

  /** With a number formatter for the first end alone. Such a range always shows both ends. */
  numberFormatterFirst(formatter: UnlocalizedNumberFormatter): Formatter {
    const { first, second = first } = this.#settings;
    return this.#make({ ...this.#settings, first: checkFormatter(formatter), second });
  }

  /** With a number formatter for the second end alone. Such a range always shows both ends. */
  numberFormatterSecond(formatter: UnlocalizedNumberFormatter): Formatter {
    return this.#make({ ...this.#settings, second: checkFormatter(formatter) });
  }

  /** Sets what the two ends write only once. */
  collapse(collapse: RangeCollapse): Formatter {
    return this.#make({ ...this.#settings, collapse: checkOneOf(collapse, RANGE_COLLAPSE, 'range collapse') });
  }

  /** Sets how a range is written whose ends look the same. */
  identityFallback(fallback: RangeIdentityFallback): Formatter {
    const identityFallback = checkOneOf(fallback, RANGE_IDENTITY_FALLBACK, 'identity fallback');
    return this.#make({ ...this.#settings, identityFallback });
  }
}
