const FIELD_KINDS = [/G/, /[yYurU]/, /[Qq]/, /[ML]/, /w/, /[Eec]/, /d/, /[jJChHkK]/, /m/, /s/, /[zvOVZXx]/];

export const withoutQuotedText = (pattern) => pattern.replace(/'[^']*'/g, '');

/** The kinds of field that a skeleton asks for and a date pattern lacks. */
export function lostFields(skeleton, pattern) {
  const letters = withoutQuotedText(pattern);
  return FIELD_KINDS.filter((kind) => kind.test(skeleton) && !kind.test(letters));
}
