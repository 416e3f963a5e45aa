// Finds the cases of plurals that stand for many numbers, and do not show which.
import { show } from '../../../core/errors.js';
import { levelNodes } from '../../../message/syntax/tree.js';
import type { Branch, BranchingArgument, MessageNode, ParsedMessage } from '../../../message/syntax/tree.js';
import type { Fault } from '../findings.js';
import { categoriesOf, isPlural, labelOf, sentence, shownCounts } from './categories.js';
import type { Dialect } from './dialect.js';
import { shownNames } from './shown.js';

interface PluralInPlace {
  readonly plural: BranchingArgument;
  /** The names that the rest of the sentence shows. */
  readonly beside: ReadonlySet<string>;
}

function pluralsIn(nodes: readonly MessageNode[], outside: ReadonlySet<string>, parent?: string): PluralInPlace[] {
  const level = levelNodes(nodes);
  const shown = level.map((node) => shownNames([node], parent));
  const uses = new Map<string, number>();
  for (const names of shown) for (const name of names) uses.set(name, (uses.get(name) ?? 0) + 1);
  return level.flatMap((node, i) => {
    if (!('branches' in node)) return [];
    const others = [...uses].filter(([name, count]) => count > Number(shown[i]!.has(name))).map(([name]) => name);
    const beside = new Set([...outside, ...others]);
    const inner = node.branches.flatMap((branch) =>
      pluralsIn(branch.nodes, beside, isPlural(node) ? node.name : parent),
    );
    return isPlural(node) ? [{ plural: node, beside }, ...inner] : inner;
  });
}

function shownBy({ nodes }: Branch, { plural, beside }: PluralInPlace): Set<string> {
  return new Set([...beside, ...shownNames(nodes, plural.name)]);
}

function otherOf({ plural }: PluralInPlace): Branch {
  return plural.branches.find(({ selector }) => selector === 'other')!;
}

/** A source that leaves the number out of one of its own plurals does not ask for it in each of the translation's. */
function demandsNumber(source: ParsedMessage, translation: ParsedMessage, name: string): boolean {
  if (!shownNames(source.nodes).has(name)) return false;
  const plurals = pluralsIn(source.nodes, new Set()).filter(({ plural }) => plural.name === name);
  return plurals.every((each) => shownBy(otherOf(each), each).has(name)) || !shownNames(translation.nodes).has(name);
}

/** A message may show its count through another argument, such as one that the program has formatted. */
function lostStandIn(branch: Branch, place: PluralInPlace): string | undefined {
  const [own, others] = [shownBy(branch, place), shownBy(otherOf(place), place)];
  if (own.has(place.plural.name) || [...own].some((name) => !others.has(name))) return undefined;
  return [...others].find((name) => !own.has(name));
}

function numberFault(place: PluralInPlace, isDemanded: boolean, locale: string | undefined, dialect: Dialect): Fault[] {
  const { plural } = place;
  const { name, type, start } = plural;
  const showsNumber = (branch: Branch): boolean => shownBy(branch, place).has(name);
  // French `one` is for 0 and 1, but many messages are never shown for 0.
  const broad = (locale ? categoriesOf(plural, locale, dialect) : []).filter(
    ({ isRare, counts }) => !isRare && counts.filter((count) => count > plural.offset).length > 1,
  );
  const reached = locale ? broad.map(({ branch }) => branch ?? otherOf(place)) : [otherOf(place)];
  if (isDemanded && !reached.some(showsNumber)) {
    const message = `The source shows the number ${show(name)}, which this ${type} lost. Add # or {${name}}.`;
    return [{ code: 'missing-number', index: start, message }];
  }
  const isShownElsewhere = showsNumber(otherOf(place)) || reached.some(showsNumber);
  for (const category of broad) {
    const { branch } = category;
    if (!branch || showsNumber(branch)) continue;
    const isSingular = ['zero', 'one', 'two'].includes(category.name);
    // `few {# files} other {many files}` may be meant, so only the source can ask for more than this.
    const lacksNumber = isDemanded || (isSingular && isShownElsewhere);
    const standIn = !lacksNumber && isSingular ? lostStandIn(branch, place) : undefined;
    if (!lacksNumber && !standIn) continue;
    const lack = `The case ${show(labelOf(branch))} lacks ${standIn ? `{${standIn}}` : 'the number'}`;
    const message = sentence(`${lack}, but ${locale} chooses it for ${shownCounts(category)}`);
    return [{ code: 'missing-number', index: branch.selectorStart, message }];
  }
  return [];
}

export function numberFaults(
  message: ParsedMessage,
  source: ParsedMessage | undefined,
  locale: string | undefined,
  dialect: Dialect,
): Fault[] {
  if (!message.allArguments.some(isPlural)) return [];
  const demands = new Map<string, boolean>();
  return pluralsIn(message.nodes, new Set()).flatMap((place) => {
    const { name } = place.plural;
    if (!demands.has(name)) demands.set(name, !!source && demandsNumber(source, message, name));
    return numberFault(place, demands.get(name)!, locale, dialect);
  });
}
