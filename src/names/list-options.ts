// The options of Intl.ListFormat. https://tc39.es/ecma402/#sec-intl.listformat
import type { OptionReader } from '../core/option-reader.js';
import type { ResolvedLocale } from '../locale/negotiation/negotiation.js';
import { listLayout, type ListLayout } from './list-patterns.js';

const TYPES = ['conjunction', 'disjunction', 'unit'] as const;
const STYLES = ['long', 'short', 'narrow'] as const;
const ICU_TYPES = { conjunction: 'and', disjunction: 'or', unit: 'units' } as const;

export interface ListSettings {
  readonly type: (typeof TYPES)[number];
  readonly style: (typeof STYLES)[number];
}

export function readListSettings(
  read: OptionReader,
  options: { readonly type?: unknown; readonly style?: unknown },
): ListSettings {
  return {
    type: read.choice(options.type, 'type', TYPES) ?? 'conjunction',
    style: read.choice(options.style, 'style', STYLES) ?? 'long',
  };
}

export function settingsLayout(locale: ResolvedLocale, { type, style }: ListSettings): ListLayout {
  return listLayout(locale, ICU_TYPES[type], style === 'long' ? 'wide' : style);
}
