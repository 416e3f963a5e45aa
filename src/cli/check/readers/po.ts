// Reads gettext's PO files, as Lingui writes them.
import type { PoItem } from 'pofile-ts';
import { declaredLocale } from '../files/file-locale.js';
import { LINGUI_DIALECT } from '../rules/dialect.js';
import { unlessId, type Catalogue, type PlacedText, type ReadSettings } from './catalogue.js';
import { poParser } from './parsers.js';
import { placed, readBackslash, type Spelling } from './places.js';
import { findEntries, type Entry, type Field } from './po-entries.js';

/** The quotes that end and start the lines of a long string stand for nothing. */
const SPELLING: Spelling = { escape: /\\(?:[0-7]{1,3}|x[\da-fA-F]{2}|.)|"\s*"/y, read: readBackslash };
const EMPTY_HEADER = 'msgid ""\nmsgstr ""\n\n';

function itemsIn(entries: string): PoItem[] {
  return poParser().parsePo(EMPTY_HEADER + entries).items;
}

/** Each entry is parsed alone, so that it cannot be matched with the places of another. A header gives nothing. */
function itemOf(text: string, { start, fields }: Entry): PoItem | undefined {
  return itemsIn(text.slice(start, fields.at(-1)!.end + 1).replace(/^[ \t]*#~.*/gm, ''))[0];
}

function readHeader(catalogue: Catalogue, { fields }: Entry): void {
  const { start, end } = fields.at(-1)!;
  const header = catalogue.text.slice(start, end).replace(/"\s*\n\s*"/g, '');
  const language = /(?:^|\\n)Language:([^\\]*)/.exec(header)?.[1]!.trim();
  if (language) catalogue.locale = declaredLocale(language, catalogue.locale);
}

function addItem(catalogue: Catalogue, item: PoItem, { fields }: Entry, isSource: boolean): void {
  const place = ({ start, end }: Field, value: string): PlacedText =>
    placed(catalogue.text, start, end, value, SPELLING);
  const key = item.msgctxt ? `${item.msgctxt}|${item.msgid}` : item.msgid;
  const hasOwnId = !!item.flags['explicit-id'] || item.extractedComments.includes('js-lingui-explicit-id');
  for (const field of fields.filter(({ keyword }) => keyword.startsWith('msgstr'))) {
    // The forms of a gettext plural are messages of their own, and need not have each other's arguments.
    const form = field.keyword.slice('msgstr'.length);
    const value = item.msgstr[Number(form.slice(1, -1))];
    const source = hasOwnId || form ? undefined : unlessId(item.msgid);
    if (value) catalogue.add(key + form, { ...place(field, value), source });
    else if (!isSource || hasOwnId || form) catalogue.leaveOut('untranslated', key + form);
    else catalogue.add(key, place(fields.at(-2)!, item.msgid));
  }
}

export function readPo(catalogue: Catalogue, { isSource }: ReadSettings): void {
  catalogue.dialect = LINGUI_DIALECT;
  catalogue.isTemplate = /\.pot$/i.test(catalogue.file);
  for (const entry of findEntries(catalogue)) {
    const item = itemOf(catalogue.text, entry);
    if (item) addItem(catalogue, item, entry, isSource || catalogue.isTemplate);
    else readHeader(catalogue, entry);
  }
  const obsolete = catalogue.text.match(/^[ \t]*#~(?!\|).*/gm) ?? [];
  for (const { msgid } of itemsIn(obsolete.join('\n'))) catalogue.leaveOut('obsolete', msgid);
}
