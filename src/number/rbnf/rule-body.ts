// Reads the text after a rule's descriptor into elements.
import type { Operand, PluralChoice, Rule, RuleElement, RuleSet, Substitution } from './rule.js';

/** Which numbers a rule serves, as far as that changes the meaning of its tokens. */
export type RuleKind = 'normal' | 'negative' | 'fractional' | 'denominator' | 'non-finite';

export interface BodyScope {
  readonly kind: RuleKind;
  readonly owner: RuleSet;
  readonly previous: Rule | undefined;
  readonly sets: ReadonlyMap<string, RuleSet>;
  readonly defaultSet: RuleSet;
  readonly patterns: Map<string, number>;
  fail(problem: string, index: number): never;
}

const OPERANDS: Readonly<Record<RuleKind, Readonly<Record<string, Operand>>>> = {
  normal: { '=': 'same', '<': 'quotient', '>': 'remainder' },
  negative: { '=': 'same', '>': 'absolute' },
  fractional: { '=': 'same', '<': 'whole', '>': 'fraction' },
  denominator: { '=': 'same', '<': 'numerator' },
  'non-finite': { '=': 'same' },
};

// A plural choice, a substitution, or the start of either that is never closed.
const TOKEN = /\$\(.*?\)\$|>>>?|<<<?|<[%#0][^<]*<<?|>[%#0][^>]*>|=[%#0][^=]*=|(\$\(|[<>=][%#0])/gs;

function readPluralChoice(token: string, index: number, scope: BodyScope): PluralChoice {
  const [head, type] = /^\$\((cardinal|ordinal),/.exec(token) ?? [];
  if (!head) scope.fail('A plural choice starts with "$(cardinal," or "$(ordinal,"', index);
  const forms = new Map<string, string[]>();
  const rest = token
    .slice(head.length, -2)
    .replace(/\s*(=\d+|\w+)\s*\{([^{}]*)\}/gy, (_, key: string, text: string) => {
      if (!forms.has(key)) forms.set(key, text.replaceAll("''", "'").split('#'));
      return '';
    });
  if (rest.trim()) scope.fail('Expected a plural form such as "one{…}"', index + token.length - 2 - rest.length);
  if (!forms.has('other')) scope.fail('The plural choice needs the form "other{…}"', index);
  return { type: type as PluralChoice['type'], forms, hasExactForms: [...forms.keys()].some((key) => key[0] === '=') };
}

function readSubstitution(token: string, index: number, scope: BodyScope): Substitution {
  const arrow = token[0]!;
  const operand = OPERANDS[scope.kind][arrow];
  if (!operand) scope.fail(`"${arrow}${arrow}" has no meaning in this kind of rule; remove it`, index);
  const isTripled = token.length > 2 && token.at(-2) === arrow;
  const name = token.slice(1, isTripled ? -2 : -1);

  if (name && name[0] !== '%') {
    if (!scope.patterns.has(name)) scope.patterns.set(name, index + 1);
    return { operand, target: name, isTripled };
  }
  const set = name ? scope.sets.get(name) : operand === 'numerator' ? scope.defaultSet : scope.owner;
  if (!set) scope.fail(`There is no rule set ${name.slice(0, 80)}; define it or mend the name`, index + 1);
  if (operand === 'fraction') {
    if (set === scope.owner) return { operand: 'digits', target: set, isTripled };
    set.isForFractions = true;
  }
  if (operand !== 'remainder' || !isTripled) return { operand, target: set, isTripled };
  return { operand, target: scope.previous ?? scope.fail('">>>" needs a rule before its own', index), isTripled };
}

/** `start` is where the text stands in the description. */
export function readElements(text: string, start: number, scope: BodyScope): RuleElement[] {
  const elements: RuleElement[] = [];
  let end = 0;
  for (const { 0: token, 1: unclosed, index } of text.matchAll(TOKEN)) {
    if (unclosed) scope.fail(`Close this with "${token[0] === '$' ? ')$' : token[0]}"`, start + index);
    const read = token[0] === '$' ? readPluralChoice : readSubstitution;
    elements.push(text.slice(end, index), read(token, start + index, scope));
    end = index + token.length;
  }
  return [...elements, text.slice(end)].filter(Boolean);
}
