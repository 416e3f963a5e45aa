// Finds the messages and the locale in a tree of JSON or YAML, whatever its layout.
import { asLocale, declaredLocale } from '../files/file-locale.js';
import { usesEscaping } from '../files/flutter.js';
import { FLUTTER_DIALECT } from '../rules/dialect.js';
import type { Catalogue } from './catalogue.js';
import { memberOf, stringAt, type Container, type Member, type TreeNode } from './tree.js';

/** An object with one of these fields describes one message, wherever it is. */
const DESCRIPTOR_FIELDS = ['defaultMessage', 'messageformat'];
const DESCRIPTOR_NOTES = ['id', 'description', 'file'];
/** Where FormatJS's formats for translation services keep the text, and the notes that may be beside it. */
const SERVICE_FIELDS = ['message', 'string', 'translation'];
const SERVICE_NOTES = ['description', 'developer_comment', 'notes', 'context', 'placeholders'];

function isMetadata({ key, node }: Member, isArb: boolean): boolean {
  if (key === 'smartling') return !!memberOf(node, 'translate_paths');
  return key === '$schema' || key.startsWith('@@') || (key.startsWith('@') && (isArb || node.type === 'object'));
}

function descriptorField(node: TreeNode): string | undefined {
  return DESCRIPTOR_FIELDS.find((field) => memberOf(node, field));
}

/** These fields have everyday names, so they mark the text only if no entry looks like a group of messages. */
function serviceField(entries: readonly Member[]): string | undefined {
  const describes = (node: TreeNode, field: string): boolean =>
    node.type === 'object' &&
    !!memberOf(node, field) &&
    node.members.every(({ key }) => key === field || SERVICE_NOTES.includes(key));
  const others = entries.filter(({ node }) => !descriptorField(node));
  return SERVICE_FIELDS.find((field) => others.length && others.every(({ node }) => describes(node, field)));
}

/** Takes off a wrapper that names the locale: `{"locale": "de", "messages": {…}}` or `{"de": {…}}`. */
function unwrap(root: Container, catalogue: Catalogue): { body: Container; declared: string | undefined } {
  const declared = stringAt(root, 'locale');
  const inner = memberOf(root, 'messages') ?? memberOf(root, 'translations');
  if (declared && asLocale(declared) && inner?.type === 'object') {
    for (const { key, node } of root.members) if (key !== 'locale' && node !== inner) catalogue.leaveOut('note', key);
    return { body: inner, declared };
  }
  const only = root.members.length === 1 ? root.members[0] : undefined;
  const id = only && asLocale(only.key);
  if (id && only.node.type === 'object' && (catalogue.locale.id ?? id).split('-')[0] === id.split('-')[0]) {
    return { body: only.node, declared: id };
  }
  return { body: root, declared: stringAt(root, '@@locale') };
}

function distinct(catalogue: Catalogue, members: readonly Member[], prefix: string): Map<string, Member> {
  const byKey = new Map<string, Member>();
  for (const member of members) {
    const earlier = byKey.get(member.key);
    if (earlier) catalogue.repeated(prefix + member.key, member.start, earlier.start);
    byKey.set(member.key, member);
  }
  return byKey;
}

export function readTree(catalogue: Catalogue, root: TreeNode, isNested: boolean, isArbFile = false): void {
  if (!('members' in root)) throw catalogue.error('Expected an object of messages.', root.start);
  const { body: inner, declared } = unwrap(root, catalogue);
  const hasSiblings = isNested && catalogue.leftOut.delete('note');
  const body = hasSiblings ? root : inner;
  const isArb = isArbFile || !!memberOf(body, '@@locale');
  const members = distinct(catalogue, body.members, '');
  const entries = [...members.values()].filter((member) => !isMetadata(member, isArb));
  const commonField = serviceField(entries);

  const visit = (key: string, node: TreeNode): void => {
    if (node.type === 'string') {
      const placeholders = memberOf(members.get(`@${key}`)?.node, 'placeholders');
      const names = placeholders?.type === 'object' ? placeholders.members.map((member) => member.key) : [];
      catalogue.add(key, { ...node, declared: names });
    } else if (node.type === 'literal') {
      const message = `Expected a string, not ${node.raw}.`;
      catalogue.faults.push({ code: 'not-a-message', key, index: node.start, message });
    } else if (node.type === 'array' && node.members.some((item) => memberOf(item.node, 'type')?.type === 'literal')) {
      throw catalogue.error('The messages are compiled. Check the file that they came from.', node.start);
    } else {
      const fields = distinct(catalogue, node.members, `${key}.`);
      const ownField = descriptorField(node);
      const text = isNested ? undefined : fields.get(ownField ?? commonField ?? '');
      for (const field of fields.values()) {
        if (!text?.key) visit(`${key}.${field.key}`, field.node);
        else if (field === text) visit(key, field.node);
        else if (field.node.type === 'string' && !(ownField && DESCRIPTOR_NOTES.includes(field.key))) {
          catalogue.leaveOut('note', `${key}.${field.key}`);
        }
      }
    }
  };
  for (const { key, node } of entries) visit((body.type === 'array' ? stringAt(node, 'id') : undefined) ?? key, node);

  if (declared) catalogue.locale = declaredLocale(declared);
  if (isArb) catalogue.dialect = { ...FLUTTER_DIALECT, apostrophes: usesEscaping(catalogue.file) ? 'java' : 'text' };
  else if (entries.some(({ node }) => memberOf(node, 'defaultMessage'))) {
    catalogue.dialect = { ...catalogue.dialect, hasTags: true };
  }
}
