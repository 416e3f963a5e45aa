import { EngineSlot } from '../../locale/engine.js';
import type { ResolvedLocale } from '../../locale/negotiation.js';
import type { RuleBasedNumberFormat } from './rule-based-number-format.js';
import type { RuleGroup } from './spellout-data.js';

export const spelloutSlot = /* @__PURE__ */ new EngineSlot<
  (locale: ResolvedLocale, group: RuleGroup) => RuleBasedNumberFormat
>();

/** For messages, whose bundles have the class only if they have the part `spellout`. Any part may have resolved the locale. */
export function ruleBasedFormat(locale: ResolvedLocale, group: RuleGroup): RuleBasedNumberFormat {
  const id = locale.ancestors[0]!;
  return spelloutSlot.require(`The "spellout" data of locale ${id}`, `locale/${id}/spellout`)(locale, group);
}
