// The options of Intl.RelativeTimeFormat. https://tc39.es/ecma402/#sec-intl.relativetimeformat
import { memoize } from '../core/cache.js';
import type { OptionReader } from '../core/option-reader.js';
import type { ResolvedLocale } from '../locale/negotiation/negotiation.js';
import { localeDigits } from '../locale/numbering-system.js';
import { BasicWriter } from './quantity-writer.js';
import type { RelativeStyle } from './relative-data.js';
import { RelativeWriter } from './relative-writer.js';

const STYLES = ['long', 'short', 'narrow'] as const;
const NUMERICS = ['always', 'auto'] as const;

export interface RelativeSettings {
  readonly style: RelativeStyle;
  readonly numeric: (typeof NUMERICS)[number];
}

export function readRelativeSettings(
  read: OptionReader,
  options: { readonly style?: unknown; readonly numeric?: unknown },
): RelativeSettings {
  return {
    style: read.choice(options.style, 'style', STYLES) ?? 'long',
    numeric: read.choice(options.numeric, 'numeric', NUMERICS) ?? 'always',
  };
}

const writers = /* @__PURE__ */ memoize((): Partial<Record<RelativeStyle, RelativeWriter>> => ({}));

/** Unlike ICU, Intl leaves out a separator that would have too few digits before it, as in Spanish "1234". */
export function intlRelativeWriter(locale: ResolvedLocale, style: RelativeStyle): RelativeWriter {
  return (writers(locale)[style] ??= new RelativeWriter(locale, style, new BasicWriter(localeDigits(locale)), false));
}
