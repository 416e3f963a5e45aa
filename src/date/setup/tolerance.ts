/**
 * One of the things that parsing tolerates. All are on by default.
 *
 * @example
 * ```ts
 * const { PARSE_ALLOW_NUMERIC } = DateFormat.BooleanAttribute;
 * new SimpleDateFormat('MMM y', 'en').withBooleanAttribute(PARSE_ALLOW_NUMERIC, false).parse('3 2024'); // throws ParseError
 * ```
 */
export type BooleanAttribute =
  | 'parse-allow-whitespace'
  | 'parse-allow-numeric'
  | 'parse-multiple-patterns-for-match'
  | 'parse-partial-literal-match';

/** `spelling` covers what has no attribute of its own: letter case, accents, kinds of digit and leading zeros. */
export type Tolerance = Readonly<Record<BooleanAttribute | 'spelling', boolean>>;

export function uniformTolerance(tolerant: boolean): Tolerance {
  return {
    spelling: tolerant,
    'parse-allow-whitespace': tolerant,
    'parse-allow-numeric': tolerant,
    'parse-multiple-patterns-for-match': tolerant,
    'parse-partial-literal-match': tolerant,
  };
}
