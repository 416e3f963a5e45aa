// The argument types `spellout`, `ordinal` and `duration`.
import { RuleBasedNumberFormat } from '../../number/rbnf/rule-based-number-format.js';
import { localeRules } from '../../number/rbnf/rule-state.js';
import { MESSAGE_SPELLOUT } from '../features.js';

export function installMessageSpellout(): void {
  MESSAGE_SPELLOUT.install((locale, group, style) => {
    const format = new RuleBasedNumberFormat(localeRules(locale, group));
    const name = /^\p{Pat_WS}*(\P{Pat_WS}+)\p{Pat_WS}*$/u.exec(style)?.[1];
    // As in ICU, a rule set that the locale lacks gives way to the default one, since the names differ by language.
    return name && format.getRuleSetNames().includes(name) ? format.withDefaultRuleSet(name) : format;
  });
}
