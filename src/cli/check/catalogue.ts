// Finds the messages and the locale of a catalogue, whatever its layout.
import { show } from '../../core/errors.js';
import { asLocale, localeOfPath, type LocaleGuess } from './file-locale.js';
import { readFileText } from './files.js';
import { FileError, positionFinder, type KeyedFault, type Position } from './findings.js';
import { memberOf, parseJson, type JsonContainer, type JsonMember, type JsonNode, type JsonString } from './json.js';

export interface Catalogue {
  readonly text: string;
  readonly positionOf: (index: number) => Position;
  readonly locale: LocaleGuess;
  readonly layout: 'json' | 'formatjs' | 'arb';
  /** By key, with dots between the levels. */
  readonly messages: ReadonlyMap<string, JsonString>;
  readonly faults: readonly KeyedFault[];
}

/** Where FormatJS's formats for translation services keep the text, and the notes that may be beside it. */
const SERVICE_FIELDS = ['message', 'string', 'translation'];
const NOTE_FIELDS = ['description', 'developer_comment', 'notes', 'context', 'placeholders'];

function stringAt(node: JsonNode, key: string): string | undefined {
  const member = memberOf(node, key);
  return member?.type === 'string' ? member.value : undefined;
}

function isMetadata({ key, node }: JsonMember, isArb: boolean): boolean {
  if (key === 'smartling') return !!memberOf(node, 'translate_paths');
  return key === '$schema' || key.startsWith('@@') || (key.startsWith('@') && (isArb || node.type === 'object'));
}

/** The field that holds the text of each entry, if entries are descriptors and not groups of messages. */
function textField(entries: readonly JsonMember[]): string | undefined {
  if (entries.some(({ node }) => memberOf(node, 'defaultMessage'))) return 'defaultMessage';
  const describes = (node: JsonNode, field: string): boolean =>
    node.type === 'object' &&
    !!memberOf(node, field) &&
    node.members.every(({ key }) => key === field || NOTE_FIELDS.includes(key));
  return SERVICE_FIELDS.find((field) => entries.length && entries.every(({ node }) => describes(node, field)));
}

/** Takes off a wrapper that names the locale: `{"locale": "de", "messages": {…}}` or `{"de": {…}}`. */
function unwrap(root: JsonContainer, ofPath: LocaleGuess): { body: JsonContainer; declared: string | undefined } {
  const declared = stringAt(root, 'locale');
  const inner = memberOf(root, 'messages') ?? memberOf(root, 'translations');
  if (declared && asLocale(declared) && inner?.type === 'object') return { body: inner, declared };
  const only = root.members.length === 1 ? root.members[0] : undefined;
  const id = only && asLocale(only.key);
  if (id && only.node.type === 'object' && (ofPath.id ?? id) === id) return { body: only.node, declared: id };
  return { body: root, declared: stringAt(root, '@@locale') };
}

function declaredLocale(text: string): LocaleGuess {
  const id = asLocale(text.trim());
  return id ? { id } : { problem: `CLDR has no data for the file's locale ${show(text)}` };
}

export function readCatalogue(file: string): Catalogue {
  const text = readFileText(file);
  const positionOf = positionFinder(text);
  const root = parseJson(text);
  if (!('members' in root)) throw new FileError('Expected an object of messages.', positionOf(root.start));
  const ofPath = localeOfPath(file);
  const { body, declared } = unwrap(root, ofPath);
  const isArb = /\.arb$/i.test(file) || !!memberOf(body, '@@locale');
  const field = textField(body.members.filter((member) => !isMetadata(member, isArb)));
  const messages = new Map<string, JsonString>();
  const faults: KeyedFault[] = [];

  const repeated = (key: string, index: number, earlier: number): void => {
    const message = `The key is also on line ${positionOf(earlier).line}, and only one counts. Remove or rename one.`;
    faults.push({ code: 'duplicate-key', key, index, message });
  };
  const distinct = (members: readonly JsonMember[], prefix: string): JsonMember[] => {
    const byKey = new Map<string, JsonMember>();
    for (const member of members) {
      const earlier = byKey.get(member.key);
      if (earlier) repeated(prefix + member.key, member.start, earlier.start);
      byKey.set(member.key, member);
    }
    return [...byKey.values()];
  };
  const visit = (key: string, node: JsonNode): void => {
    if (node.type === 'string') {
      const earlier = messages.get(key);
      if (earlier) repeated(key, node.start, earlier.start);
      messages.set(key, node);
    } else if (node.type === 'literal') {
      faults.push({ code: 'not-a-message', key, index: node.start, message: `Expected a string, not ${node.raw}.` });
    } else if (node.type === 'array' && node.members.some((item) => memberOf(item.node, 'type')?.type === 'literal')) {
      throw new FileError('The messages are compiled. Check the file that they came from.', positionOf(node.start));
    } else {
      const members = distinct(node.members, `${key}.`);
      const described = members.find((member) => member.key === field);
      if (described) visit(key, described.node);
      else for (const member of members) visit(`${key}.${member.key}`, member.node);
    }
  };
  for (const member of distinct(body.members, '')) {
    const id = body.type === 'array' ? stringAt(member.node, 'id') : undefined;
    if (!isMetadata(member, isArb)) visit(id ?? member.key, member.node);
  }

  const layout = isArb ? 'arb' : field === 'defaultMessage' ? 'formatjs' : 'json';
  return { text, positionOf, locale: declared ? declaredLocale(declared) : ofPath, layout, messages, faults };
}
