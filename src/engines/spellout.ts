import { RuleBasedNumberFormat } from '../number/rbnf/rule-based-number-format.js';
import { localeRules } from '../number/rbnf/rule-state.js';
import { spelloutSlot } from '../number/rbnf/spellout-slot.js';

spelloutSlot.engine = (locale, group) => new RuleBasedNumberFormat(localeRules(locale, group));
