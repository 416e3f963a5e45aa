// Runs every rule on the messages of a catalogue.
import type { ParsedMessage } from '../../../message/syntax/tree.js';
import type { Fault, KeyedFault } from '../findings.js';
import type { Catalogue } from '../readers/catalogue.js';
import { caseFaults } from './cases.js';
import { isPlural } from './categories.js';
import { argumentFaults, type Original } from './compare.js';
import type { Dialect } from './dialect.js';
import { numberFaults } from './numbers.js';
import { withOtherCases } from './optional-other.js';
import { selectKeyFaults } from './select-keys.js';
import { formatName, formatNameFaults } from './styles.js';
import { examineMessage } from './syntax.js';
import { markupOf, tagFaults, type Markup } from './tags.js';

/** The source's messages by key, and the names of the tags and formats that any of them uses. */
interface Originals {
  readonly byKey: Map<string, Original & { readonly lacksOther: boolean }>;
  readonly tags: Set<string>;
  readonly formats: Set<string>;
}

/** A source that shows `'{name}'` by mistake still gets that argument, and its translations are right to use it. */
function quotedNames(text: string, { quotes }: ParsedMessage): string[] {
  return quotes.flatMap(({ start, end }) =>
    Array.from(text.slice(start, end).matchAll(/\{\s*(\w+)/g), ([, name]) => name!),
  );
}

function originalsOf(catalogue: Catalogue, source: Catalogue | undefined, dialect: Dialect): Originals {
  const originals: Originals = { byKey: new Map(), tags: new Set(), formats: new Set() };
  for (const key of new Set([...catalogue.messages.keys(), ...(source?.messages.keys() ?? [])])) {
    const given = source?.messages.get(key);
    // A translation made from an older text of the source is compared with today's, whose arguments the program passes.
    const written = given?.value || catalogue.messages.get(key)?.source;
    if (!written) continue;
    const { text } = withOtherCases(written, dialect);
    const { parsed } = examineMessage(text, dialect);
    if (!parsed) continue;
    const markup = markupOf(text, parsed, dialect.hasTags);
    const declared = [...(given?.declared ?? []), ...quotedNames(text, parsed)];
    originals.byKey.set(key, { parsed, markup, declared, lacksOther: text !== written });
    for (const { name } of markup.whole) originals.tags.add(name);
    for (const name of parsed.allArguments.map(formatName)) if (name) originals.formats.add(name);
  }
  return originals;
}

function differences(parsed: ParsedMessage, markup: Markup, original: Original, all: Originals): Fault[] {
  return [
    ...argumentFaults({ parsed, markup }, original),
    ...selectKeyFaults(parsed, original.parsed),
    ...formatNameFaults(parsed, original.parsed, all.formats),
    ...tagFaults(markup, original.markup, all.tags),
  ];
}

/** The faults are in the order of the file. What cannot be compared is added to the catalogue's omissions. */
export function checkMessages(
  catalogue: Catalogue,
  source: Catalogue | undefined,
  locale: string | undefined,
  dialect: Dialect,
): { faults: KeyedFault[]; hasPlurals: boolean } {
  const faults = [...catalogue.faults];
  const originals = originalsOf(catalogue, source, dialect);
  let hasPlurals = false;
  for (const [key, message] of catalogue.messages) {
    const original = originals.byKey.get(key);
    if (!message.value) {
      // Translation tools write the empty string for what is still to do, and libraries then show the source.
      if (original) catalogue.leaveOut('untranslated', key);
      continue;
    }
    if (!original && (source || message.source)) catalogue.leaveOut('not-compared', key);
    const expected = new Set(original?.parsed.allArguments.map(({ name }) => name));
    const hasOptionalOther = original?.lacksOther ?? dialect.hasOptionalOther;
    const { text, indexInMessage } = withOtherCases(message.value, { ...dialect, hasOptionalOther });
    const { parsed, faults: ofSyntax } = examineMessage(text, dialect, expected);
    const found = [...ofSyntax];
    if (parsed) {
      hasPlurals ||= parsed.allArguments.some(isPlural);
      found.push(...caseFaults(parsed, locale, dialect), ...numberFaults(parsed, original?.parsed, locale, dialect));
      if (original) {
        found.push(...differences(parsed, markupOf(text, parsed, dialect.hasTags), original, originals));
      }
    }
    for (const fault of found) faults.push({ ...fault, key, index: message.indexInFile(indexInMessage(fault.index)) });
  }
  return { faults: faults.sort((a, b) => a.index - b.index), hasPlurals };
}
