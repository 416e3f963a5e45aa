// Writes a DecimalFormat's properties as a pattern, and translates patterns to and from a locale's symbols.
import { PatternSyntaxError } from '../../core/errors.js';
import { fractionDigits, integerDigits } from '../decimal/decimal.js';
import type { Precision } from '../decimal/precision.js';
import type { Symbols } from '../number-data.js';
import { affixTokens } from '../write/affix.js';
import type { Properties } from './properties.js';

/** Text as an affix that shows it unchanged. */
export function quoteAffix(text: string): string {
  return text.replace(/[-+%‰¤#@;*.,\d']+|^E[-+%‰¤#@;*.,\d']*/g, (run) => {
    const doubled = run.replaceAll("'", "''");
    return /^'+$/.test(run) ? doubled : `'${doubled}'`;
  });
}

function numberText(properties: Properties, precision: Precision): string {
  const { minInteger = 0, maxInteger = 0 } = properties;
  const { increment, minFraction = 0, maxFraction = 0, minSignificant, maxSignificant = 0 } = precision;
  // A pattern has no way to say that there is no maximum.
  const upTo = (digits: string, max: number): string => digits.padEnd(max === Infinity ? 0 : max, '#');
  let integer = minSignificant
    ? upTo('@'.repeat(minSignificant), maxSignificant)
    : (increment ? integerDigits(increment) : '').padStart(minInteger, '0');
  const fraction = upTo((increment ? fractionDigits(increment) : '').padEnd(minFraction, '0'), maxFraction);

  const primary = properties.isGrouped && !properties.minExponent ? properties.primary || properties.secondary : 0;
  const secondary = primary && properties.secondary !== primary ? properties.secondary : 0;
  integer = integer.padStart(Math.max(primary + secondary + 1, maxInteger), '#');
  const withSeparator = (fromEnd: number): string => `${integer.slice(0, -fromEnd)},${integer.slice(-fromEnd)}`;
  if (secondary) integer = withSeparator(primary + secondary);
  if (primary) integer = withSeparator(primary);

  const point = properties.currencyAsDecimal ? '¤' : '.';
  const exponent = properties.minExponent
    ? `E${properties.exponentPlus ? '+' : ''}${'0'.repeat(properties.minExponent)}`
    : '';
  return integer + (fraction || properties.alwaysDecimal ? point : '') + fraction + exponent;
}

export function patternText(properties: Properties, precision: Precision): string {
  const { prefix, suffix, negativePrefix, negativeSuffix, width, pad, padPosition } = properties;
  const affixWidth = [prefix, suffix].flatMap(affixTokens).flatMap(({ text }) => [...text]).length;
  const number = numberText(properties, precision).padStart(width - affixWidth, '#');
  const escape = `*${pad === "'" ? "''" : [...pad].length > 1 ? `'${pad.replaceAll("'", "''")}'` : pad}`;
  const at = (position: string): string => (width && padPosition === `pad-${position}` ? escape : '');
  const body = at('after-prefix') + number + at('before-suffix');
  const positive = at('before-prefix') + prefix + body + suffix + at('after-suffix');
  const isNegativePlain =
    negativePrefix === undefined || (negativePrefix === `-${prefix}` && negativeSuffix === suffix);
  return isNegativePlain ? positive : `${positive};${negativePrefix}${body}${negativeSuffix}`;
}

/** Pairs of a special character and what the locale writes for it. */
function localSigns(symbols: Symbols): [standard: string, local: string][] {
  return Object.entries({
    '%': symbols.percent,
    '‰': symbols.perMille,
    '.': symbols.decimal,
    ',': symbols.group,
    '-': symbols.minus,
    '+': symbols.plus,
    ';': symbols.list,
    '@': symbols.significantSign ?? '@',
    E: symbols.exponential,
    '*': symbols.padEscape ?? '*',
    '#': symbols.digitSign ?? '#',
    ...(symbols.digits ?? [...'0123456789']),
  }).map(([standard, local]) => [standard, (local as string).replaceAll("'", '’')]);
}

/** Replaces each sign that is not in quotes, and quotes text that would otherwise turn into a sign. */
function translate(pattern: string, pairs: readonly (readonly [from: string, to: string])[]): string {
  let result = '';
  let quoted = '';
  const emit = (text: string): void => {
    const needsQuotes = /[^']/.test(quoted);
    result += (needsQuotes ? `'${quoted}'` : quoted) + text;
    quoted = '';
  };
  const startsAt = (text: string, index: number): boolean => text !== '' && pattern.startsWith(text, index);
  for (let index = 0; index < pattern.length;) {
    if (pattern[index] === "'") {
      const [quote] = /^''|^'(?:[^']|'')*'/.exec(pattern.slice(index)) ?? [];
      if (!quote) throw new PatternSyntaxError("A quote is not closed; write '' for an apostrophe", pattern, index);
      quoted += quote === "''" ? quote : quote.slice(1, -1);
      index += quote.length;
      continue;
    }
    const sign = pairs.find(([from]) => startsAt(from, index));
    const clash = pairs.find(([, to]) => startsAt(to, index))?.[1];
    if (sign) emit(sign[1]);
    else if (clash) quoted += clash;
    else emit(pattern[index]!);
    index += (sign?.[0] ?? clash)?.length ?? 1;
  }
  emit('');
  return result;
}

export function localizePattern(pattern: string, symbols: Symbols): string {
  return translate(pattern, localSigns(symbols));
}

export function delocalizePattern(pattern: string, symbols: Symbols): string {
  return translate(
    pattern,
    localSigns(symbols).map(([standard, local]) => [local, standard]),
  );
}
