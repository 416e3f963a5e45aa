// Reads a number with its affixes. https://www.unicode.org/reports/tr35/tr35-numbers.html#Parsing_Numbers
import { MAX_NUMBER_DIGITS } from '../../core/limits.js';
import { divide } from '../decimal/decimal-math.js';
import { fitsDigitLimit, type Decimal } from '../decimal/decimal.js';
import { systemSymbols } from '../number-data.js';
import type { Properties } from '../pattern/properties.js';
import { signedAffixes, type AffixToken, type Sign } from '../write/affix.js';
import type { NumberPlan } from '../write/number-plan.js';
import { readLeadingDigits, stopsMidNumber } from './leading-digits.js';
import { initialOf, matchLoosely, skipBlanks, type Looseness } from './loose-text.js';
import { readDigits, type DigitSyntax } from './read-digits.js';

export interface NumberRead {
  /** A `number` only for NaN and the infinities. */
  readonly value: Decimal | number;
  readonly end: number;
  readonly currency?: string;
  /** Why reading stopped at `end`, if there is more to say than that other text follows. */
  readonly problem?: string;
}

export interface ReadFailure {
  readonly value?: undefined;
  readonly end: number;
  readonly problem: string;
}

/** Pairs of a symbol or name and its code. Among equally long matches the first wins. */
export type CurrencyNames = readonly (readonly [name: string, code: string])[];

/** `isLeading` says that other text may follow the number. */
export type NumberReader = (text: string, start: number, isLeading: boolean) => NumberRead | ReadFailure;

interface Shape {
  readonly isNegative: boolean;
  readonly prefix: readonly AffixToken[];
  readonly suffix: readonly AffixToken[];
}

const special = (text: string): AffixToken => ({ text, isSpecial: true });
const isSign = ({ text, isSpecial }: AffixToken): boolean => isSpecial && (text === '-' || text === '+');

