import { LocalePart } from '../../locale/data/part.js';

/** Which of a locale's groups of rules a {@link RuleBasedNumberFormat} uses. */
export type RuleGroup = 'spellout' | 'ordinal' | 'duration' | 'numbering-system';

export interface SpelloutData extends Readonly<Record<RuleGroup, string>> {
  /** The contexts in which the locale capitalizes a number in words. */
  readonly capitals: number;
}

export const spelloutPart = /* @__PURE__ */ new LocalePart<SpelloutData>('spellout');
