// What a check passes over, so that its summary can say so.

/** How the summary names one of each kind, and several. */
export const OMISSIONS = {
  'other-format': ['file in another format', 'files in other formats'],
  settings: ['file of settings', 'files of settings'],
  empty: ['empty file', 'empty files'],
  hidden: ['hidden or installed file or folder', 'hidden or installed files or folders'],
  link: ['link that is broken or leads in a circle', 'links that are broken or lead in a circle'],
  note: ['field taken for a note, which --nested checks', 'fields taken for notes, which --nested checks'],
  untranslated: ['untranslated entry', 'untranslated entries'],
  obsolete: ['obsolete entry', 'obsolete entries'],
  'not-compared': [
    'comparison with a source that is missing or malformed',
    'comparisons with a source that is missing or malformed',
  ],
} as const;

export type OmissionKind = keyof typeof OMISSIONS;

/** A file or folder, or with `keys`, entries of a file. */
export interface Omission {
  readonly file: string;
  readonly kind: OmissionKind;
  readonly keys?: readonly string[];
}
