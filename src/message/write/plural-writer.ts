// How to write a `plural` or a `selectordinal`.
import { exactOperands } from '../../number/plural/plural-operands.js';
import { localePluralRules, pluralIndex, pluralsPart, type PluralOperands } from '../../number/plural/plural-select.js';
import { wholePluralIndex, wholePlurals } from '../../number/plural/whole-plurals.js';
import { NUMBER_STYLES } from '../features.js';
import type { MessageSettings } from '../message-settings.js';
import { numberWriter, plainNumberWriter } from '../styles/argument-styles.js';
import { levelNodes, type BranchingArgument } from '../syntax/tree.js';
import { exactIndex, keywordIndex, lessOffset, toCount, type Count } from './branches.js';
import { writeSequence, type Sequence } from './sequence.js';
import type { ValueWriter } from './value-writers.js';

/** A count's category follows the way it is written: by the first `#` or mention of its argument in the case `other`. */
function operandsAsWritten(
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
  return plainNumberWriter(locale).operands;
}

export function pluralWriter(
  argument: BranchingArgument,
  settings: MessageSettings,
  caseAt: (index: number) => Sequence,
): ValueWriter {
  const { type, name, offset, branches } = argument;
  const language = settings.grammarLocale ? pluralsPart.resolve(settings.grammarLocale) : settings.locale;
  const rules = localePluralRules(language, type === 'plural' ? 'cardinal' : 'ordinal');
  const wholes = wholePlurals(rules);
  const plainOperands = plainNumberWriter(settings.locale).operands;
  const casesByRule: Sequence[] = [];
  let operands: ((count: Count) => PluralOperands) | undefined;

  return (value, output, values) => {
    const given = toCount(value, name);
    const count = offset ? lessOffset(given, offset) : given;
    const exact = exactIndex(branches, given);
    if (exact >= 0) return writeSequence(caseAt(exact), values, output, count);
    operands ??= operandsAsWritten(argument, settings);
    let rule = operands === plainOperands && typeof count === 'number' ? wholePluralIndex(wholes, count) : -1;
    if (rule < 0) rule = pluralIndex(rules, operands(count));
    const chosen = (casesByRule[rule] ??= caseAt(keywordIndex(branches, rules[rule]?.[0] ?? 'other')));
    return writeSequence(chosen, values, output, count);
  };
}
