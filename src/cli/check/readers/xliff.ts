// Reads XLIFF 1.2 and 2.0.
import type { XmlElement } from '@rgrove/parse-xml';
import { declaredLocale } from '../files/file-locale.js';
import { FileError } from '../findings.js';
import { ANGULAR_DIALECT } from '../rules/dialect.js';
import { unlessId, type Catalogue, type PlacedText, type ReadSettings } from './catalogue.js';
import { xmlParser } from './parsers.js';
import { joined } from './places.js';
import { contentOf, elementsIn, localName } from './xliff-content.js';

/** These have a source and a target of their own, which are suggestions. */
const SUGGESTIONS = ['alt-trans', 'matches', 'glossary'];

function rootOf(catalogue: Catalogue): XmlElement {
  const { parseXml, XmlError } = xmlParser();
  const { text } = catalogue;
  try {
    return parseXml(text, { includeOffsets: true, preserveCdata: true, preserveComments: true }).root!;
  } catch (error) {
    if (error instanceof RangeError) throw new FileError('Invalid XML. It has too many levels of nesting.');
    if (!(error instanceof XmlError)) throw error;
    // The parser counts code points.
    const index = [...text].slice(0, error.pos).join('').length;
    throw catalogue.error(`Invalid XML. ${error.message.replace(/ \(line \d+[^]*/, '')}.`, index);
  }
}

/** The whole source or target of a unit, which XLIFF 2.0 may split into segments. */
function sideOf(text: string, unit: XmlElement, side: 'source' | 'target'): PlacedText | undefined {
  const originals = new Map(elementsIn(unit, ['data'], SUGGESTIONS).map((data) => [data.attributes.id!, data.text]));
  originals.delete('');
  const segments = localName(unit) === 'unit' ? elementsIn(unit, ['segment', 'ignorable'], SUGGESTIONS) : [unit];
  const found = segments.map((segment) => elementsIn(segment, [side], SUGGESTIONS)[0]);
  if (!found.some((element) => element?.children.length)) return undefined;
  const elements = segments.flatMap((segment, i) => {
    const element = found[i] ?? elementsIn(segment, ['source'], SUGGESTIONS)[0];
    return element ? { element, order: Number(element.attributes.order ?? i + 1) } : [];
  });
  const parts = elements
    .sort((a, b) => a.order - b.order)
    .flatMap(({ element }) => contentOf(text, element, originals));
  return parts.some(({ value }) => value.trim()) ? joined(parts) : undefined;
}

export function readXliff(catalogue: Catalogue, { isSource }: ReadSettings): void {
  const root = rootOf(catalogue);
  if (localName(root) !== 'xliff') throw catalogue.error(`Expected <xliff>, but found <${root.name}>.`, root.start);
  const files = elementsIn(root, ['file']);
  const languages = (...names: string[]): string[] => [
    ...new Set([root, ...files].flatMap(({ attributes }) => names.flatMap((name) => attributes[name] || []))),
  ];
  const targetLanguages = languages('trgLang', 'target-language');
  if (targetLanguages.length > 1) {
    throw new FileError(`It has translations into ${targetLanguages.join(' and ')}. Keep each in a file of its own.`);
  }
  const units = files.flatMap((file) => {
    const prefix = files.length > 1 ? `${file.attributes.original ?? file.attributes.id}|` : '';
    return elementsIn(file, ['trans-unit', 'unit']).map((unit) => {
      const { resname, name, id } = unit.attributes;
      const [source, target] = (['source', 'target'] as const).map((side) => sideOf(catalogue.text, unit, side));
      return { key: prefix + (resname ?? name ?? id ?? ''), start: unit.start, source, target };
    });
  });
  const hasTargets = units.some(({ target }) => target);
  catalogue.isTemplate = !hasTargets && (isSource || !targetLanguages.length);
  const [language] = catalogue.isTemplate ? languages('srcLang', 'source-language') : targetLanguages;
  if (language) catalogue.locale = declaredLocale(language, catalogue.locale);
  if (files.some(({ attributes }) => /^ng2?\.template$/.test(attributes.original ?? ''))) {
    catalogue.dialect = ANGULAR_DIALECT;
  }
  for (const { key, start, source, target } of units) {
    if (target) catalogue.add(key, { ...target, start, source: source && unlessId(source.value) });
    else if (source && (isSource || catalogue.isTemplate)) catalogue.add(key, { ...source, start });
    else catalogue.leaveOut('untranslated', key);
  }
}
