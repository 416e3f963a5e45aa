// The step of a `plural` or a `selectordinal`.
import { exactOperands } from '../number/plural-operands.js';
import { localePluralRules, pluralIndex, type PluralOperands } from '../number/plural-select.js';
import { wholePluralIndex, wholePlurals } from '../number/whole-plurals.js';
import { countWriter, numberWriter } from './argument-styles.js';
import { exactIndex, keywordIndex, lessOffset, toCount, type Count } from './branches.js';
import { writeSequence, type Sequence } from './sequence.js';
import type { MessageSettings } from './settings.js';
import { numberStylesSlot } from './slots.js';
import type { Step } from './steps.js';
import { levelNodes, type BranchingArgument } from './tree.js';

/** How a count is shown is told by the first `#` or mention of its argument in the case `other`. */
function shownOperands(
  { name, branches }: BranchingArgument,
  { locale }: MessageSettings,
): (count: Count) => PluralOperands {
  const mention = levelNodes(branches[keywordIndex(branches, 'other')]!.nodes).find(
    (node) => node.type === '#' || ('style' in node && node.name === name),
  );
  // As in ICU, a count that is abbreviated ("1.2K") or in words has the category of its full value.
  if (mention?.type === 'number' && !numberStylesSlot.engine?.isCompact(mention.style)) {
    return numberWriter(locale, mention.style).operands;
  }
  if (mention && mention.type !== '#' && mention.type !== 'plain') return exactOperands;
  return countWriter(locale).operands;
}

export function pluralStep(
  argument: BranchingArgument,
  settings: MessageSettings,
  caseAt: (index: number) => Sequence,
): Step {
  const { type, name, offset, branches } = argument;
  const rules = localePluralRules(settings.locale, type === 'plural' ? 'cardinal' : 'ordinal');
  const wholes = wholePlurals(rules);
  const counts = countWriter(settings.locale);
  const ruleCases: Sequence[] = [];
  let operands: ((count: Count) => PluralOperands) | undefined;
  // Set once it is known that the rule for a whole number is all that it takes to choose a case.
  let goesByRule = false;

  const writeAny: Step = (value, output, values) => {
    const given = toCount(value, name);
    const count = offset ? lessOffset(given, offset) : given;
    const exact = exactIndex(branches, given);
    if (exact >= 0) return writeSequence(caseAt(exact), values, output, count);
    operands ??= shownOperands(argument, settings);
    goesByRule = operands === counts.operands && !offset;
    const rule = pluralIndex(rules, operands(count));
    ruleCases[rule] ??= caseAt(keywordIndex(branches, rules[rule]?.[0] ?? 'other'));
    return writeSequence(ruleCases[rule], values, output, count);
  };

  // A short cut for whole numbers past the exact cases, once `writeAny` has met their rule.
  const largestExact = branches.reduce((largest, { value }) => (value > largest ? value : largest), -1);
  return (value, output, values) => {
    const isUsual = goesByRule && typeof value === 'number' && value > largestExact;
    const rule = isUsual ? wholePluralIndex(wholes, value) : -1;
    const chosen = rule < 0 ? undefined : ruleCases[rule];
    if (!chosen) return writeAny(value, output, values);
    if (output || !chosen.isOneCount) return writeSequence(chosen, values, output, value as number);
    const text = counts.format(value as number) + chosen.pieces[0]!.after;
    return chosen.before === '' ? text : chosen.before + text;
  };
}
