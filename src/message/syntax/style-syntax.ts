// Tells the kinds of style apart: a keyword, a skeleton after `::`, or else a pattern.
import type { StandardStyle } from '../../number/write/standard-styles.js';

type NumberKeyword = StandardStyle | 'currency';

const NUMBER_KEYWORD = /^\p{Pat_WS}*(?:(integer|percent|currency)\p{Pat_WS}*)?$/iu;
export const DATE_KEYWORD = /^\p{Pat_WS}*(?:(short|medium|long|full)\p{Pat_WS}*)?$/iu;

export function numberKeyword(style: string): NumberKeyword | undefined {
  const match = NUMBER_KEYWORD.exec(style);
  return match ? ((match[1]?.toLowerCase() ?? 'number') as NumberKeyword) : undefined;
}

export function skeletonOf(style: string): string | undefined {
  return /^\p{Pat_WS}*::(.*)/su.exec(style)?.[1];
}
