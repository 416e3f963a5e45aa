// RuleBasedNumberFormat, called directly; dates.js describes a suite's shape.
import * as icu from '../reference/index.js';

const GROUPS = { spellout: 'SpelloutRules', ordinal: 'OrdinalRules', duration: 'DurationRules' };

/** The public rule sets of the nearest of ICU's bundles that has the group. */
function ruleSetsOf(locale, type) {
  const parentOf = (id) =>
    icu.resource(`rbnf/${id}`)?.['%%Parent'] ?? icu.resource(id)?.['%%Parent'] ?? id.replace(/[-_]?[^-_]+$/, '');
  const bundles = [];
  for (let id = locale; id && id !== 'root'; id = parentOf(id)) bundles.push(id);
  bundles.push('root');
  const lines = bundles.map((bundle) => icu.resource(`rbnf/${bundle}`, 'RBNFRules', GROUPS[type])).find(Boolean);
  return lines.flatMap((line) => /^%[^%:]+/.exec(line) ?? []);
}

const known = new Map();
function remembered(locale, type) {
  if (!known.has(locale + type)) known.set(locale + type, ruleSetsOf(locale, type));
  return known.get(locale + type);
}

function value({ pick, integer }) {
  const round = integer(1, 30) * 10 ** integer(1, 14);
  const whole = pick([
    integer(0, 120),
    integer(0, 3000),
    integer(0, 1e6),
    integer(0, 1e10),
    round,
    round + integer(1, 25),
  ]);
  const fraction = pick([integer(1, 999) / 10, integer(1, 999) / 1000, integer(1, 1e7) / 10 ** integer(1, 8)]);
  return pick([1, 1, 1, 1, -1]) * pick([whole, whole, fraction]) || 0;
}

export const ruleSets = {
  draw(random, locale) {
    const type = random.pick('spellout spellout spellout spellout spellout spellout ordinal duration');
    return { type, ruleSet: random.pick(remembered(locale, type)), value: value(random) };
  },
  expected: ({ locale, type, ruleSet, value }) =>
    icu.messageFormat(locale, `{n,${type},${ruleSet}}`).format({ n: value }),
  actual: ({ RuleBasedNumberFormat }, { locale, type, ruleSet, value }) =>
    new RuleBasedNumberFormat(locale, type).format(value, ruleSet),
};

const SYSTEMS = {
  armn: 'armenian-upper',
  armnlow: 'armenian-lower',
  cyrl: 'cyrillic-lower',
  ethi: 'ethiopic',
  geor: 'georgian',
  grek: 'greek-upper',
  greklow: 'greek-lower',
  hebr: 'hebrew',
  roman: 'roman-upper',
  romanlow: 'roman-lower',
  taml: 'tamil',
};

export const numerals = {
  draw: (random) => ({ system: random.pick(Object.keys(SYSTEMS)), value: value(random) }),
  expected: ({ locale, system, value }) =>
    icu.messageFormat(`${locale}-u-nu-${system}`, '{n,number}').format({ n: value }),
  // Asking ICU for an algorithmic system leaves it with Latin digits for what the system cannot write.
  actual: ({ RuleBasedNumberFormat }, { locale, system, value }) =>
    new RuleBasedNumberFormat(`${locale}-u-nu-latn`, 'numbering-system').format(value, `%${SYSTEMS[system]}`),
};
