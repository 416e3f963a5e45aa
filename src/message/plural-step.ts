// How to write a `plural` or a `selectordinal`.
import { exactOperands } from '../number/plural-operands.js';
import { localePluralRules, pluralIndex, type PluralOperands } from '../number/plural-select.js';
import { wholePluralIndex, wholePlurals } from '../number/whole-plurals.js';
import { countWriter, numberWriter } from './argument-styles.js';
import { exactIndex, keywordIndex, lessOffset, toCount, type Count } from './branches.js';
import { writeSequence, type Piece, type Sequence } from './sequence.js';
import type { MessageSettings } from './settings.js';
import type { ShortCut } from './short-cut.js';
import { NUMBER_STYLES } from './features.js';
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
  if (mention?.type === 'number' && !NUMBER_STYLES.code?.isCompact(mention.style)) {
    return numberWriter(locale, mention.style).operands;
  }
  if (mention && mention.type !== '#' && mention.type !== 'plain') return exactOperands;
  return countWriter(locale).operands;
}

export function pluralWriting(
  argument: BranchingArgument,
  settings: MessageSettings,
  caseAt: (index: number) => Sequence,
): Pick<Piece, 'step' | 'shortCut'> {
  const { type, name, offset, branches } = argument;
  const rules = localePluralRules(settings.locale, type === 'plural' ? 'cardinal' : 'ordinal');
  const counts = countWriter(settings.locale);
  const lowest = branches.reduce((largest, { value }) => (value > largest ? value : largest), 0);
  const shortCut: ShortCut = { lowest, counts, wholes: wholePlurals(rules), cases: [] };
  const ruleCases: Sequence[] = [];
  let operands: ((count: Count) => PluralOperands) | undefined;

  const step: Step = (value, output, values) => {
    const given = toCount(value, name);
    const count = offset ? lessOffset(given, offset) : given;
    const exact = exactIndex(branches, given);
    if (exact >= 0) return writeSequence(caseAt(exact), values, output, count);
    operands ??= shownOperands(argument, settings);
    const isPlain = operands === counts.operands;
    let rule = isPlain && typeof count === 'number' ? wholePluralIndex(shortCut.wholes, count) : -1;
    if (rule < 0) rule = pluralIndex(rules, operands(count));
    const chosen = (ruleCases[rule] ??= caseAt(keywordIndex(branches, rules[rule]?.[0] ?? 'other')));
    if (isPlain && !offset && chosen.isOneCount) shortCut.cases[rule] = chosen;
    return writeSequence(chosen, values, output, count);
  };
  return { step, shortCut };
}
