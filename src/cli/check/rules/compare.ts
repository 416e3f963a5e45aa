// Compares the arguments and tags of a translation with those of its source.
import type { Branch, MessageNode, ParsedMessage, Span } from '../../../message/syntax/tree.js';
import { argumentKinds, kindOf } from '../../argument-kinds.js';
import type { Fault } from '../findings.js';
import { CATEGORY_OF_NUMBER, labelOf } from './categories.js';
import { shownNames } from './shown.js';
import type { Markup } from './tags.js';

export interface Compared {
  readonly parsed: ParsedMessage;
  readonly markup: Markup;
}

export interface Original extends Compared {
  /** Arguments that the program may pass, though the source does not use them. */
  readonly declared: readonly string[];
}

/** Each use of an `{argument}` or a `<tag>`. */
interface Use {
  readonly label: string;
  readonly index: number;
}

/** A translation may do without these HTML tags, or add them, and lose nothing but looks. */
const ONLY_STYLE = /^(b|i|u|s|em|strong|small|span|p|div|sub|sup|code|bdi)$/i;
const NUMBERED = /^.\d+.$/;

function usesIn(nodes: readonly MessageNode[]): Use[] {
  return nodes.flatMap((node) => {
    if (typeof node === 'string' || node.type === '#') return [];
    if (node.type === 'tag') return [{ label: `<${node.name}>`, index: node.start }, ...usesIn(node.nodes ?? [])];
    const inner = 'branches' in node ? node.branches.flatMap((branch) => usesIn(branch.nodes)) : [];
    return [{ label: `{${node.name}}`, index: node.start }, ...inner];
  });
}

function usesOf({ parsed, markup }: Compared, withMarkup: boolean): Use[] {
  const tags = withMarkup ? markup.whole.filter(({ name }) => !ONLY_STYLE.test(name)) : [];
  return [...usesIn(parsed.nodes), ...tags.map(({ name, index }) => ({ label: `<${name}>`, index }))];
}

/** The source's cases that the translation does without, as Japanese does without `one`. */
function droppedCases(source: ParsedMessage, translation: ParsedMessage): Span[] {
  const idOf = (name: string, branch: Branch): string =>
    `${name} ${CATEGORY_OF_NUMBER[branch.value] ?? labelOf(branch)}`;
  const casesOf = ({ allArguments }: ParsedMessage): (Branch & { id: string })[] =>
    allArguments.flatMap((argument) =>
      'branches' in argument && argument.type !== 'choice'
        ? argument.branches.map((branch) => ({ ...branch, id: idOf(argument.name, branch) }))
        : [],
    );
  const kept = new Set(casesOf(translation).map(({ id }) => id));
  return casesOf(source).filter(({ selector, id }) => selector !== 'other' && !kept.has(id));
}

function holds({ start, end }: Span, { index }: Use): boolean {
  return start <= index && index < end;
}

/** Lingui numbers the same value anew in each case, so a translation may use one case's numbers for another's. */
function renumberedUses(used: ReadonlySet<string>, given: readonly Use[], source: ParsedMessage): Use[] {
  const numbered = given.filter(({ label }) => NUMBERED.test(label));
  const shapeOf = (uses: Use[]): string => uses.map(({ label }) => label[0]).join('');
  return source.allArguments.flatMap((argument) => {
    if (!numbered.length || !('branches' in argument)) return [];
    const cases = argument.branches.map((branch) => numbered.filter((use) => holds(branch, use)));
    const shapes = cases.filter((uses) => uses.every(({ label }) => used.has(label))).map(shapeOf);
    return cases.filter((uses) => shapes.includes(shapeOf(uses))).flat();
  });
}

function missingLabels(used: ReadonlySet<string>, given: Use[], source: ParsedMessage, dropped: Span[]): string[] {
  const shown = shownNames(source.nodes);
  const renumbered = new Set(renumberedUses(used, given, source));
  // An argument that only chooses a case can go, since another language may say all of them alike.
  const isNeeded = (use: Use): boolean =>
    (use.label.startsWith('<') || shown.has(use.label.slice(1, -1))) &&
    !renumbered.has(use) &&
    !dropped.some((span) => holds(span, use));
  return [...new Set(given.filter((use) => !used.has(use.label) && isNeeded(use)).map(({ label }) => label))];
}

/** A language may need a plural where the source has a plain argument, so only a number against a date is a fault. */
function typeFaults(translation: ParsedMessage, source: ParsedMessage): Fault[] {
  const kinds = argumentKinds(source);
  return translation.allArguments.flatMap((argument) => {
    const [kind, sourceKind] = [kindOf(argument), kinds.get(argument.name)];
    if (!kind || !sourceKind || kind === sourceKind) return [];
    const message = `{${argument.name}} is a ${kind} here, but a ${sourceKind} in the source.`;
    return { code: 'argument-type', index: argument.start, message };
  });
}

export function argumentFaults(translation: Compared, source: Original): Fault[] {
  // A tag that is not closed has a finding of its own, and without tags in the source, `<name>` is text.
  const withMarkup = source.markup.whole.length > 0 && !translation.markup.unpaired.length;
  const [uses, given] = [usesOf(translation, withMarkup), usesOf(source, withMarkup)];
  const used = new Set(uses.map(({ label }) => label));
  const faults = missingLabels(used, given, source.parsed, droppedCases(source.parsed, translation.parsed)).map(
    (label): Fault => ({
      code: 'missing-argument',
      index: 0,
      message: `The source has ${label}, which this message lacks.`,
    }),
  );
  const known = new Set([...given.map(({ label }) => label), ...source.declared.map((name) => `{${name}}`)]);
  for (const { label, index } of uses) {
    if (!known.has(label)) faults.push({ code: 'extra-argument', index, message: `The source has no ${label}.` });
    known.add(label);
  }
  return [...faults, ...typeFaults(translation.parsed, source.parsed)];
}