function digitSyntax(properties: Properties, { layout, symbols, minInteger }: NumberPlan): DigitSyntax {
  const { decimal, group, primary, secondary } = layout;
  const isLenient = !properties.parsesStrictly;
  // Someone who types ASCII digits in place of Arabic ones also types the ASCII separators.
  const latin = isLenient && decimal === '٫' ? [systemSymbols(symbols.locale, 'latn')] : [];
  const isSpaceLike = isLenient && /^[\s'’]$/.test(group);
  const groups = [group, ...latin.map((other) => other.group), ...(isSpaceLike ? [' ', "'"] : [])];
  return {
    digits: layout.digits ?? [],
    decimals: properties.parsesIntegerOnly ? [] : [decimal, ...latin.map((other) => other.decimal)],
    groups: primary ? groups : [],
    groupSizes: [[primary, secondary], ...(isLenient ? [[primary, primary] as const] : [])],
    groupsZeros: minInteger > primary,
    exponentials: properties.parsesNoExponent && !properties.minExponent ? [] : [symbols.exponential, 'E'],
    ignoresCase: !properties.parsesCase,
  };
}

/** The format's own affixes. Unless it is strict, a plain sign will do too, and their symbols may move or be left out. */
function shapesOf(properties: Properties, plan: NumberPlan): Shape[] {
  const shapeFor = (sign: Sign, affixes = plan.affixes): Shape => {
    const [prefix, suffix] = signedAffixes(affixes, sign);
    return { isNegative: sign === '-', prefix, suffix };
  };
  const signs: Sign[] = properties.alwaysSign || !properties.parsesStrictly ? ['', '-', '+'] : ['', '-'];
  const own = [plan.affixes, ...(plan.otherAffixes ?? [])].flatMap((affixes) =>
    signs.map((sign) => shapeFor(sign, affixes)),
  );
  if (properties.parsesStrictly) return own;

  const [positive, negative] = own as [Shape, Shape];
  const isSymbol = (token: AffixToken): boolean => token.isSpecial && !isSign(token);
  const symbol = [...positive.prefix, ...positive.suffix].find(isSymbol) ?? (plan.currency && special('¤'));
  const bare = (tokens: readonly AffixToken[]): AffixToken[] => tokens.filter((token) => !isSymbol(token));
  const loose: Shape[] = [positive, negative].map((shape) => ({
    ...shape,
    prefix: bare(shape.prefix),
    suffix: bare(shape.suffix),
  }));
  for (const { isNegative, prefix, suffix } of symbol ? [...loose] : []) {
    loose.push(
      { isNegative, prefix: [symbol!, ...prefix], suffix },
      { isNegative, prefix: [...prefix, symbol!], suffix },
      { isNegative, prefix, suffix: [symbol!, ...suffix] },
      { isNegative, prefix, suffix: [...suffix, symbol!] },
    );
  }
  const unsigned = (tokens: readonly AffixToken[]): AffixToken[] => tokens.filter((token) => !isSign(token));
  for (const sign of signs) {
    const lead = sign ? [special(sign)] : [];
    const isNegative = sign === '-';
    for (const prefix of [unsigned(positive.prefix), []]) {
      for (const suffix of [unsigned(positive.suffix), []])
        loose.push({ isNegative, prefix: [...lead, ...prefix], suffix });
    }
    if (!symbol) continue;
    loose.push(
      { isNegative, prefix: [...lead, symbol], suffix: [] },
      { isNegative, prefix: [symbol, ...lead], suffix: [] },
      { isNegative, prefix: lead, suffix: [symbol] },
    );
  }
  return [...new Map([...own, ...loose].map((shape) => [JSON.stringify(shape), shape])).values()];
}

/** A locale has about a thousand names of currencies, so only those with the text's initial are tried. */
function currencyFinder(
  currencies: CurrencyNames,
  ignoresCase: boolean,
): (text: string, index: number) => CurrencyNames {
  const byInitial = new Map<string, CurrencyNames[number][]>();
  for (const currency of currencies) {
    const initial = initialOf(currency[0], 0, ignoresCase);
    if (!byInitial.has(initial)) byInitial.set(initial, []);
    byInitial.get(initial)!.push(currency);
  }
  const blank = byInitial.get('') ?? [];
  for (const [initial, names] of byInitial) if (initial) names.push(...blank);
  return (text, index) => byInitial.get(initialOf(text, index, ignoresCase)) ?? blank;
}

export function compileReader(properties: Properties, plan: NumberPlan, currencies: CurrencyNames): NumberReader {
  const { symbols, multiplier } = plan;
  const syntax = digitSyntax(properties, plan);
  const shapes = shapesOf(properties, plan);
  const looseness: Looseness = { ignoresCase: !properties.parsesCase, ignoresSpaces: !properties.parsesStrictly };
  const anySpaces: Looseness = { ignoresCase: looseness.ignoresCase, ignoresSpaces: true };
  const currenciesAt = currencyFinder(currencies, looseness.ignoresCase);
  const spellings: Readonly<Record<string, readonly (readonly [string])[]>> = {
    '-': [[symbols.minus], ['-']],
    '+': [[symbols.plus], ['+']],
    '%': [[symbols.percent], ['%']],
    '‰': [[symbols.perMille], ['‰']],
  };
  const words = [
    [symbols.nan, NaN],
    [symbols.infinity, Infinity],
    ['∞', Infinity],
  ] as const;
  const expectsDecimal = plan.alwaysDecimal || (plan.precision.maxFraction ?? 1) > 0;
  // A pad character that is a digit is not skipped, but read as part of the number.
  const pad = plan.padding && !/\p{Nd}/u.test(plan.padding.pad) ? plan.padding.pad : '';

  function readShape(text: string, start: number, shape: Shape, isLeading: boolean): NumberRead | ReadFailure {
    let index = start;
    let currency: string | undefined;
    const skipPad = (position: string): void => {
      if (properties.padPosition !== position) return;
      while (pad && text.startsWith(pad, index)) index += pad.length;
    };
    const takeLongest = (names: readonly (readonly [string, string?])[], how: Looseness): boolean => {
      let best = -1;
      const from = skipBlanks(text, index, how.ignoresSpaces);
      for (const entry of names) {
        const found = matchLoosely(text, from, entry[0], how);
        // A name that is all blanks matches without using up the blanks that were skipped.
        const end = found === from ? index : found;
        if (end <= best) continue;
        best = end;
        currency = entry[1] ?? currency;
      }
      if (best >= 0) index = best;
      return best >= 0;
    };
    const matches = ({ text: token, isSpecial }: AffixToken): boolean => {
      if (isSpecial && token[0] === '¤') return takeLongest(currenciesAt(text, index), anySpaces);
      return takeLongest(isSpecial ? spellings[token]! : [[token]], looseness);
    };

    skipPad('pad-before-prefix');
    if (!shape.prefix.every(matches)) return { end: index, problem: 'Expected a number' };
    skipPad('pad-after-prefix');
    index = skipBlanks(text, index, looseness.ignoresSpaces || currency !== undefined);
    const digits = (isLeading && !properties.parsesStrictly ? readLeadingDigits : readDigits)(text, index, syntax);
    const word = digits ? undefined : words.find(([name]) => name && takeLongest([[name]], looseness));
    if (!digits && !word) return { end: index, problem: 'Expected a number' };
    if (digits && !fitsDigitLimit(digits.value))
      return { end: index, problem: `The number has over ${MAX_NUMBER_DIGITS} digits` };
    if (digits && properties.requiresDecimalMatch && digits.hasDecimal !== expectsDecimal) {
      return { end: index, problem: `Expected a number ${expectsDecimal ? 'with' : 'without'} a decimal separator` };
    }
    index = digits?.end ?? index;
    const problem = digits?.isMisgrouped ? 'A grouping separator is in the wrong place' : undefined;
    skipPad('pad-before-suffix');
    if (!shape.suffix.every(matches)) return { end: index, problem: problem ?? "Expected the format's suffix" };
    skipPad('pad-after-suffix');
    if (isLeading && index === digits?.end && stopsMidNumber(text, digits, syntax, plan.layout.decimal))
      return { end: index, problem: 'A separator is in the wrong place' };

    const value = digits
      ? divide({ ...digits.value, negative: shape.isNegative }, multiplier)
      : word![1] * (shape.isNegative === multiplier.negative ? 1 : -1);
    return { value, end: index, currency, problem };
  }

  return (text, start, isLeading) => {
    let best: NumberRead | undefined;
    let failure: ReadFailure | undefined;
    for (const shape of shapes) {
      const read = readShape(text, start, shape, isLeading);
      if (read.value === undefined) {
        if (!failure || read.end > failure.end) failure = read;
      } else if (!best || read.end > best.end) best = read;
      if (best?.end === text.length) break;
    }
    return best ?? failure!;
  };
}
