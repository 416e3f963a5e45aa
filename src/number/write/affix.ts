// The text before and after the digits, in pattern syntax.
// https://www.unicode.org/reports/tr35/tr35-numbers.html#Special_Pattern_Characters
import { pushLiteral, type FormatPart } from '../../core/parts.js';
import type { Symbols } from '../number-data.js';
import { pushAll, pushField } from './digits.js';

export interface Affixes {
  readonly prefix: string;
  readonly suffix: string;
  /** Both are absent where a negative number just gets a minus sign in front. */
  readonly negativePrefix?: string;
  readonly negativeSuffix?: string;
}

export type Sign = '' | '-' | '+';

/** A special character, or a run of currency signs, or else literal text without its quotes. */
export interface AffixToken {
  readonly text: string;
  readonly isSpecial: boolean;
}

export function affixTokens(affix: string): AffixToken[] {
  return Array.from(affix.matchAll(/([-+%‰]|¤+)|''|'((?:[^']|'')*)'|[^-+%‰¤']+/g), ([text, special, quoted]) => ({
    text: (quoted ?? text).replaceAll("''", "'"),
    isSpecial: special !== undefined,
  }));
}

export function hasSpecial(affixes: string, special: string): boolean {
  return (
    affixes.includes(special) &&
    affixTokens(affixes).some(({ text, isSpecial }) => isSpecial && text.startsWith(special))
  );
}

export function usesSpecial(
  { prefix, suffix, negativePrefix = '', negativeSuffix = '' }: Affixes,
  special: string,
): boolean {
  return hasSpecial(prefix + suffix + negativePrefix + negativeSuffix, special);
}

/** The affixes of a number that shows `sign`. A plus takes the place of the minus, and `~` for "about" goes before that. */
export function signedAffixes(
  affixes: Affixes,
  sign: Sign,
  isApproximate = false,
): [prefix: AffixToken[], suffix: AffixToken[]] {
  const { prefix, suffix, negativePrefix, negativeSuffix = '' } = affixes;
  const signs = (isApproximate ? '~' : '') + (sign === '+' && hasSpecial(prefix + suffix, '+') ? '' : sign);
  if (!signs) return [affixTokens(prefix), affixTokens(suffix)];
  const usesNegative =
    negativePrefix !== undefined && (sign === '-' || hasSpecial(negativePrefix + negativeSuffix, '-'));
  const withSigns = (affix: string): AffixToken[] =>
    affixTokens(affix).flatMap((token) =>
      token.isSpecial && token.text === '-' ? Array.from(signs, (text) => ({ text, isSpecial: true })) : token,
    );
  return usesNegative
    ? [withSigns(negativePrefix), withSigns(negativeSuffix)]
    : [withSigns(`-${prefix}`), withSigns(suffix)];
}

export interface AffixStyle {
  readonly symbols: Symbols;
  /** The text for a run of currency signs. */
  currency?(count: number): string;
  /** The part types of literal text and of a percent sign, where they are not the usual ones. */
  readonly textType?: string;
  readonly percentType?: string;
}

export function affixParts(tokens: readonly AffixToken[], style: AffixStyle): FormatPart[] {
  const { symbols, textType, percentType = 'percentSign' } = style;
  const parts: FormatPart[] = [];
  let literal = '';
  const endLiteral = (): void => {
    if (textType) pushField(parts, textType, literal);
    else pushLiteral(parts, literal);
    literal = '';
  };
  for (const { text, isSpecial } of tokens) {
    if (!isSpecial) {
      literal += text;
      continue;
    }
    endLiteral();
    if (text === '-') pushField(parts, 'minusSign', symbols.minus);
    else if (text === '+') pushField(parts, 'plusSign', symbols.plus);
    else if (text === '~') pushField(parts, 'approximatelySign', symbols.approximately);
    else if (text === '%') pushField(parts, percentType, symbols.percent);
    else if (text === '‰') pushField(parts, 'perMilleSign', symbols.perMille);
    else pushField(parts, 'currency', style.currency?.(text.length) ?? text);
  }
  endLiteral();
  return parts;
}

/** Puts parts into a pattern such as `{0} km`, whose own text gets the part type `type`. */
export function wrapParts(pattern: string, type: string, inner: readonly FormatPart[]): FormatPart[] {
  const [before, after] = pattern.split('{0}');
  const parts: FormatPart[] = [];
  pushField(parts, type, before!);
  // Some languages have a word for "two hours", and need no number.
  if (after === undefined) return parts;
  pushAll(parts, inner);
  pushField(parts, type, after);
  return parts;
}
