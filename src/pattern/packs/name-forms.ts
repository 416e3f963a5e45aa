import type { ByForm, ByWidth, NameForm, NameWidth } from './pack-types.js';

/** The aliases in CLDR's root locale. Every chain ends at `format-wide` or `standalone-narrow`. */
export const FALLBACK_FORMS: ByForm<NameForm> = {
  'format-abbreviated': 'format-wide',
  'format-narrow': 'standalone-narrow',
  'format-short': 'format-abbreviated',
  'standalone-abbreviated': 'format-abbreviated',
  'standalone-wide': 'format-wide',
  'standalone-short': 'format-short',
};

export function formOf<T>(forms: ByForm<T>, form: NameForm): T {
  return forms[form] ?? formOf(forms, FALLBACK_FORMS[form]!);
}

export function nameOf(names: ByWidth, width: NameWidth, key: string | number): string | undefined {
  return names[width]?.[key] ?? names.abbreviated?.[key];
}
