// Turns the content of an XLIFF source or target into a message.
import type { XmlElement } from '@rgrove/parse-xml';
import type { PlacedText } from './catalogue.js';
import { xmlParser } from './parsers.js';
import { placed, standIn, type Spelling } from './places.js';

const SPELLING: Spelling = {
  escape: /&[^;]+;/y,
  read: (entity) => (entity[1] === '#' ? String.fromCodePoint(Number(`0${entity.slice(2, -1)}`)) : '&'),
};
/** These only annotate the text. */
const MARKERS = ['mrk', 'sm', 'em', 'sub'];

export function localName({ name }: XmlElement): string {
  return name.slice(name.indexOf(':') + 1);
}

/** The elements with one of the names, at any depth but not inside each other or inside those in `skipped`. */
export function elementsIn(
  parent: XmlElement,
  names: readonly string[],
  skipped: readonly string[] = [],
): XmlElement[] {
  return parent.children.flatMap((child) => {
    if (!(child instanceof xmlParser().XmlElement) || skipped.includes(localName(child))) return [];
    return names.includes(localName(child)) ? child : elementsIn(child, names, skipped);
  });
}

/** An inline code whose original text is unknown becomes an argument, so that its loss is noticed. */
function argumentFor(element: XmlElement): string {
  const { equiv, equivStart, id, startRef, rid, 'equiv-text': shown = '' } = element.attributes;
  const original = [equiv, shown].find((text) => /^\{\w+\}$/.test(text ?? ''));
  if (original) return original;
  const name = [equiv, equivStart, id, startRef, rid].find((text) => /\w/.test(text ?? '')) ?? '';
  return `{${(/^[a-z]/i.test(name) ? name : `${localName(element)}_${name}`).replace(/\W/g, '_')}}`;
}

/** `originals` has the unit's `<data>`, by id. */
export function contentOf(text: string, parent: XmlElement, originals: ReadonlyMap<string, string>): PlacedText[] {
  const { XmlCdata, XmlElement, XmlText } = xmlParser();
  return parent.children.flatMap((node): PlacedText | PlacedText[] => {
    if (node instanceof XmlCdata) return placed(text, node.start + '<![CDATA['.length, node.end, node.text);
    if (node instanceof XmlText) return placed(text, node.start, node.end, node.text, SPELLING);
    if (!(node instanceof XmlElement)) return [];
    const name = localName(node);
    const inner = contentOf(text, node, originals);
    // In XLIFF 1.2, the content of <ph>, <bpt>, <ept> and <it> is the original text.
    if (MARKERS.includes(name) || (inner.length && name !== 'g' && name !== 'pc')) return inner;
    if (name === 'cp') return standIn('\ufffd', node.start);
    const { dataRef, dataRefStart, dataRefEnd } = node.attributes;
    const opening = originals.get(dataRef ?? dataRefStart ?? '') ?? argumentFor(node);
    return [standIn(opening, node.start), ...inner, standIn(originals.get(dataRefEnd ?? '') ?? '', node.end)];
  });
}
